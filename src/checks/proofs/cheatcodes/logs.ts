import { unsupported } from "../../../symbolic/evm/interruption.js";
import type { CallResult, Message } from "../../../symbolic/evm/state.js";
import type { Log } from "../../../symbolic/evm/world.js";
import { bytesEqual } from "../../../symbolic/terms/bytes.js";
import { eq } from "../../../symbolic/terms/compare.js";
import { all } from "../../../symbolic/terms/logic.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import { ONE, ZERO, constant } from "../../../symbolic/terms/term.js";
import {
  answer,
  refusal,
  update,
  type Cheatcode,
  type Cheatcodes,
  type ExpectedLog,
  type TestState,
} from "./state.js";

const FLAGS = 4;

function expectEmit(flags: number, hasEmitter: boolean): Cheatcode {
  return ({ state, args, caller: { depth } }) => {
    const checks = [
      true,
      ...Array.from({ length: FLAGS }, (_, index) => index >= flags || state.path.decide(args.word(index))),
    ];
    const expected = { depth, checks, emitter: hasEmitter ? args.word(flags) : undefined, isFound: false };
    update(state, { expectedLogs: [...state.extension.expectedLogs, expected] });
    return answer();
  };
}

export const LOGS: Cheatcodes = {
  "expectEmit()": expectEmit(0, false),
  "expectEmit(address)": expectEmit(0, true),
  "expectEmit(bool,bool,bool,bool)": expectEmit(FLAGS, false),
  "expectEmit(bool,bool,bool,bool,address)": expectEmit(FLAGS, true),
};

function matches({ checks, emitter }: ExpectedLog, pattern: Log, log: Log): Term {
  if (log.topics.length !== pattern.topics.length) return ZERO;
  return all([
    ...log.topics.map((topic, index) => (checks[index] ? eq(topic, at(pattern.topics, index)) : ONE)),
    checks[FLAGS] ? bytesEqual(log.data, pattern.data) : ONE,
    emitter ? eq(emitter, constant(log.address)) : ONE,
  ]);
}

/** The first log after `expectEmit` is the pattern. Later ones are held against the patterns in order. */
export function noteLog(state: TestState, log: Log): void {
  const { expectedLogs } = state.extension;
  const next =
    expectedLogs.findLast(({ pattern }) => !pattern) ?? expectedLogs.find(({ isFound }) => !isFound);
  if (!next) return;
  if (!next.pattern && log.topics.length === 0) unsupported("`expectEmit` of an anonymous event");
  const changed = next.pattern
    ? { ...next, isFound: state.path.decide(matches(next, next.pattern, log)) }
    : { ...next, pattern: log };
  update(state, { expectedLogs: expectedLogs.map((each) => (each === next ? changed : each)) });
}

/** Forge looks for the logs when the next call that is not static ends. */
export function settleLogs(state: TestState, { kind, depth }: Message): CallResult | undefined {
  const { expectedLogs } = state.extension;
  const isStatic = kind === "staticcall" || state.frames.at(-1)?.isStatic === true;
  if (isStatic || kind.startsWith("create") || !expectedLogs.some((each) => each.depth === depth))
    return undefined;
  if (expectedLogs.some(({ isFound }) => !isFound)) return refusal("log != expected log");
  update(state, { expectedLogs: [] });
  return undefined;
}
