import { formatMove } from "../../../report/numbers.js";
import type { Blocker, CallRow, GasCause } from "../../../report/schema.js";
import type { Declaration } from "../../../solidity/declarations.js";
import { groupBy } from "../../../support/group.js";
import { plural } from "../../../support/text.js";
import { splitId, suiteOf } from "../../ids.js";
import { idOf } from "../../named-code.js";
import type { GasLimits } from "../limits.js";
import { testLabel } from "../test-rows.js";
import { blamer } from "./blame.js";
import { isSetUp, type TestRun } from "./call.js";
import type { ChangedCode } from "./changed-code.js";
import { deltaOf, judgePairs, type Judged, type JudgedPair } from "./judge.js";
import type { MeasuredCalls } from "./measure-calls.js";
import type { Pair } from "./pairs.js";

export interface CallComparison {
  rows: CallRow[];
  causes: GasCause[];
  blockers: Blocker[];
  /** The pairs that were believed. */
  compared: Pair[];
}

const NAMED_TESTS = 3;
/** A move that does not block is worth a sentence only above this share of the call. */
const NOTABLE_SHARE = 0.002;

const isOver = ({ over }: JudgedPair): boolean => over !== undefined;
const share = (pair: Pair): number => Math.abs(deltaOf(pair)) / Math.max(1, pair.before.gas);

/** The pair that stands for some others: one that blocks, else the worst rise, else the best saving. */
function worstOf(pairs: readonly JudgedPair[]): JudgedPair | undefined {
  return pairs.toSorted(
    (a, b) =>
      Number(isOver(b)) - Number(isOver(a)) ||
      Number(b.ownDelta > 0) - Number(a.ownDelta > 0) ||
      Math.abs(deltaOf(b)) - Math.abs(deltaOf(a)) ||
      share(b) - share(a),
  )[0];
}

function rowsOf(judged: Map<string, Judged>, runs: readonly TestRun[], blocks: boolean): CallRow[] {
  const made = groupBy(
    runs.flatMap(({ calls }) => calls),
    ({ id }) => id,
  );
  return [...new Set([...judged.keys(), ...made.keys()])].sort().map((id) => {
    const { all = [], believed = [] } = judged.get(id) ?? {};
    const worst = worstOf(believed);
    return {
      id,
      base: worst?.before.gas ?? null,
      head: worst?.after.gas ?? made.get(id)?.[0]?.gas ?? null,
      compared: worst ? all.filter((pair) => pair.likeness !== "loose" || believed.includes(pair)).length : 0,
      blocking: blocks && believed.some(isOver),
    };
  });
}

function describe(cause: Declaration, worst: JudgedPair, code: ChangedCode): string {
  const { id } = worst.after;
  const isItself = cause.kind === "contract" || code.named(id).callables.some((each) => each === cause);
  const subject = isItself ? `\`${splitId(id).name}\`` : `\`${cause.name}\`, through \`${splitId(id).name}\``;
  return `${subject}: ${formatMove(worst.before.gas, worst.after.gas)}`;
}

function testList(tests: readonly string[]): string {
  const named = tests.slice(0, NAMED_TESTS).map((id) => `\`${testLabel(id).replace(/\(.*/, "")}\``);
  return tests.length > named.length
    ? `${named.join(", ")} and ${plural(tests.length - named.length, "more test")}`
    : named.join(", ");
}

/** Without `blocks`, rises are only explained. */
export function compareCalls(
  { pairs, runs, removed }: MeasuredCalls,
  code: ChangedCode,
  limits: GasLimits,
  blocks: boolean,
): CallComparison {
  const suites = groupBy(new Set(runs.map(({ test }) => test).filter((test) => !isSetUp(test))), suiteOf);
  const testsBehind = (test: string): string[] =>
    isSetUp(test) ? (suites.get(suiteOf(test)) ?? []) : [test];
  const blame = blamer(code, pairs);
  const judged = judgePairs(pairs, code, limits, (pair) => {
    const cause = blame(pair);
    return testsBehind(pair.test).map((test) => [test, pair.after.id, ...(cause ? [idOf(cause)] : [])]);
  });

  const isNotable = (pair: JudgedPair): boolean =>
    isOver(pair) ||
    (Math.abs(pair.ownDelta) > limits.minDelta &&
      share(pair) > NOTABLE_SHARE &&
      code.inParts(pair.after.parts).length > 0 &&
      ![pair.test, pair.after.id].some(limits.isIgnored));
  const compared = [...judged.values()].flatMap(({ believed }) => believed);
  const comparison: CallComparison = {
    rows: rowsOf(judged, runs, blocks),
    causes: [],
    blockers: [],
    compared,
  };

  for (const [cause, own] of groupBy(compared.filter(isNotable), blame)) {
    const worst = worstOf(own);
    if (!cause || !worst) continue;
    const movesAlike = (pair: JudgedPair): boolean =>
      isOver(worst) ? isOver(pair) : isNotable(pair) && pair.ownDelta > 0 === worst.ownDelta > 0;
    const showing = [...new Set(own.filter(movesAlike).map(({ after }) => after.id))]
      .flatMap((id) => judged.get(id)?.all ?? [])
      .filter((pair) => movesAlike(pair) && blame(pair) === cause);
    // A renamed or edited test makes the same call as the base's test that showed it.
    const figures = new Set(showing.map(({ after }) => `${after.id} ${after.gas}`));
    const repeating = runs.filter(
      ({ test, calls }) =>
        !limits.isIgnored(test) &&
        calls.some(({ id, gas }) => figures.has(`${id} ${gas}`)) &&
        !pairs.some((pair) => pair.test === test),
    );
    const found = [...new Set([worst, ...showing, ...repeating].map(({ test }) => test))];
    const direct = found.filter(
      (test) =>
        !isSetUp(test) && !(repeating.some(({ test: other }) => !removed.has(other)) && removed.has(test)),
    );
    const tests = direct.length > 0 ? direct : found.flatMap(testsBehind);
    const [id, place, words] = [idOf(cause), code.changes.changedLines(cause), describe(cause, worst, code)];
    const blocking = blocks && isOver(worst);
    const seen =
      direct.length > 0 ? plural(tests.length, "test") : `the \`setUp\` of ${plural(tests.length, "test")}`;
    comparison.causes.push({
      id,
      ...place,
      message: `${words}, seen in ${seen}`,
      tests,
      blocking,
      saving: worst.ownDelta < 0,
    });
    if (!blocking) continue;
    comparison.blockers.push({
      ...{
        id: `gas:${id}`,
        check: "gas",
        kind: "gas",
        file: place.file,
        line: place.line,
        figure: deltaOf(worst),
      },
      message: `${words}, over the ${String(worst.over)}% threshold, in ${testList(direct.length > 0 ? direct : found)}.`,
    });
  }
  const order = ({ blocking, saving }: GasCause): number => (blocking ? 0 : saving ? 2 : 1);
  comparison.causes.sort((a, b) => order(a) - order(b));
  return comparison;
}
