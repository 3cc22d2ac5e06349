import { bytesOf } from "../../../symbolic/evm/data.js";
import { unsupported } from "../../../symbolic/evm/interruption.js";
import type { CallResult, Message } from "../../../symbolic/evm/state.js";
import { bytesEqual, bytesOfHex, sliceBytes, wordAt, type Bytes } from "../../../symbolic/terms/bytes.js";
import { eq } from "../../../symbolic/terms/compare.js";
import { all, and, any } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { ONE, ZERO, constant } from "../../../symbolic/terms/term.js";
import type { Arguments } from "./arguments.js";
import { CHEATCODE_ERROR, REJECTION, answer, refusal, update } from "./state.js";
import type { Cheatcode, Cheatcodes, ExpectedRevert, TestState } from "./state.js";

const ERROR_STRING = bytesOfHex("08c379a0");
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
function carries(data: Bytes, text: Bytes): Term {
  const start = 4 + 64;
  if (data.length < start + text.length) return ZERO;
  return all([
    any([ERROR_STRING, CHEATCODE_ERROR].map((selector) => bytesEqual(data.slice(0, 4), selector))),
    eq(wordAt(data, 4), constant(32)),
    eq(wordAt(data, 36), constant(text.length)),
    bytesEqual(sliceBytes(data, start, text.length), text),
  ]);
}

/** Whether a revert with `actual` is the one expected. */
export function isAsExpected({ data, isPartial, reverter, revertedBy }: ExpectedRevert, actual: Bytes): Term {
  const fromReverter = reverter && revertedBy ? eq(reverter, revertedBy) : ONE;
  if (!data) return fromReverter;
  return and(
    fromReverter,
    any([bytesEqual(isPartial ? actual.slice(0, 4) : actual, data), carries(actual, data)]),
  );
}

/** What the caller gets instead, if the call that ended is the one that a cheatcode waited for. */
export function settleReverts(
  state: TestState,
  message: Message,
  result: CallResult,
  allowsInternal: boolean,
): CallResult | undefined {
  const { expectedRevert, assumedNotToRevert = -1 } = state.extension;
  const creates = message.kind.startsWith("create");
  if (!creates && message.depth <= assumedNotToRevert) {
    update(state, { assumedNotToRevert: undefined });
    return result.success ? result : REJECTION;
  }
  if (!expectedRevert) return undefined;
  if (creates && expectedRevert.reverter)
    unsupported("`expectRevert` from a given address during a creation");
  const expected = {
    ...expectedRevert,
    revertedBy: expectedRevert.revertedBy ?? (result.success ? undefined : message.to),
  };
  if (message.depth > expected.depth) {
    update(state, { expectedRevert: expected });
    return undefined;
  }
  const isMet =
    !result.success &&
    (allowsInternal || message.depth === expected.depth) &&
    state.path.decide(isAsExpected(expected, bytesOf(state.path, result.data)));
  update(state, { expectedRevert: undefined });
  if (!isMet) return refusal("the call did not revert as expected");
  return creates ? BLANK_CREATION : BLANK_ANSWER;
}
