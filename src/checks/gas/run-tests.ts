import type { CompileError } from "../../forge/compile-errors.js";
import { isFoundryProject } from "../../forge/manifest.js";
import type { TestResult } from "../../forge/test-results.js";
import type { CheckContext } from "../check.js";
import { headIds, renamedFiles } from "../ids.js";
import { compilerStart } from "../sides/compiler-start.js";
import { baseSide, headSide, reviewScope } from "../sides/side.js";
import { errorsOn, ownErrors } from "./build-errors.js";
import { holdWorkload, type Held } from "./calls/held.js";
import { measureCalls, testsToHold, type MeasuredCalls } from "./calls/measure-calls.js";
import { Measurer, type BuildFacts } from "./measure.js";

export interface MeasuredSide {
  measurer: Measurer;
  facts: BuildFacts;
  /** On both sides, under the ids that the tests have on the head. */
  tests: TestResult[];
}

type TestRuns =
  | { headErrors: CompileError[] }
  | { head: MeasuredSide; base: MeasuredSide; calls: MeasuredCalls }
  | { head: MeasuredSide; base?: undefined; whyNoBase: string };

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
  const scope = await context.shared(reviewScope);
  const tests = !scope || scope.impact.changesEveryTest ? [] : scope.head.tests;
  const untouched = new Set(
    tests.filter((test) => !test.reachesProduction && !test.isEdited).map(({ id }) => id),
  );
  const doubtful = stable.filter(
    ({ id, kind, outcome }) => kind === "fuzz" && (outcome === "failed" || !untouched.has(id)),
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

/** The build of the base's tests against the head runs while the two sides run their own. */
async function startHeld(
  context: CheckContext,
  signal: AbortSignal,
): Promise<{ held: Promise<Held | undefined> }> {
  const scope = await context.shared(reviewScope);
  const tests = scope ? testsToHold(scope) : [];
  if (!scope || tests.length === 0) return { held: Promise.resolve(undefined) };
  const held = (await holdWorkload(context, scope, tests))(signal);
  held.catch(() => undefined);
  return { held };
}

async function runTests(context: CheckContext, signal: AbortSignal): Promise<TestRuns> {
  const hasBase = isFoundryProject(context.change.base, context.project);
  const baseCopy = hasBase ? context.shared(baseSide) : undefined;
  baseCopy?.catch(() => undefined);
  const headCopy = await context.shared(headSide);
  const head = await Measurer.open(context, "head", headCopy);
  const headErrors = errorsOn(context, "head", headCopy, signal);
  const openBase = async (): Promise<Measurer | undefined> => {
    const base = baseCopy && (await Measurer.open(context, "base", await baseCopy));
    // solc uses one core, so the two builds run together. A failure surfaces when the build is awaited.
    const isBuilt = base !== undefined && !base.cachedFacts();
    if (isBuilt) base.side.build(signal).catch(() => undefined);
    else if (base) context.progress("Reusing the base's measurements from the cache");
    void Promise.all([headCopy.compiling, isBuilt && base.side.compiling]).then(
      context.shared(compilerStart).announce,
    );
    return base;
  };
  const [errors, base] = await Promise.all([headErrors, openBase()]);
  if (errors.length > 0)
    return {
      headErrors: ownErrors(
        errors,
        base ? await errorsOn(context, "base", base.side, signal).catch(() => []) : [],
      ),
    };

  const facts = await head.facts();
  const whyNoBase = base
    ? await prepareBase(base, facts)
    : "The base has no Foundry project, so gas was not compared.";
  if (!base || whyNoBase !== undefined) {
    const tests = await confirmHead(context, head, await head.snapshot([]));
    return { head: { measurer: head, facts, tests }, whyNoBase: whyNoBase ?? "" };
  }
  const { held } = await startHeld(context, signal);
  const asRun = await base.snapshot();
  const tests = await confirmHead(context, head, await head.snapshot(asRun));
  const baseTests = await confirmBase(context, base, asRun, tests);
  return {
    head: { measurer: head, facts, tests },
    base: { measurer: base, facts: await base.facts(), tests: baseTests },
    calls: await measureCalls(context, {
      base: { measurer: base, asRun },
      head: { measurer: head, tests },
      held,
    }),
  };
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
