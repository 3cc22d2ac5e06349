import type { Blocker, CallRow, GasCause } from "../../../report/schema.js";
import { groupBy } from "../../../support/group.js";
import { suiteOf } from "../../ids.js";
import type { GasLimits } from "../limits.js";
import { blamer } from "./blame.js";
import { isSetUp, type TestRun, type Pair } from "./call.js";
import { describeMove, type Witnesses } from "./causes.js";
import type { ChangedCode } from "./changed-code.js";
import { deltaOf, judgePairs, type Judged, type JudgedPair } from "./judge.js";
import type { MeasuredCalls } from "./measure-calls.js";

export interface CallComparison {
  rows: CallRow[];
  causes: GasCause[];
  blockers: Blocker[];
  /** The pairs that were believed. */
  compared: Pair[];
}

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
    const culprit = blame(pair).id;
    return testsBehind(pair.test).map((test) => [test, pair.after.id, culprit]);
  });
  const isNotable = (pair: JudgedPair): boolean =>
    isOver(pair) ||
    (Math.abs(pair.ownDelta) > limits.minDelta &&
      share(pair) > NOTABLE_SHARE &&
      code.inParts(pair.after.parts).length > 0 &&
      ![pair.test, pair.after.id].some(limits.isIgnored));

  const paired = new Set(pairs.map(({ test }) => test));
  /** A test that the change renames makes the same call as the one that it was, and takes its place. */
  function witnessesOf(showing: readonly Pair[]): Witnesses {
    const figures = new Set(showing.map(({ after }) => `${after.id} ${after.gas}`));
    const repeating = runs
      .filter(
        ({ test, calls }) => !paired.has(test) && calls.some(({ id, gas }) => figures.has(`${id} ${gas}`)),
      )
      .filter(({ test }) => !limits.isIgnored(test));
    const found = [...new Set([...showing, ...repeating].map(({ test }) => test))];
    const direct = found.filter((test) => !isSetUp(test));
    if (direct.length === 0) return { tests: found.flatMap(testsBehind), setUps: found };
    const current = direct.filter((test) => !removed.has(test));
    return { tests: current.length > 0 ? current : direct, setUps: [] };
  }

  const compared = [...judged.values()].flatMap(({ believed }) => believed);
  const moves = [...groupBy(compared.filter(isNotable), (pair) => blame(pair).id)].flatMap(
    ([culprit, own]) => {
      const worst = worstOf(own);
      if (!worst) return [];
      const movesAlike = (pair: JudgedPair): boolean =>
        isOver(worst) ? isOver(pair) : isNotable(pair) && pair.ownDelta > 0 === worst.ownDelta > 0;
      const showing = [...new Set(own.filter(movesAlike).map(({ after }) => after.id))]
        .flatMap((id) => judged.get(id)?.all ?? [])
        .filter((pair) => movesAlike(pair) && blame(pair).id === culprit);
      return describeMove(blame(worst), worst, witnessesOf([worst, ...showing]), blocks);
    },
  );
  const order = ({ blocking, saving }: GasCause): number => (blocking ? 0 : saving ? 2 : 1);
  return {
    rows: rowsOf(judged, runs, blocks),
    causes: moves.map(({ cause }) => cause).sort((a, b) => order(a) - order(b)),
    blockers: moves.flatMap(({ blocker }) => blocker ?? []),
    compared,
  };
}
