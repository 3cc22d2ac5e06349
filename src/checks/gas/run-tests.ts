import type { CompileError } from "../../forge/compile-errors.js";
import { isFoundryProject } from "../../forge/manifest.js";
import type { TestResult } from "../../forge/test-results.js";
import { joinPaths } from "../../support/paths.js";
import type { CheckContext } from "../check.js";
import { buildInputsChanged } from "../sides/relevance.js";
import { baseSide, headSide } from "../sides/side.js";
import { headIds, splitId } from "../ids.js";
import { Measurer, type BuildFacts } from "./measure.js";

export interface MeasuredSide {
  measurer: Measurer;
  facts: BuildFacts;
  /** On both sides, under the ids that the tests have on the head. */
  tests: TestResult[];
}

type TestRuns =
  | { headErrors: CompileError[] }
  | { head: MeasuredSide; base: MeasuredSide }
  | { head: MeasuredSide; base?: undefined; whyNoBase: string };

export function renamedFiles({ change }: CheckContext): Map<string, string> {
  return new Map(
    change.files.flatMap(({ basePath, path }) => (basePath === undefined ? [] : [[basePath, path]])),
  );
}

/** The test files whose bytecode the change can alter. */
function affectedFiles(context: CheckContext, imports: Map<string, string[]>): (file: string) => boolean {
  const changed = context.shared(buildInputsChanged);
  if (changed.some(({ path }) => !path.endsWith(".sol"))) return () => true;
  const paths = new Set(changed.map(({ path }) => path));
  const affected = [...imports]
    .map(([file, imported]) => [file, ...imported].map((path) => joinPaths(context.project, path)))
    .filter((closure) => closure.some((path) => paths.has(path)));
  const files = new Set(affected.map(([file]) => file));
  return (file) => files.has(file);
}

/** Gas comes from the stable run; whether a test passes comes from the run under the project's own settings. */
function withOutcomes(stable: TestResult[], confirmed: TestResult[]): TestResult[] {
  const byId = new Map(confirmed.map((result) => [result.id, result]));
  return stable.map((result) => {
    const { outcome, reason } = byId.get(result.id) ?? result;
    if (outcome === result.outcome) return result;
    return { ...result, outcome, reason: reason ?? result.reason, gas: null, sections: {} };
  });
}

async function confirmHead(
  context: CheckContext,
  head: Measurer,
  stable: TestResult[],
): Promise<TestResult[]> {
  const build = await head.side.build();
  const isAffected = affectedFiles(context, build.ok ? build.imports : new Map<string, string[]>());
  const doubtful = stable.filter(
    ({ id, kind, outcome }) => kind === "fuzz" && (outcome === "failed" || isAffected(splitId(id).file)),
  );
  return withOutcomes(stable, await head.confirm(doubtful.map(({ id }) => id)));
}

async function confirmBase(
  context: CheckContext,
  base: Measurer,
  stable: TestResult[],
  head: TestResult[],
): Promise<TestResult[]> {
  const ids = (results: TestResult[]): string[] => results.map(({ id }) => id);
  const headId = headIds(ids(stable), ids(head), renamedFiles(context));
  const failsOnHead = new Set(ids(head.filter(({ outcome }) => outcome === "failed")));
  const doubtful = stable.filter(
    ({ id, kind, outcome }) =>
      kind !== "unit" && (outcome === "failed" || failsOnHead.has(headId.get(id) ?? id)),
  );
  const confirmed = withOutcomes(stable, await base.confirm(ids(doubtful)));
  return confirmed.map((result) => ({ ...result, id: headId.get(result.id) ?? result.id }));
}

/** Says why the base cannot be measured, if it cannot. */
async function prepareBase(base: Measurer, headFacts: BuildFacts): Promise<string | undefined> {
  const cached = base.cachedFacts();
  if (cached) {
    // Where Forge chooses the compiler, it may choose another today than when the entry was made.
    const pinned = (await base.side.forge.config()).solc;
    if (cached.solc.join() === headFacts.solc.join() || cached.solc.join() === pinned) return undefined;
    base.baseline.forget();
  }
  const build = await base.side.build();
  if (build.ok) return undefined;
  return `The base does not build, so gas was not compared.\n${build.errors[0]?.detail ?? ""}`;
}

async function runTests(context: CheckContext, signal: AbortSignal): Promise<TestRuns> {
  const hasBase = isFoundryProject(context.change.base, context.project);
  const headCopy = await context.shared(headSide);
  const head = await Measurer.open(context, "head", headCopy);
  const headBuild = headCopy.build(signal);
  const openBase = async (): Promise<Measurer> => {
    const base = await Measurer.open(context, "base", await context.shared(baseSide));
    // solc uses one core, so the two builds run together. A failure surfaces when the build is awaited.
    if (base.cachedFacts()) context.progress("Reusing the base's measurements from the cache");
    else base.side.build(signal).catch(() => undefined);
    return base;
  };
  const [build, base] = await Promise.all([headBuild, hasBase ? openBase() : undefined]);
  if (!build.ok) return { headErrors: build.errors };

  const facts = await head.facts();
  const whyNoBase = base
    ? await prepareBase(base, facts)
    : "The base has no Foundry project, so gas was not compared.";
  const baseStable = base && whyNoBase === undefined ? await base.snapshot() : [];
  const tests = await confirmHead(context, head, await head.snapshot(baseStable));
  const measured = { measurer: head, facts, tests };
  if (!base || whyNoBase !== undefined) return { head: measured, whyNoBase: whyNoBase ?? "" };
  const baseTests = await confirmBase(context, base, baseStable, tests);
  return { head: measured, base: { measurer: base, facts: await base.facts(), tests: baseTests } };
}

/** Both sides' test results. A build that is no longer needed is stopped. */
export async function testRuns(context: CheckContext): Promise<TestRuns> {
  const unneeded = new AbortController();
  try {
    return await runTests(context, unneeded.signal);
  } finally {
    unneeded.abort();
  }
}
