import { Reach } from "../../../solidity/impact/reach.js";
import { unitsNamed } from "../../../solidity/impact/suites.js";
import { freeUnitsOf } from "../../../solidity/impact/units.js";
import { contractAround, type Callable } from "../../../solidity/declarations.js";
import { reachedFrom } from "../../../solidity/reach.js";
import { fileOf } from "../../../solidity/source-file.js";
import { groupBy } from "../../../support/group.js";
import { splitId, suiteOf } from "../../ids.js";
import { callablesFor } from "../../named-code.js";
import type { Impact } from "../../scope/impact.js";
import type { BuiltCode } from "./built-code.js";
import { isSetUp, runKey, type TestRun } from "./call.js";
import type { TraceRequest, Tracer } from "./tracer.js";

/** Some tests, and the two builds that they are run on. Either may lack some of them. */
export interface Workload {
  tests: { id: string; isFuzzed: boolean }[];
  seed: string;
  /** Undefined where only the head's figures are wanted. */
  traceBefore?: Tracer;
  traceAfter: Tracer;
  /** The build that `traceAfter` runs on. */
  built: BuiltCode;
  /** Inlined calls are not wanted, as there is nothing to pair them with. */
  callsOnly?: boolean;
}

export interface Runs {
  before: TestRun[];
  after: TestRun[];
}

/** How many inputs a fuzz test is traced with. */
const SAMPLES = 3;
/** Each result holds its test contract's code twice, and Forge holds all results at once. */
const TESTS_IN_ONE_RUN = 400;
/** An instruction costs Forge some 500 bytes to trace, and costs about three gas. */
export const STEPS = { workInOneRun: 2_000_000, mostWork: 12_000_000, bytes: 300_000_000 };

export function chunks<T>(items: readonly T[], sizeOf: (item: T) => number, limit: number): T[][] {
  const all: T[][] = [];
  let size = Infinity;
  for (const item of items) {
    if ((size += sizeOf(item)) > limit) {
      all.push([]);
      size = sizeOf(item);
    }
    all.at(-1)?.push(item);
  }
  return all;
}

/** Whether a function of a test or a mock may run changed production code that is compiled into it. Through IR, its source map may not show that. */
function inlinesChange(built: BuiltCode, impact: Impact, isViaIr: boolean): (harness: string) => boolean {
  const known = new Map<string, boolean>();
  const remembered = (key: string, find: () => boolean): boolean => {
    if (!known.has(key)) known.set(key, find());
    return known.get(key) ?? false;
  };
  const isAltered = (callable: Callable): boolean => {
    const owner = contractAround(callable.node);
    const units = owner
      ? unitsNamed(owner, callable.name)
      : freeUnitsOf(fileOf(callable.node)).filter(({ name }) => name === callable.name);
    return impact.changesProductionIn(new Reach(false).from(units, owner));
  };
  return (harness) =>
    remembered(harness, () => {
      const contract = built.harnessNamed(harness);
      const entries = contract ? callablesFor(contract, splitId(harness).signature) : [];
      const called = isViaIr ? entries.flatMap((entry) => [...reachedFrom(entry, contract)]) : [];
      const holdsChange =
        remembered(suiteOf(harness), () => [...built.inlinedInto(suiteOf(harness))].some(isAltered)) ||
        called.some((each) => impact.isProduction(fileOf(each.node).path) && isAltered(each));
      if (!holdsChange || !contract) return holdsChange;
      const reach = new Reach(false).from(
        entries.flatMap(({ name }) => unitsNamed(contract, name)),
        contract,
      );
      return reach.losesTrack || impact.changesProductionIn(reach);
    });
}

/** Traces every test's calls; then, the cheapest first and up to a limit, the instructions of those that inline changed code. */
export async function runWorkload(
  { tests, seed, traceBefore, traceAfter, built, callsOnly }: Workload,
  impact: Impact,
): Promise<Runs> {
  const runs = { before: new Map<string, TestRun>(), after: new Map<string, TestRun>() };
  /** The tests that pass only as the project runs them. */
  const unisolated = new Set<string>();
  async function trace(request: Omit<TraceRequest, "seed">): Promise<{ bytes: number; passed: Set<string> }> {
    const [before, after] = await Promise.all([
      traceBefore?.({ ...request, seed }),
      traceAfter({ ...request, seed }),
    ]);
    for (const run of before?.runs ?? []) runs.before.set(runKey(run), run);
    for (const run of after.runs) runs.after.set(runKey(run), run);
    const onBoth = after.runs.filter((run) => !before || runs.before.has(runKey(run)));
    return { bytes: after.bytes, passed: new Set(onBoth.map(({ test }) => test)) };
  }

  for (let sample = 0; sample < SAMPLES; sample++) {
    const ids = tests.filter(({ isFuzzed }) => isFuzzed || sample === 0).map(({ id }) => id);
    for (const some of chunks(ids.sort(), () => 1, TESTS_IN_ONE_RUN)) {
      const request = { sample, withSteps: false };
      const { passed } = await trace({
        ...request,
        tests: some.filter((id) => !unisolated.has(id)),
        isolates: true,
      });
      const others = some.filter((id) => !passed.has(id));
      for (const id of (await trace({ ...request, tests: others, isolates: false })).passed)
        unisolated.add(id);
    }
  }

  const needsSteps = inlinesChange(
    built,
    impact,
    [...runs.after.values()].some(({ isViaIr }) => isViaIr),
  );
  const workOf = (run: TestRun): number => Math.max(run.work, runs.before.get(runKey(run))?.work ?? 0);
  const candidates = [...runs.after.values()]
    .filter(
      (run) =>
        !callsOnly && !isSetUp(run.test) && workOf(run) <= STEPS.mostWork && run.harnesses.some(needsSteps),
    )
    .sort((a, b) => a.sample - b.sample || workOf(a) - workOf(b) || (a.test < b.test ? -1 : 1));
  const batches = [
    ...groupBy(candidates, ({ sample, test }) => `${sample} ${String(unisolated.has(test))}`).values(),
  ]
    .flatMap((own) =>
      chunks(own, workOf, STEPS.workInOneRun).map((some, rank) => ({
        sample: own[0]?.sample ?? 0,
        some,
        rank,
      })),
    )
    .sort((a, b) => Math.sign(a.sample) - Math.sign(b.sample) || a.rank - b.rank);
  let bytes = 0;
  for (const { sample, some } of batches) {
    if (bytes > STEPS.bytes) break;
    const ids = [...new Set(some.map(({ test }) => test))].sort();
    bytes += (
      await trace({ tests: ids, sample, withSteps: true, isolates: !ids.some((id) => unisolated.has(id)) })
    ).bytes;
  }
  return { before: [...runs.before.values()], after: [...runs.after.values()] };
}
