import { formatMove } from "../../../report/numbers.js";
import type { Blocker, MeasuredRow } from "../../../report/schema.js";
import type { CheckContext } from "../../check.js";
import { splitId } from "../../ids.js";
import { isTestScript } from "../../sides/hardhat.js";
import { buildInputsChanged } from "../../sides/relevance.js";
import type { GasLimits } from "../limits.js";
import { testLabel } from "../test-rows.js";
import type { Calls } from "./reporter-figures.js";
import type { CallGraph } from "./call-graph.js";

type Functions = Record<string, Calls>;

export interface Runs {
  base: Functions;
  head: Functions;
  /** The head's contracts under the base's tests. */
  held: Functions;
  holdsSolidity: boolean;
  /** A second run of the base. */
  again?: Functions;
}

export interface Judged {
  row: MeasuredRow;
  isCompared: boolean;
  /** The figures that block, in words. */
  rise?: string;
  blocker?: Blocker;
}

/** DUP1, PUSH4, EQ, PUSH2, JUMPI. */
const GAS_PER_SELECTOR = 22;
/** How far the optimiser moves code that the change does not touch. */
const DRIFT = { share: 0.1, most: 1000 };
/** Two runs show only part of the range of a figure that varies. */
const NOISE_MARGIN = 3;

/** A mock's gas is the product's only where production code that the change edits is compiled into it. */
function isProduct(id: string, callGraph: CallGraph): boolean {
  const role = callGraph.roleOf(splitId(id).file);
  return role === "production" || (role === "test" && callGraph.changedIn("production", id).length > 0);
}

interface Move {
  before: number;
  after: number;
}

/**
 * What is known of how the calls of one function moved. Under the same tests the reports list the same calls,
 * though not in which order. But where the nth cheapest rose, so did some call, by as much. Where the calls
 * are not the same, only a rise of every one beyond the dearest before says anything.
 */
function movesOf(base: Calls, head: Calls): Move[] {
  if (base.count === head.count && base.own.length === head.own.length) {
    const ranked = base.own.map((before, rank) => ({ before, after: head.own[rank] ?? before }));
    return [...ranked, { before: base.ownAverage, after: head.ownAverage }];
  }
  const [dearest = Infinity, cheapest = 0] = [base.own.at(-1), head.own[0]];
  return cheapest > dearest ? [{ before: dearest, after: cheapest }] : [];
}

/** How far two runs of the same code differ, as they do where tests use the clock or random values. */
function noiseBetween(first: Calls, second: Calls | undefined): number {
  if (second?.count !== first.count) return (first.own.at(-1) ?? 0) - (first.own[0] ?? 0);
  return movesOf(first, second).reduce(
    (most, { before, after }) => Math.max(most, Math.abs(after - before)),
    0,
  );
}

/** Holds each function to the threshold by the gas of its calls, and to its budget by their average. */
export function judgeFunctions(
  context: CheckContext,
  runs: Runs,
  callGraph: CallGraph,
  limits: GasLimits,
): Judged[] {
  const { basis, threshold, "function-threshold": usual = threshold } = context.config.gas;
  const editsSettings = context
    .shared(buildInputsChanged)
    .some(
      ({ path }) =>
        callGraph.roleOf(path) === "dependency" || (!path.endsWith(".sol") && !isTestScript(context, path)),
    );

  function worstRise(id: string, base: Calls, held: Calls): string | undefined {
    if (basis === "test") {
      const over = limits.thresholdPassed([id], base.average, held.average - base.average, usual);
      return over === undefined
        ? undefined
        : `${formatMove(base.average, held.average)}, over the ${over}% threshold`;
    }
    if (!isProduct(id, callGraph)) return undefined;
    const isUntouched = !editsSettings && callGraph.changedOn(id).length === 0;
    const allowed =
      callGraph.addedSiblings(id) * GAS_PER_SELECTOR +
      (runs.again ? noiseBetween(base, runs.again[id]) * NOISE_MARGIN : 0);
    const [worst] = movesOf(base, held)
      .flatMap(({ before, after }) => {
        const drift = isUntouched ? Math.min(DRIFT.most, before * DRIFT.share) : 0;
        const over = limits.thresholdPassed([id], before, after - before - allowed - drift, usual);
        return over === undefined ? [] : { before, after, over };
      })
      .sort((a, b) => b.after - b.before - (a.after - a.before));
    return (
      worst &&
      `${formatMove(worst.before, worst.after)} in one call's own gas, over the ${worst.over}% threshold`
    );
  }

  return Object.keys({ ...runs.base, ...runs.head })
    .sort()
    .map((id): Judged => {
      const [base, held] = [runs.base[id], runs.held[id]];
      const runsEditedMock = !runs.holdsSolidity && callGraph.changedIn("test", id).length > 0;
      const pair =
        base && held && !runsEditedMock && movesOf(base, held).length > 0 ? { base, held } : undefined;
      const row = { id, base: base?.average ?? null, head: (pair?.held ?? runs.head[id])?.average ?? null };
      const rise = pair && worstRise(id, pair.base, pair.held);
      const label = testLabel(id);
      const [cause] = callGraph.blame(id);
      const { file, line } = cause ? callGraph.changes.changedLines(cause) : {};
      const averages =
        pair && basis === "call"
          ? ` The average of its calls: ${formatMove(pair.base.average, pair.held.average)}.`
          : "";
      const figure = (row.head ?? 0) - (row.base ?? 0);
      const blocker =
        limits.blockerFor(row, { label, threshold: undefined }) ??
        (rise === undefined
          ? undefined
          : {
              id: `gas:${id}`,
              check: "gas",
              kind: "gas" as const,
              message: `\`${label}\`: ${rise}.${averages}`,
              figure,
            });
      const edited = !pair && row.base !== null && row.head !== null && row.base !== row.head;
      return {
        row: { ...row, blocking: blocker !== undefined, ...(edited && { edited }) },
        isCompared: pair !== undefined,
        rise,
        blocker: blocker && { ...blocker, file, line },
      };
    });
}
