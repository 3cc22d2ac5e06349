import { onlyTests } from "../../../forge/filters.js";
import type { ForgeProject } from "../../../forge/project.js";
import { runTrial, type Trial, type TrialResult } from "../../../forge/trial.js";
import { groupBy } from "../../../support/group.js";
import { testFilters, type CheckContext } from "../../check.js";
import { suiteOf } from "../../ids.js";
import type { SideCopy } from "../../sides/side.js";
import type { TestScope } from "./scope.js";

export type ForgeCopy = SideCopy & { forge: ForgeProject };

/** What every part of a campaign on a Foundry project works with. */
export interface MutationSession {
  context: CheckContext;
  signal: AbortSignal;
  scope: TestScope;
  seed: string;
  gasLimit: number;
  invariantRuns: number;
  /** Whether every test runs on a fork. */
  isForked: boolean;
  /** Whether another check has already reported that this test fails. */
  isKnownToFail: (test: { id: string }) => boolean;
}

/** A test that passes on the original code. */
export interface Test extends Pick<TrialResult, "id" | "kind" | "gasUsed"> {
  /** From the repository root, unlike the path in `id`. */
  file: string;
  contract: string;
  name: string;
  mayBeFlaky: boolean;
  measuresGas: boolean;
  /** A fuzz test that finds too few inputs to accept unless the fuzzer draws on the code. */
  needsDictionary: boolean;
}

export type TrialOptions = Partial<Pick<Trial, "env" | "failFast" | "traces" | "signal" | "onBytes">>;

/** Runs tests on one version of the code. */
export type Runner = (tests: readonly Test[], options?: TrialOptions) => Promise<Results>;

/** A test's own result, or that of the `setUp` which failed before it. */
export type Results = (test: Test) => TrialResult | undefined;

/** The names of this many tests fit in one argument of a command. */
const TESTS_IN_ONE_RUN = 600;

export async function runTests(
  { context, seed, signal }: MutationSession,
  { forge }: ForgeCopy,
  tests: readonly Test[],
  options: TrialOptions = {},
): Promise<Results> {
  const rows = new Map<string, TrialResult>();
  const runs = groupBy(
    tests,
    ({ needsDictionary }, index) => `${needsDictionary} ${Math.floor(index / TESTS_IN_ONE_RUN)}`,
  );
  for (const some of runs.values()) {
    const filters = onlyTests(testFilters(context), some);
    const usesDictionary = some.some(({ needsDictionary }) => needsDictionary);
    const ids = new Set(some.map(({ id }) => id));
    for (const row of await runTrial(forge, { filters, seed, signal, usesDictionary, ...options })) {
      if (ids.has(row.id) || !rows.has(row.id)) rows.set(row.id, row);
    }
  }
  const hasFailure = [...rows.values()].some(({ outcome }) => outcome === "failed");
  return ({ id }) => {
    const row =
      rows.get(id) ?? rows.get(`${suiteOf(id)}:setUp()`) ?? rows.get(`${suiteOf(id)}:constructor()`);
    return options.failFast && hasFailure && row?.outcome !== "failed" ? undefined : row;
  };
}

export async function timed<T>(action: () => Promise<T>): Promise<[result: T, seconds: number]> {
  const start = performance.now();
  return [await action(), (performance.now() - start) / 1000];
}
