/** The instructions that one call ran, a column for each field. */
export class Steps {
  readonly pc: number[] = [];
  readonly opcode: number[] = [];
  readonly gasLeft: number[] = [];
  /** For a call or a creation, this includes the gas that was passed on. */
  readonly cost: number[] = [];
}

const [START, END] = ['"steps":[{', "}]"];
const STEP = /"pc":(\d+),[^{}]*?"op":(\d+),[^{}]*?"gas_remaining":(\d+),[^{}]*?"gas_cost":(\d+)/g;
const PLACEHOLDER = "steps:";

function readSteps(text: string): Steps {
  const steps = new Steps();
  for (const [, pc, opcode, gasLeft, cost] of text.matchAll(STEP)) {
    steps.pc.push(Number(pc));
    steps.opcode.push(Number(opcode));
    // A test may be given 2^63 gas. Only differences matter, and those need the last digits.
    steps.gasLeft.push(Number(gasLeft?.slice(-15)));
    steps.cost.push(Number(cost));
  }
  if (steps.pc.length === 0) throw new Error("Its traces list instructions in a form that is not known.");
  return steps;
}

/** `JSON.parse` for a test's result, except that each list of steps becomes `Steps`, at a tenth of the memory. */
export function parseWithSteps(json: Buffer): unknown {
  const lists: Steps[] = [];
  let rest = "";
  let done = 0;
  for (let start = json.indexOf(START); start >= 0; start = json.indexOf(START, done)) {
    const end = json.indexOf(END, start) + END.length;
    if (end < start) break;
    rest += `${json.toString("utf8", done, start)}"${PLACEHOLDER}":${lists.length}`;
    lists.push(readSteps(json.toString("latin1", start, end)));
    done = end;
  }
  const result: unknown = JSON.parse(rest + json.toString("utf8", done));
  if (lists.length === 0) return result;
  const { traces } = result as { traces: [string, { arena: { trace: Record<string, unknown> }[] }][] };
  for (const { trace } of traces.flatMap(([, { arena }]) => arena))
    trace.steps = lists[Number(trace[PLACEHOLDER])];
  return result;
}
