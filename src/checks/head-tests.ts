import type { BuildOutput } from "../forge/artifacts.js";
import type { TestResult } from "../forge/test-results.js";
import { joinPaths } from "../support/paths.js";
import { testFilters, type CheckContext } from "./check.js";
import { inRepository, splitId } from "./ids.js";
import { headSide } from "./sides/side.js";

export interface HeadTests {
  build: BuildOutput;
  /** Ids start at the repository root. */
  tests: TestResult[];
  /** The tests that pass and whose file is, or imports, one of `files`. */
  passingOn: (files: readonly string[]) => TestResult[];
}

async function resultsOf(context: CheckContext, signal: AbortSignal): Promise<TestResult[]> {
  if (context.config.checks.includes("gas") && !context.config.gas.command)
    return context.peers.testResults();
  const results = await (
    await context.shared(headSide)
  ).forge.snapshot({ filters: testFilters(context), signal });
  return results.map((result) => ({ ...result, id: inRepository(context.project, result.id) }));
}

const measured = (): { results?: TestResult[] } => ({});

/** The head's test results, taken from the gas check if that ran. Undefined when the head does not build. */
export async function headTests(context: CheckContext, signal: AbortSignal): Promise<HeadTests | undefined> {
  const build = await (await context.shared(headSide)).build(signal);
  if (!build.ok) return undefined;
  const tests = (context.shared(measured).results ??= await resultsOf(context, signal));
  const closures = new Map(
    [...build.imports].map(([file, imported]) => {
      const paths = [file, ...imported].map((path) => joinPaths(context.project, path));
      return [paths[0], paths];
    }),
  );
  const passingOn = (files: readonly string[]): TestResult[] =>
    tests.filter(
      ({ id, outcome }) =>
        outcome === "passed" && closures.get(splitId(id).file)?.some((path) => files.includes(path)),
    );
  return { build, tests, passingOn };
}
