// What a summary puts in the place of a call, external or internal.
import type { MethodEntry, Summary } from "../../../cvl/ast.js";
import { declared } from "../../../cvl/meaning/declarations.js";
import { ADDRESS, type CvlType } from "../../../cvl/meaning/types.js";
import { notSupported } from "../../../cvl/meaning/unsupported.js";
import { VOID, scalar, unknownValue, type Value } from "../../../cvl/meaning/values.js";
import { nodesIn } from "../../../cvl/walk.js";
import { quote, type SpecFile } from "../../../cvl/project/spec-file.js";
import type { Message } from "../../../symbolic/evm/state.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { ZERO } from "../../../symbolic/terms/term.js";
import type { Contract } from "../scene/scene.js";
import { asMany } from "./abi.js";
import { envOf } from "./environment.js";
import type { Execution } from "./execution.js";
import { approximate, interlude, once, type ChainState } from "./interlude.js";

export interface SummarisedCall {
  /** Absent where no entry has a summary for it. */
  entry?: MethodEntry;
  caller: Contract;
  /** As the callee would find it: `to` is its `address(this)`. */
  message: Pick<Message, "from" | "to" | "value">;
  outputs: readonly CvlType[];
  argumentAt: (index: number) => Value;
}

export function fileOf({ declarations, run }: Execution, entry: MethodEntry | undefined): SpecFile {
  return (
    declared(declarations.files, "methods").find(({ node }) => node.entries.some((each) => each === entry))
      ?.file ?? run.frame.file
  );
}

export function noteSummary(execution: Execution, state: ChainState, entry: MethodEntry): void {
  const file = fileOf(execution, entry);
  approximate(
    execution,
    state,
    `the summary ${quote(file, entry.summary ?? entry)} of ${quote(file, entry.pattern)}`,
  );
}

/** Lets unknown code run. `spared` keeps its storage and loses no ether. */
export function havoc(
  execution: Execution,
  state: ChainState,
  spared: Contract | undefined,
  isDelegated = false,
): void {
  const { run, accounts, interpreter, aroundUnknownCode } = execution;
  const action = async (): Promise<void> => {
    run.update({ world: accounts.havocked(run.state.world, `${run.unique("havoc")} `, spared) });
    await interpreter.havocGhosts(({ persistent }) => !persistent);
    if (!isDelegated) await interpreter.assumeStrongInvariants();
  };
  interlude(execution, state, { key: "havoc" }, () => aroundUnknownCode?.(action, isDelegated) ?? action());
}

function evaluated(
  execution: Execution,
  state: ChainState,
  call: SummarisedCall,
  summary: Extract<Summary, { value: unknown }>,
): Value[] | undefined {
  const { run, interpreter, accounts } = execution;
  const { entry, caller, message } = call;
  const used = new Set(nodesIn(summary, "name").map(({ name }) => name));
  if (entry && run.frame.callers.includes(entry)) notSupported("a summary that leads to itself");
  const locals = once(state, "arguments", () => {
    const given = new Map<string, Value>([
      ["calledContract", scalar(message.to, ADDRESS)],
      ["executingContract", accounts.valueOf(caller)],
    ]);
    for (const [index, { name = "" }] of (entry?.pattern.parameters ?? []).entries())
      if (used.has(name)) given.set(name, call.argumentAt(index));
    return given.set(entry?.environment?.name ?? "", envOf(state.environment, message));
  });
  const frame = {
    file: fileOf(execution, entry),
    callers: [...run.frame.callers, ...(entry ? [entry] : [])],
  };
  const { value, reverted } = interlude(execution, state, { key: "summary", locals, frame }, () =>
    interpreter.catching(() => interpreter.evaluate(summary.value)),
  );
  if (state.path.decide(reverted)) return undefined;
  return call.outputs.length === 0 ? [] : asMany(value);
}

/** The values that the call returns; undefined where it reverts. */
export function summarised(
  execution: Execution,
  state: ChainState,
  call: SummarisedCall,
  summary: Summary,
): Value[] | undefined {
  const { run } = execution;
  if (summary.kind === "always-summary" || summary.kind === "expression-summary")
    return evaluated(execution, state, call, summary);
  const name = summary.kind === "named-summary" ? summary.name : "DISPATCH";
  const unknowns = (id: string, args: Term[] = []): Value[] =>
    call.outputs.map((type, index) => unknownValue(type, `${id}.${index}`, args));
  const site = `${name} at ${fileOf(execution, call.entry).path} ${summary.start} for ${call.outputs.length}`;
  if (name === "CONSTANT") return unknowns(site);
  if (name === "PER_CALLEE_CONSTANT") return unknowns(site, [call.message.to]);
  if (name === "ASSERT_FALSE") {
    interlude(execution, state, { key: "assert", frame: { file: fileOf(execution, call.entry) } }, () => {
      run.events.push({
        ...run.placeOf(call.entry ?? summary),
        kind: "assert",
        condition: ZERO,
        message: "the call was made",
        isImplicit: true,
      });
      return Promise.resolve(VOID);
    });
  } else if (name === "HAVOC_ALL" || name === "HAVOC_ECF")
    havoc(execution, state, name === "HAVOC_ECF" ? call.caller : undefined);
  else if (name !== "NONDET") notSupported(`\`${name}\` as the summary of an internal function`);
  return unknowns(once(state, "answer", () => run.unique("answer")));
}
