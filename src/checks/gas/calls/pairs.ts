import { splitId } from "../../ids.js";
import { runKey, type Call, type TestRun, type Pair } from "./call.js";
import type { ChangedCode } from "./changed-code.js";
import { pooled } from "./pooled.js";
import type { Runs } from "./workloads.js";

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

/** A refund that only one side earns comes off that side's gas. */
function netOfRefunds(before: Call, after: Call): Pick<Pair, "before" | "after"> {
  const net = (call: Call, other: Call): Call => ({
    ...call,
    gas: Math.max(1, call.gas - Math.max(0, call.refund - other.refund)),
  });
  return { before: net(before, after), after: net(after, before) };
}

const placeOf = ({ id, isInlined, ordinal }: Call): string => `${id} ${String(isInlined)} ${ordinal}`;

/** Pairs the calls of tests that are the same on both sides, by their order. */
export function pairByPlace(runs: Runs, code: ChangedCode): Pair[] {
  const earlier = new Map(runs.before.map((run) => [runKey(run), run]));
  return runs.after.flatMap((after) => {
    const before = earlier.get(runKey(after));
    if (!before) return [];
    const pool = pooled(before, after, code);
    const places = new Map(before.calls.map((call) => [placeOf(call), call]));
    const pairs: Pair[] = [];
    let savedEarlier = 0;
    for (const call of after.calls) {
      const former = call.isInlined && pool.ids.includes(call.id) ? undefined : places.get(placeOf(call));
      if (!former) continue;
      pairs.push({
        test: after.test,
        ...netOfRefunds(former, call),
        likeness: likenessOf(former, call, code.lines),
        savedEarlier,
      });
      savedEarlier = Math.max(0, savedEarlier + former.gas - call.gas);
    }
    return pool.pair ? [...pairs, pool.pair] : pairs;
  });
}

/** Pairs the calls of tests that differ, where function, arguments and starting state are the same. */
export function pairByContent(
  { before, after }: Runs,
  replaces: (former: string, id: string) => boolean,
): Pair[] {
  const external = (runs: TestRun[]): { test: string; call: Call; key: string }[] =>
    runs.flatMap(({ test, calls, isIsolated }) =>
      calls
        .filter(({ isInlined }) => !isInlined)
        .map((call) => ({
          test,
          call,
          key: [splitId(call.id).signature, call.input, call.state, isIsolated].join(),
        })),
    );
  const earlier = new Map(external(before).map(({ call, key }) => [key, call]));
  return external(after).flatMap(({ test, call, key }): Pair[] => {
    const former = earlier.get(key);
    const isSame = former !== undefined && (former.id === call.id || replaces(former.id, call.id));
    return isSame ? [{ test, ...netOfRefunds(former, call), likeness: "same" }] : [];
  });
}
