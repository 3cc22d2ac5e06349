import * as z from "zod";
import { Steps } from "./steps.js";

const node = z.object({
  children: z.array(z.number()),
  trace: z.object({
    kind: z.string(),
    caller: z.string(),
    address: z.string(),
    value: z.string(),
    data: z.string(),
    output: z.string(),
    depth: z.number(),
    success: z.boolean(),
    status: z.string().nullish(),
    gas_limit: z.number(),
    gas_used: z.number(),
    gas_refund_counter: z.number().default(0),
    steps: z.custom<number[]>((steps) => Array.isArray(steps) && typeof steps[0] !== "object").default([]),
  }),
  ordering: z.array(z.object({ Step: z.number().optional(), Call: z.number().optional() })),
});
const tracedTest = z.object({ traces: z.array(z.tuple([z.string(), z.object({ arena: z.array(node) })])) });

/** A call or a creation. Addresses and bytes are lower-case hex with `0x`. */
export interface Frame {
  /** `CALL`, `STATICCALL`, `DELEGATECALL`, `CREATE`, `CREATE2` and so on. */
  kind: string;
  isCreation: boolean;
  caller: string;
  /** Whose code runs. */
  address: string;
  value: string;
  data: string;
  /** For a creation, the runtime code. */
  output: string;
  depth: number;
  success: boolean;
  ranOutOfGas: boolean;
  selfDestructs: boolean;
  gasLimit: number;
  gasUsed: number;
  refund: number;
  children: Frame[];
  /** Only when they were asked for, and only in the test itself. */
  steps?: Steps;
  /** The child that each of the steps started. */
  childAtStep: Map<number, Frame>;
}

/** The outermost frames of a test. A fuzz test's are those of its last run. */
interface Trace {
  /** Linked libraries, the test contract's constructor and `setUp`. */
  setUp: Frame[];
  test: Frame[];
}

function rootOf(arena: z.infer<typeof node>[]): Frame[] {
  const frames = arena.map(({ trace }): Frame => {
    const { status, gas_limit, gas_used, gas_refund_counter, steps, ...plain } = trace;
    return {
      ...plain,
      isCreation: plain.kind.startsWith("CREATE"),
      ranOutOfGas: /OutOfGas|OOG/.test(status ?? ""),
      selfDestructs: status === "SelfDestruct",
      gasLimit: gas_limit,
      gasUsed: gas_used,
      refund: gas_refund_counter,
      steps: steps.length > 0 ? new Steps(steps) : undefined,
      children: [],
      childAtStep: new Map(),
    };
  });
  for (const [index, { children, ordering }] of arena.entries()) {
    const frame = frames[index];
    if (!frame) continue;
    frame.children = children.flatMap((child) => frames[child] ?? []);
    let step = 0;
    for (const { Step, Call } of frame.steps ? ordering : []) {
      step = Step ?? step;
      const child = Call === undefined ? undefined : frame.children[Call];
      if (child) frame.childAtStep.set(step, child);
    }
  }
  return frames.slice(0, 1);
}

export function traceOf(rawResult: unknown): Trace {
  const { traces } = tracedTest.parse(rawResult);
  const roots = (ofTest: boolean): Frame[] =>
    traces.flatMap(([phase, { arena }]) => ((phase === "Execution") === ofTest ? rootOf(arena) : []));
  return { setUp: roots(false), test: roots(true) };
}

/** These frames and all below them, in the order in which they began. */
export function framesIn(roots: readonly Frame[], found: Frame[] = []): Frame[] {
  for (const frame of roots) {
    found.push(frame);
    framesIn(frame.children, found);
  }
  return found;
}

export interface Log {
  topic: string | undefined;
  words: bigint[];
}

const loggedTest = z.object({ logs: z.array(z.object({ topics: z.array(z.string()), data: z.string() })) });

/** Every log of a test, those of calls that reverted included. */
export function logsOf(rawResult: unknown): Log[] {
  return loggedTest.parse(rawResult).logs.map(({ topics, data }) => ({
    topic: topics[0],
    words: (data.slice(2).match(/.{64}/g) ?? []).map((word) => BigInt(`0x${word}`)),
  }));
}
