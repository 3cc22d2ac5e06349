import type { Calls } from "./reporter-figures.js";

export interface Move {
  before: number;
  after: number;
}

/**
 * What is known of how the calls of one function moved. Under the same tests the reports list the same calls,
 * though not in which order. But where the nth cheapest rose, so did some call, by as much. Where the calls
 * are not the same, only a rise of every one beyond the dearest before says anything.
 */
export function movesOf(base: Calls, head: Calls): Move[] {
  if (base.count === head.count && base.own.length === head.own.length) {
    const ranked = base.own.map((before, rank) => ({ before, after: head.own[rank] ?? before }));
    return [...ranked, { before: base.ownAverage, after: head.ownAverage }];
  }
  const [dearest = Infinity, cheapest = 0] = [base.own.at(-1), head.own[0]];
  return cheapest > dearest ? [{ before: dearest, after: cheapest }] : [];
}

/** How far two runs of the same code differ, as they do where tests use the clock or random values. */
export function noiseBetween(first: Calls, second: Calls | undefined): number {
  if (second?.count !== first.count) return (first.own.at(-1) ?? 0) - (first.own[0] ?? 0);
  return movesOf(first, second).reduce(
    (most, { before, after }) => Math.max(most, Math.abs(after - before)),
    0,
  );
}
