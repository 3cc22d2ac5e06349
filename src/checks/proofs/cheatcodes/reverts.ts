import { bytesOf } from "../../../symbolic/evm/data.js";
import { cut, unsupported } from "../../../symbolic/evm/interruption.js";
import type { CallResult, Message } from "../../../symbolic/evm/state.js";
import { bytesEqual, sliceBytes, wordAt, type Bytes } from "../../../symbolic/terms/bytes.js";
import { eq } from "../../../symbolic/terms/compare.js";
import { all, and, any } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { ONE, ZERO, constant } from "../../../symbolic/terms/term.js";
import type { Arguments } from "./arguments.js";
import {
  CHEATCODE_ERROR,
  ERROR_STRING,
  REJECTION,
  STOPPED,
  answer,
  isRevert,
  refusal,
  unmet,
  update,
} from "./state.js";
import type { Cheatcode, Cheatcodes, ExpectedRevert, Rules, TestState } from "./state.js";

/** What Forge hands back in place of a revert that was expected, so that any return value decodes. */
const BLANK_ANSWER: CallResult = { success: true, data: new Array<number>(8192).fill(0) };
const BLANK_CREATION: CallResult = { success: true, data: [], created: ONE };

function expectRevert(read: (args: Arguments) => Omit<ExpectedRevert, "depth">): Cheatcode {
  return ({ state, args, caller }) => {
    if (state.extension.expectedRevert) return refusal("a revert is expected already");
    update(state, { expectedRevert: { ...read(args), depth: caller.depth } });
    return answer();
  };
}

export const REVERTS: Cheatcodes = {
  "expectRevert()": expectRevert(() => ({})),
  "expectRevert(bytes)": expectRevert((args) => ({ data: args.bytes(0) })),
  "expectRevert(bytes4)": expectRevert((args) => ({ data: args.selector(0) })),
  "expectRevert(address)": expectRevert((args) => ({ reverter: args.word(0) })),
  "expectRevert(bytes,address)": expectRevert((args) => ({ data: args.bytes(0), reverter: args.word(1) })),
  "expectRevert(bytes4,address)": expectRevert((args) => ({
    data: args.selector(0),
    reverter: args.word(1),
  })),
  "expectPartialRevert(bytes4)": expectRevert((args) => ({ data: args.selector(0), isPartial: true })),
  "expectPartialRevert(bytes4,address)": expectRevert((args) => ({
    data: args.selector(0),
    reverter: args.word(1),
    isPartial: true,
  })),
  "assumeNoRevert()": ({ state, caller }) => {
    if (state.extension.assumedNotToRevert !== undefined) return refusal("no revert is assumed already");
    update(state, { assumedNotToRevert: caller.depth });
    return answer();
  },
};

/** Whether `data` is an `Error(string)` that holds `text`. */
function carries(data: Bytes, text: Bytes, selectors = [ERROR_STRING, CHEATCODE_ERROR]): Term {
  const start = 4 + 64;
  if (data.length < start + text.length) return ZERO;
  return all([
    any(selectors.map((selector) => bytesEqual(data.slice(0, 4), selector))),
    eq(wordAt(data, 4), constant(32)),
    eq(wordAt(data, 36), constant(text.length)),
    bytesEqual(sliceBytes(data, start, text.length), text),
  ]);
}

/** Whether a revert with `actual` is the one expected. */
function isAsExpected({ data, isPartial, reverter, revertedBy }: ExpectedRevert, actual: Bytes): Term {
  const fromReverter = reverter && revertedBy ? eq(reverter, revertedBy) : ONE;
  if (!data) return fromReverter;
  return and(
    fromReverter,
    any([
      bytesEqual(isPartial ? actual.slice(0, 4) : actual, data),
      carries(actual, data),
      actual.length > 0 ? carries(data, actual, [ERROR_STRING]) : ZERO,
    ]),
  );
}

/** Notes the account that reverted first. After a delegate call that is the one whose storage it ran on. */
export function noteRevert(state: TestState, { kind, to }: Message, result: CallResult): void {
  const { expectedRevert } = state.extension;
  if (!expectedRevert || expectedRevert.revertedBy || !isRevert(result)) return;
  const borrower = kind === "delegatecall" || kind === "callcode" ? state.frames.at(-1) : undefined;
  update(state, {
    expectedRevert: { ...expectedRevert, revertedBy: borrower ? constant(borrower.address) : to },
  });
}

/** What the caller gets instead, if the call that ended is the one that a cheatcode waited for. */
export function settleReverts(
  state: TestState,
  message: Message,
  result: CallResult,
  rules: Rules,
): CallResult | undefined {
  const creates = message.kind.startsWith("create");
  if (!creates && message.depth <= (state.extension.assumedNotToRevert ?? -1)) {
    if (isRevert(result) && rules.isSymbolic) cut({ kind: "stopped", reason: STOPPED.rejected });
    update(state, { assumedNotToRevert: undefined });
    if (isRevert(result)) return REJECTION;
  }
  if (creates && state.extension.expectedRevert?.reverter)
    unsupported("`expectRevert` from a given address during a creation");
  noteRevert(state, message, result);
  const expected = state.extension.expectedRevert;
  if (!expected || message.depth > expected.depth) return undefined;
  const isOwnRevert = message.depth < expected.depth && !rules.settings.allowInternalExpectRevert;
  const isMet =
    !result.success &&
    !isOwnRevert &&
    state.path.decide(isAsExpected(expected, bytesOf(state.path, result.data)));
  // A revert of the symbolic test itself only ends the path.
  const endsPath = rules.isSymbolic && message.depth === 0 && !result.success;
  update(state, { expectedRevert: undefined });
  if (!isMet) return endsPath ? result : unmet(rules, refusal("the call did not revert as expected"));
  return creates ? BLANK_CREATION : BLANK_ANSWER;
}
