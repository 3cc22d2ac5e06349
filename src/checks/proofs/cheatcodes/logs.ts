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
  errorText,
  isRevert,
  refusal,
  textBytes,
  unmet,
  update,
  type Cheatcode,
  type Cheatcodes,
  type ExpectedLog,
  type Rules,
  type TestState,
} from "./state.js";

const FLAGS = 4;

/** Forge keeps one queue, with the logs that it has found at the back. */
const countOpen = (queue: readonly ExpectedLog[]): number => queue.filter(({ isFound }) => !isFound).length;

function expectEmit(flags: number, hasEmitter: boolean): Cheatcode {
  return ({ state, args, caller: { depth } }) => {
    const checks = [
      true,
      ...Array.from({ length: FLAGS }, (_, index) => index >= flags || state.path.decide(args.word(index))),
    ];
    const expected = { depth, checks, emitter: hasEmitter ? args.word(flags) : undefined, isFound: false };
    const { expectedLogs } = state.extension;
    update(state, { expectedLogs: expectedLogs.toSpliced(countOpen(expectedLogs), 0, expected) });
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

/**
 * While any pattern is missing, a log goes to the last of the open expectations, to be its pattern or to be held
 * against it. Otherwise it is held against the first. One that it does not match moves to the front.
 */
export function noteLog(state: TestState, log: Log): void {
  const { expectedLogs } = state.extension;
  const position = expectedLogs.some(({ pattern }) => !pattern) ? countOpen(expectedLogs) - 1 : 0;
  const next = expectedLogs[position];
  if (!next || next.isFound) return;
  if (!next.pattern) {
    if (log.topics.length === 0) unsupported("`expectEmit` of an anonymous event");
    update(state, { expectedLogs: expectedLogs.with(position, { ...next, pattern: log }) });
    return;
  }
  const isFound = state.path.decide(matches(next, next.pattern, log));
  const others = expectedLogs.toSpliced(position, 1);
  update(state, { expectedLogs: isFound ? [...others, { ...next, isFound }] : [next, ...others] });
}

/** Forge looks for the logs when the next call that is not static ends, and when the transaction does. */
export function settleLogs(
  state: TestState,
  { kind, depth }: Message,
  result: CallResult,
  rules: Rules,
): CallResult | undefined {
  const { expectedLogs } = state.extension;
  const isStatic = kind === "staticcall" || state.frames.at(-1)?.isStatic === true;
  if (isRevert(result) || isStatic || kind.startsWith("create")) return undefined;
  if (depth > 0 && !expectedLogs.some((each) => each.depth === depth)) return undefined;
  if (countOpen(expectedLogs) > 0) {
    const missing =
      depth > 0 ? { success: false, data: errorText(textBytes("log != expected log")) } : undefined;
    return unmet(rules, missing ?? refusal("expected an emit"));
  }
  update(state, { expectedLogs: [] });
  return undefined;
}
