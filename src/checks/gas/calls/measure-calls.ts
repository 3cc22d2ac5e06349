import type { TestResult } from "../../../forge/test-results.js";
import { fuzzSeed } from "../../../forge/test-settings.js";
import type { Declaration } from "../../../solidity/declarations.js";
import type { CheckContext } from "../../check.js";
import { headIds, renamedFiles, suiteOf } from "../../ids.js";
import { contractNamed } from "../../named-code.js";
import type { Scope } from "../../scope/scope.js";
import { reviewScope } from "../../sides/side.js";
import type { Measurer } from "../measure.js";
import { findBypassed } from "./bypassed.js";
import { isSetUp, type TestRun, type Pair } from "./call.js";
import { changedCode } from "./changed-code.js";
import type { Held } from "./held.js";
import { pairByContent, pairByPlace } from "./pairs.js";
import { runWorkload, type Runs, type Workload } from "./workloads.js";

export interface MeasuredCalls {
  pairs: Pair[];
  /** The runs on the head's code, under either side's tests. */
  runs: TestRun[];
  /** The tests among those that the head no longer has. */
  removed: Set<string>;
  /** The changed internal functions that the head's tests call towards but never reach, and whether any of those is fuzzed. */
  bypassed: Map<Declaration, { isFuzzed: boolean }>;
  deployments: Record<"base" | "head", Record<string, number>>;
}

export const NO_CALLS: MeasuredCalls = {
  pairs: [],
  runs: [],
  removed: new Set(),
  bypassed: new Map(),
  deployments: { base: {}, head: {} },
};

interface Sides {
  base: { measurer: Measurer; asRun: TestResult[] };
  head: { measurer: Measurer; tests: TestResult[] };
  held: Promise<Held | undefined>;
}

/** The base's tests that reach changed production code, and that the change also edits or removes. */
export function testsToHold({ base, head, impact }: Scope): string[] {
  if (impact.testSideFiles.length === 0) return [];
  const onHead = new Map(head.tests.map((test) => [test.id, test]));
  return base.tests
    .filter(
      ({ id, kind, reachesProduction }) =>
        kind !== "invariant" && (reachesProduction || onHead.get(id)?.reachesProduction),
    )
    .filter(({ id, isEdited }) => isEdited || (onHead.get(id)?.isEdited ?? true))
    .map(({ id }) => id);
}

/** Gives the functions of the base's runs the ids that they have on the head. */
function withHeadNames(context: CheckContext, { before, after }: Runs): Runs {
  const idsIn = (runs: TestRun[]): string[] => [...new Set(runs.flatMap(({ entered }) => entered))];
  const paired = headIds(idsIn(before), idsIn(after), renamedFiles(context));
  const named = (id: string): string => paired.get(id) ?? id;
  const rekeyed = <T>(record: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(record).map(([id, value]) => [named(id), value]));
  return {
    after,
    before: before.map((run) => ({
      ...run,
      inlinedTotals: rekeyed(run.inlinedTotals),
      calls: run.calls.map((call) => ({ ...call, id: named(call.id), parts: rekeyed(call.parts) })),
    })),
  };
}

/** A contract's first deployment in a test that both sides have; failing that, in any. */
function deploymentsIn(runs: readonly TestRun[], others: readonly TestRun[]): Record<string, number> {
  const shared = new Set(others.map(({ test }) => test));
  const inOrder = runs.toSorted(
    (a, b) =>
      Number(shared.has(a.test)) - Number(shared.has(b.test)) ||
      (a.test < b.test ? 1 : -1) ||
      b.sample - a.sample,
  );
  return Object.fromEntries(inOrder.flatMap(({ deployments }) => Object.entries(deployments)));
}

/** Traces the tests that reach changed production code, and pairs their calls. */
export async function measureCalls(context: CheckContext, sides: Sides): Promise<MeasuredCalls> {
  const scope = await context.shared(reviewScope);
  if (!scope) return NO_CALLS;
  const { impact } = scope;
  const declared = new Map([...scope.base.tests, ...scope.head.tests].map((test) => [test.id, test]));
  const reaching = new Set(
    [...scope.base.tests, ...scope.head.tests].filter((test) => test.reachesProduction).map(({ id }) => id),
  );
  const changesProduction = impact.changesEverything || impact.production.size > 0;
  const traceable = (results: TestResult[]): Workload["tests"] =>
    results
      .filter(({ id, gas }) => gas !== null && (declared.has(id) ? reaching.has(id) : changesProduction))
      .map(({ id, kind }) => ({ id, isFuzzed: kind === "fuzz" }));
  const [onBase, onHead] = [traceable(sides.base.asRun), traceable(sides.head.tests)];
  if (onBase.length + onHead.length === 0) return NO_CALLS;

  context.progress("Tracing calls");
  const edited = new Set(testsToHold(scope));
  const isSame = (id: string): boolean => !edited.has(id) && onBase.some((test) => test.id === id);
  const traceBefore = sides.base.measurer.tracer();
  const head = { traceAfter: sides.head.measurer.tracer(), built: await sides.head.measurer.builtCode() };
  const seed = fuzzSeed(await sides.head.measurer.side.forge.config());
  const run = async (workload: Omit<Workload, "seed">): Promise<Runs> =>
    withHeadNames(context, await runWorkload({ ...workload, seed }, impact));

  const same = await run({ ...head, traceBefore, tests: onHead.filter(({ id }) => isSame(id)) });
  // The held build takes one core, so all that does not need it comes first.
  const [fresh] = await Promise.all([
    run({ ...head, tests: onHead.filter(({ id }) => !isSame(id)), callsOnly: true }),
    sides.base.measurer.gasReport(),
  ]);
  const [held] = await Promise.all([sides.held, sides.head.measurer.gasReport()]);
  const nothing = { built: head.built, traceAfter: () => Promise.resolve({ runs: [], bytes: 0 }) };
  const kept = await run({
    ...(held ? { built: held.built, traceAfter: held.trace } : nothing),
    traceBefore,
    tests: onBase.filter(({ id }) => edited.has(id)),
  });

  const code = await context.shared(changedCode);
  const bypassed = await findBypassed(code, [...same.after, ...fresh.after], { ...head, seed });
  const fuzzed = new Set(onHead.filter(({ isFuzzed }) => isFuzzed).map(({ id }) => id));
  const passing = new Set(kept.after.map(({ test }) => test));
  const lost = withHeadNames(context, {
    before: kept.before.filter(({ test }) => !passing.has(test)),
    after: fresh.after,
  });
  // As when a contract is renamed.
  const replaces = (former: string, id: string): boolean =>
    !contractNamed(impact.programs.head, former) && !contractNamed(impact.programs.base, id);
  const pairedSuites = new Set(same.after.map(({ test }) => suiteOf(test)));
  const isRepeated = ({ test }: TestRun): boolean => isSetUp(test) && pairedSuites.has(suiteOf(test));
  const toHead = headIds(
    [...passing],
    sides.head.tests.map(({ id }) => id),
    renamedFiles(context),
  );
  const underHeadId = <T extends { test: string }>(each: T): T => ({
    ...each,
    test: toHead.get(each.test) ?? each.test,
  });
  const [before, after] = [
    [...same.before, ...kept.before],
    [...fresh.after, ...same.after, ...kept.after],
  ];
  return {
    pairs: [
      ...pairByPlace(same, code),
      ...pairByPlace({ ...kept, after: kept.after.filter((each) => !isRepeated(each)) }, code).map(
        underHeadId,
      ),
      ...pairByContent(lost, replaces),
    ],
    runs: [...same.after, ...kept.after.map(underHeadId), ...fresh.after],
    removed: new Set([...toHead.values()].filter((id) => !sides.head.tests.some((test) => test.id === id))),
    bypassed: new Map(
      [...bypassed].map(([each, towards]) => [
        each,
        { isFuzzed: towards.some(({ test }) => fuzzed.has(test)) },
      ]),
    ),
    deployments: { base: deploymentsIn(before, after), head: deploymentsIn(after, before) },
  };
}
