import { groupBy } from "../../../support/group.js";
import type { GasLimits } from "../limits.js";
import type { Pair } from "./call.js";
import type { ChangedCode } from "./changed-code.js";
import { pathOf } from "./pairs.js";

/** DUP1, PUSH4, EQ, PUSH2, JUMPI. */
export const GAS_PER_SELECTOR = 22;
/** The jumps and stack moves of a function that the optimiser no longer inlines. */
const GAS_PER_INTERNAL_CALL = 40;
/** Copying and hashing a word of a child contract's code, at the worst in a loop. */
const GAS_PER_INIT_CODE_WORD = 100;
/** How far the optimiser moves code that the change does not touch. Less than one cold read, which a new layout can add. */
const DRIFT = { least: 100, share: 0.1, most: 1000 };
/** This many calls that need not be the same must agree before they are believed. */
const QUORUM = 3;

export const deltaOf = ({ before, after }: Pair): number => after.gas - before.gas;

/** The part of a rise that is not the function's own doing. */
function allowanceFor(pair: Pair, code: ChangedCode): number {
  const { before, after, likeness, savedEarlier = 0 } = pair;
  const more = (
    field: "selectors" | "internalCalls" | "initCodeBytes" | "memoryGas" | "storageGas",
  ): number => Math.max(0, after[field] - before[field]);
  const isUntouched = !code.impact.changesEverything && code.inParts(after.parts).length === 0;
  // Untouched code is compiled into another test contract now, so only a new storage layout is its own.
  if (isUntouched && after.isInlined)
    return Math.max(0, deltaOf(pair) - (likeness === "same" ? more("storageGas") : 0)) + savedEarlier;
  return (
    more("selectors") * GAS_PER_SELECTOR +
    more("internalCalls") * GAS_PER_INTERNAL_CALL +
    Math.ceil(more("initCodeBytes") / 32) * GAS_PER_INIT_CODE_WORD +
    (likeness === "same" ? 0 : more("memoryGas")) +
    (isUntouched ? savedEarlier + Math.min(DRIFT.most, DRIFT.least + before.gas * DRIFT.share) : 0)
  );
}

export interface JudgedPair extends Pair {
  /** Its move after the allowance. */
  ownDelta: number;
  /** The threshold that it is over, in percent. */
  over: number | undefined;
}

/** The middle one of some pairs, or the lower of two. */
function median(pairs: JudgedPair[]): JudgedPair[] {
  const sorted = pairs.toSorted(
    (a, b) => Number(a.over !== undefined) - Number(b.over !== undefined) || a.ownDelta - b.ownDelta,
  );
  const middle = Math.floor((sorted.length - 1) / 2);
  return sorted.slice(middle, middle + 1);
}

/**
 * The pairs of one function that can be believed. Calls that are the same speak for themselves. Calls that are
 * only alike speak through their median; and where all calls of several rose, the least of them does.
 */
function believed(pairs: JudgedPair[], code: ChangedCode): JudgedPair[] {
  const {
    same = [],
    alike = [],
    loose = [],
  } = Object.fromEntries(groupBy(pairs, ({ likeness }) => likeness));
  const byPath = [...groupBy(alike, ({ after }) => pathOf(after, code.lines)).values()];
  const isOutvoted = alike.length < QUORUM && same.length > alike.length;
  const unsteady = [...alike, ...loose];
  const isUnanimous = unsteady.length >= QUORUM && unsteady.every(({ over }) => over !== undefined);
  return [
    ...same,
    ...(isOutvoted ? [] : median(alike)),
    ...byPath.filter(({ length }) => length >= QUORUM && length < alike.length).flatMap(median),
    ...(isUnanimous && alike.length === 0
      ? unsteady.toSorted((a, b) => a.ownDelta - b.ownDelta).slice(0, 1)
      : []),
  ];
}

export interface Judged {
  /** Every pair, by the function that was called. */
  all: JudgedPair[];
  believed: JudgedPair[];
}

/** `namesOf` gives the lists of ids by which the config may know a pair; it blocks if it does under any of them. */
export function judgePairs(
  pairs: readonly Pair[],
  code: ChangedCode,
  limits: GasLimits,
  namesOf: (pair: Pair) => string[][],
): Map<string, Judged> {
  const judged = pairs.map((pair): JudgedPair => {
    const delta = deltaOf(pair);
    if (delta <= 0) return { ...pair, ownDelta: delta, over: undefined };
    const ownDelta = Math.max(0, delta - allowanceFor(pair, code));
    const [over] = namesOf(pair).flatMap(
      (ids) => limits.thresholdPassed(ids, pair.before.gas, ownDelta) ?? [],
    );
    return { ...pair, ownDelta, over };
  });
  return new Map(
    [...groupBy(judged, ({ after }) => after.id)].map(([id, all]) => [
      id,
      { all, believed: believed(all, code) },
    ]),
  );
}
