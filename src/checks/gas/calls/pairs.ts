import { splitId } from "../../ids.js";
import { emptyCall, runKey, type Call, type TestRun } from "./call.js";
import type { Runs } from "./workloads.js";

/** One call, on both sides. */
export interface Pair {
  test: string;
  before: Call;
  after: Call;
  /**
   * `same`: the same arguments on the same state. `alike`: the same place in the same test, with the same
   * arguments or the same way through the unchanged lines. `loose`: only the same place.
   */
  likeness: "same" | "alike" | "loose";
  /** What the test's earlier calls saved. One that no longer warms or fills a slot leaves that to a later one. */
  savedEarlier?: number;
}

/** The lines that only one side has, by `lineKey`. */
export type ChangedLines = ReadonlySet<string>;

export function pathOf({ branches }: Call, changed: ChangedLines): string {
  return JSON.stringify(
    Object.entries(branches)
      .filter(([line]) => !changed.has(line))
      .sort(),
  );
}

function likenessOf(before: Call, after: Call, changed: ChangedLines): Pair["likeness"] {
  const isNoisy = before.isNoisy || after.isNoisy;
  if (before.input === after.input && before.state === after.state && !isNoisy) return "same";
  const isAlike = after.isInlined
    ? pathOf(before, changed) === pathOf(after, changed)
    : before.input === after.input;
  return isAlike ? "alike" : "loose";
}

const placeOf = ({ id, isInlined, ordinal }: Call): string => `${id} ${String(isInlined)} ${ordinal}`;

/**
 * Where the optimiser splits, joins or removes a function's entries, they cannot be paired one by one.
 * The test is the same, so their sum can, under the name of the one that rose most.
 */
function pooled(before: TestRun, after: TestRun, ids: string[]): Pair[] {
  const gasOf = ({ inlinedTotals }: TestRun, id: string): number => inlinedTotals[id]?.gas ?? 0;
  const [worst] = ids
    .filter((id) => id in after.inlinedTotals)
    .sort((a, b) => gasOf(after, b) - gasOf(before, b) - gasOf(after, a) + gasOf(before, a));
  if (worst === undefined) return [];
  const sum = (run: TestRun): Call => {
    const call = emptyCall(worst, {
      isInlined: true,
      gas: ids.reduce((total, id) => total + gasOf(run, id), 0),
    });
    for (const each of run.calls.filter(({ id, isInlined }) => isInlined && ids.includes(id))) {
      call.isNoisy ||= each.isNoisy;
      for (const field of ["internalCalls", "memoryGas", "storageGas"] as const) call[field] += each[field];
      for (const [part, gas] of Object.entries(each.parts)) call.parts[part] = (call.parts[part] ?? 0) + gas;
    }
    return call;
  };
  const sides = { before: sum(before), after: sum(after) };
  const isSteady =
    !sides.before.isNoisy && !sides.after.isNoisy && before.harnesses.join() === after.harnesses.join();
  return [{ test: after.test, ...sides, likeness: isSteady ? "alike" : "loose" }];
}

/** Pairs the calls of tests that are the same on both sides, by their order. */
export function pairByPlace(runs: Runs, changed: ChangedLines): Pair[] {
  const earlier = new Map(runs.before.map((run) => [runKey(run), run]));
  return runs.after.flatMap((after) => {
    const before = earlier.get(runKey(after));
    if (!before) return [];
    const uneven = Object.keys({ ...before.inlinedTotals, ...after.inlinedTotals }).filter(
      (id) => before.inlinedTotals[id]?.count !== after.inlinedTotals[id]?.count,
    );
    const places = new Map(before.calls.map((call) => [placeOf(call), call]));
    const pairs: Pair[] = [];
    let savedEarlier = 0;
    for (const call of after.calls) {
      const former = call.isInlined && uneven.includes(call.id) ? undefined : places.get(placeOf(call));
      if (!former) continue;
      pairs.push({ test: after.test, before: former, after: call, likeness: likenessOf(former, call, changed), savedEarlier });
      savedEarlier = Math.max(0, savedEarlier + former.gas - call.gas);
    }
    return before.hasSteps && after.hasSteps ? [...pairs, ...pooled(before, after, uneven)] : pairs;
  });
}

/** Pairs the calls of tests that differ, where function, arguments and starting state are the same. */
export function pairByContent({ before, after }: Runs, stillExists: (id: string) => boolean): Pair[] {
  const external = (runs: TestRun[]): { test: string; call: Call; key: string }[] =>
    runs.flatMap(({ test, calls, isIsolated }) =>
      calls
        .filter(({ isInlined }) => !isInlined)
        .map((call) => ({ test, call, key: [splitId(call.id).signature, call.input, call.state, isIsolated].join() })),
    );
  const earlier = new Map(external(before).map(({ call, key }) => [key, call]));
  return external(after).flatMap(({ test, call, key }): Pair[] => {
    const former = earlier.get(key);
    // Another contract stands in for the former one only if that is gone, as when it was renamed.
    const isSame = former !== undefined && (former.id === call.id || !stillExists(former.id));
    return isSame ? [{ test, before: former, after: call, likeness: "same" }] : [];
  });
}
