import type { GasFigures } from "../../forge/gas-report.js";
import type { TestResult } from "../../forge/test-results.js";
import type { Blocker, CheckState, Note, TestRow, MeasuredRow } from "../../report/schema.js";
import type { CheckContext, CheckResult } from "../check.js";
import { renamedFiles, withHeadIds } from "../ids.js";
import { headSide, reviewScope, toolchain } from "../sides/side.js";
import { buildBlockers } from "./build-errors.js";
import { changedCode } from "./calls/changed-code.js";
import { compareCalls, type CallComparison } from "./calls/compare-calls.js";
import { NO_CALLS, type MeasuredCalls } from "./calls/measure-calls.js";
import { findUnmeasured } from "./calls/unmeasured.js";
import { compareContracts } from "./contract-rows.js";
import { NO_FIGURES, functionFigures, type FunctionFigures } from "./function-figures.js";
import { GasLimits, costOfGas } from "./limits.js";
import type { BuildFacts } from "./measure.js";
import { testRuns, type MeasuredSide } from "./run-tests.js";
import { sourceChanges, type SourceChanges } from "./source-changes.js";
import { compareTests, testLabel } from "./test-rows.js";
import { withUnaffected } from "./unaffected.js";

type Compiler = Pick<BuildFacts, "solc" | "settings">;

export function settingsNotes(base: Compiler, head: Compiler): Note[] {
  const settings = ({ solc, settings }: Compiler): Record<string, string> => ({
    solc: solc.join(", "),
    ...settings,
  });
  const [before, after] = [settings(base), settings(head)];
  const differences = Object.keys(after)
    .filter((name) => before[name] !== after[name] && before[name] !== "" && after[name] !== "")
    .map((name) => `\`${name}\` ${before[name] ?? "unset"} → ${after[name] ?? "unset"}`);
  if (differences.length === 0) return [];
  const message = `The compiler settings differ between the sides (${differences.join("; ")}), so gas can move where the code did not.`;
  return [{ level: "warning", message }];
}

type Figures = Record<string, number>;

/** Rows for functions or sections. Those that `isEdited` names were not called alike on both sides. */
function compareFigures(
  base: Figures,
  head: Figures,
  limits: GasLimits,
  isEdited: (id: string) => boolean = () => false,
): { rows: MeasuredRow[]; blockers: Blocker[] } {
  const blockers: Blocker[] = [];
  const rows = Object.keys({ ...base, ...head })
    .sort()
    .map((id): MeasuredRow => {
      const row = { id, base: base[id] ?? null, head: head[id] ?? null };
      const edited = row.base !== null && row.head !== null && row.base !== row.head && isEdited(id);
      const blocker = limits.blockerFor(row, {
        label: testLabel(id),
        threshold: edited ? undefined : "function",
      });
      if (blocker) blockers.push(blocker);
      return { ...row, blocking: blocker !== undefined, ...(edited && { edited }) };
    });
  return { rows, blockers };
}

function sectionsOf(tests: readonly TestResult[]): Figures {
  const inOrder = tests.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  return Object.fromEntries(inOrder.flatMap(({ sections }) => Object.entries(sections)));
}

function stateOf(rows: readonly TestRow[], whyNoBase: string | undefined): CheckState | undefined {
  const hasFigures = rows.some(({ head, unaffected }) => head !== null || unaffected);
  const reason =
    whyNoBase ??
    (hasFigures ? undefined : "No unit or fuzz test ran and passed, so there is no gas to compare.");
  return reason === undefined ? undefined : { status: "skipped", reason, incomplete: true };
}

async function measureFunctions(
  context: CheckContext,
  { base, head }: { base?: MeasuredSide; head: MeasuredSide },
  tests: readonly TestRow[],
  sources: SourceChanges,
): Promise<FunctionFigures> {
  context.progress("Measuring functions");
  if (!base) return { base: NO_FIGURES, head: await head.measurer.gasReport(), isEdited: () => false };
  const renames = renamedFiles(context);
  const toHeadIds = (before: GasFigures, after: GasFigures): GasFigures => ({
    functions: withHeadIds(before.functions, after.functions, renames),
    deployments: withHeadIds(before.deployments, after.deployments, renames),
  });
  return functionFigures({ base, head }, tests, { onlyTestsChanged: sources.onlyTestsChanged, toHeadIds });
}

/** Each blocker names those that the whole-test gate gave for the same regression, which a stored acceptance may hold. */
function withFormerIds({ blockers, causes }: CallComparison, former: readonly Blocker[]): Blocker[] {
  return blockers.map((blocker) => {
    const tests = causes.find(({ id }) => `gas:${id}` === blocker.id)?.tests ?? [];
    const formerly = former
      .filter(({ id }) => tests.some((test) => id === `gas:${test}`))
      .map(({ id, figure = 0 }) => ({ id, figure }));
    return formerly.length > 0 ? { ...blocker, formerly } : blocker;
  });
}

function deploymentFigures(deployments: Record<string, number>): Figures {
  return Object.fromEntries(Object.entries(deployments).map(([id, gas]) => [`${id}:constructor()`, gas]));
}

async function compare(
  context: CheckContext,
  runs: { base?: MeasuredSide; head: MeasuredSide; calls?: MeasuredCalls; whyNoBase?: string },
): Promise<CheckResult> {
  const { base, head, calls: measured = NO_CALLS } = runs;
  const code = await context.shared(changedCode);
  const basis = code.impact.changesUnreadCode ? "test" : context.config.gas.basis;
  const isSameCode =
    base?.facts.code === head.facts.code ||
    (!code.impact.changesEverything && code.impact.production.size === 0);
  const limits = new GasLimits(context.project, context.config.gas, base !== undefined && isSameCode);
  const sources = await sourceChanges(context);
  const results = { base: base?.tests ?? [], head: head.tests };
  const tests = compareTests(results, limits, sources.editOf, basis);
  const calls = compareCalls(measured, code, limits, basis === "call");
  const callers = new Set(calls.causes.filter(({ blocking }) => blocking).flatMap((cause) => cause.tests));
  const blocking = new Set(tests.blockers.map(({ id }) => id));
  for (const row of tests.rows) row.blocking ||= callers.has(row.id);
  for (const cause of calls.causes)
    cause.blocking ||=
      basis === "test" && !cause.saving && cause.tests.some((id) => blocking.has(`gas:${id}`));

  const figures = await measureFunctions(context, runs, tests.rows, sources);
  const functions = compareFigures(figures.base.functions, figures.head.functions, limits, figures.isEdited);
  const editedSections = sectionsOf(head.tests.filter(({ id }) => sources.editOf(id).edited));
  const sections = compareFigures(
    sectionsOf(results.base),
    sectionsOf(head.tests),
    limits,
    (id) => id in editedSections,
  );
  const toHeadIds = <T>(values: Record<string, T>): Record<string, T> =>
    withHeadIds(values, head.facts.sizes, renamedFiles(context));
  // Under `dynamic_test_linking` the gas report has no deployments.
  const deployed = {
    base: { ...toHeadIds(measured.deployments.base), ...figures.base.deployments },
    head: { ...measured.deployments.head, ...figures.head.deployments },
  };
  const deployments = compareFigures(
    deploymentFigures(deployed.base),
    deploymentFigures(deployed.head),
    limits,
    () => true,
  );
  const contracts = compareContracts(
    base && { ...base.facts, sizes: toHeadIds(base.facts.sizes), deployments: deployed.base },
    { ...head.facts, deployments: deployed.head },
    { ...sources, isIgnored: limits.isIgnored },
  );

  const scope = await context.shared(reviewScope);
  const known = { base: base?.measurer.figures, head: head.measurer.figures };
  const settings = await head.measurer.side.forge.config();
  const testRows = scope ? withUnaffected(context, { scope, settings }, tests.rows, known) : tests.rows;
  const coverage = base && findUnmeasured(code, context.project, { ...measured, ...calls });
  const ofCalls = withFormerIds(calls, compareTests(results, limits, sources.editOf, "test").blockers);
  const ofRows = [tests, functions, sections, deployments, contracts].flatMap(({ blockers }) => blockers);
  return {
    state: stateOf(testRows, runs.whyNoBase) ?? coverage?.state,
    blockers: [...ofCalls, ...ofRows.filter(({ id }) => !ofCalls.some((blocker) => blocker.id === id))],
    notes: [
      ...(base ? settingsNotes(base.facts, head.facts) : []),
      ...tests.notes,
      ...contracts.notes,
      ...(code.impact.isCosmetic
        ? []
        : limits.idleBudgetNotes([tests, functions, sections, deployments].flatMap(({ rows }) => rows))),
    ],
    gas: {
      compared: base !== undefined,
      ...{ tests: testRows, functions: functions.rows, sections: sections.rows, contracts: contracts.rows },
      ...{ calls: calls.rows, causes: calls.causes, unmeasured: coverage?.unmeasured },
      cost: costOfGas(context.config.gas),
    },
  };
}

export async function forgeGas(context: CheckContext): Promise<CheckResult> {
  const runs = await context.shared(testRuns);
  const forge = (await context.shared(toolchain)).version;
  if ("headErrors" in runs) return { tools: { forge }, blockers: buildBlockers(context, runs.headErrors) };

  const result = await compare(context, runs);
  await Promise.all([runs.head, runs.base].map(async (side) => side?.measurer.save()));
  const flavour = (await context.shared(headSide)).forge.usesSolcJs ? " (solc-js)" : "";
  const solc = runs.head.facts.solc.join(", ");
  return { ...result, tools: { forge, solc: solc === "" ? undefined : solc + flavour } };
}
