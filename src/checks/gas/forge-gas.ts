import type { CompileError } from "../../forge/compile-errors.js";
import type { GasFigures } from "../../forge/gas-report.js";
import type { TestResult } from "../../forge/test-results.js";
import type { Blocker, CheckState, Note, TestRow } from "../../report/schema.js";
import { joinPaths } from "../../support/paths.js";
import type { CheckContext, CheckResult } from "../check.js";
import { headSide, toolchain } from "../sides/side.js";
import { findCauses } from "./causes.js";
import { compareContracts } from "./contract-rows.js";
import { NO_FIGURES, functionFigures, type FunctionFigures } from "./function-figures.js";
import { withHeadIds } from "../ids.js";
import { GasLimits, costOfGas } from "./limits.js";
import type { BuildFacts } from "./measure.js";
import { compareFigures, type Figures } from "./measured-rows.js";
import { renamedFiles, testRuns, type MeasuredSide } from "./run-tests.js";
import { sourceChanges, type SourceChanges } from "./source-changes.js";
import { compareTests } from "./test-rows.js";

const SHOWN_COMPILE_ERRORS = 10;

function buildBlockers({ project }: CheckContext, errors: CompileError[]): Blocker[] {
  return errors.slice(0, SHOWN_COMPILE_ERRORS).map(({ message, detail, file, line }, index) => ({
    id: `build:${index}:${message}`,
    check: "gas",
    kind: "build",
    message: `The change does not compile: ${message}`,
    detail,
    ...(file !== undefined && { file: joinPaths(project, file), line }),
  }));
}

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

function sectionsOf(tests: readonly TestResult[]): Figures {
  const inOrder = tests.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  return Object.fromEntries(inOrder.flatMap(({ sections }) => Object.entries(sections)));
}

function stateOf(rows: readonly TestRow[], whyNoBase: string | undefined): CheckState | undefined {
  const hasFigures = rows.some(({ head }) => head !== null);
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

async function compare(
  context: CheckContext,
  runs: { base?: MeasuredSide; head: MeasuredSide; whyNoBase?: string },
): Promise<CheckResult> {
  const { base, head } = runs;
  const limits = new GasLimits(context.project, context.config.gas);
  const sources = await sourceChanges(context);
  const tests = compareTests({ base: base?.tests ?? [], head: head.tests }, limits, sources.editOf);

  const figures = await measureFunctions(context, runs, tests.rows, sources);
  const functions = compareFigures(figures.base.functions, figures.head.functions, limits, figures.isEdited);
  const editedSections = sectionsOf(head.tests.filter(({ id }) => sources.editOf(id).edited));
  const sections = compareFigures(
    sectionsOf(base?.tests ?? []),
    sectionsOf(head.tests),
    limits,
    (id) => id in editedSections,
  );
  const baseSizes = withHeadIds(base?.facts.sizes ?? {}, head.facts.sizes, renamedFiles(context));
  const contracts = compareContracts(
    base && { ...base.facts, sizes: baseSizes, deployments: figures.base.deployments },
    { ...head.facts, deployments: figures.head.deployments },
    { ...sources, isIgnored: limits.isIgnored },
  );

  const rows = {
    tests: tests.rows,
    functions: functions.rows,
    sections: sections.rows,
    contracts: contracts.rows,
  };
  const causes = await findCauses(context, rows);
  return {
    state: stateOf(tests.rows, runs.whyNoBase),
    blockers: [tests, functions, sections, contracts].flatMap(({ blockers }) => blockers),
    notes: [
      ...(base ? settingsNotes(base.facts, head.facts) : []),
      ...tests.notes,
      ...contracts.notes,
      ...limits.idleBudgetNotes([...tests.rows, ...functions.rows, ...sections.rows]),
    ],
    gas: { compared: base !== undefined, ...rows, causes, cost: costOfGas(context.config.gas) },
  };
}

export async function forgeGas(context: CheckContext): Promise<CheckResult> {
  const runs = await context.shared(testRuns);
  const forge = (await context.shared(toolchain)).version;
  if ("headErrors" in runs) return { tools: { forge }, blockers: buildBlockers(context, runs.headErrors) };

  const result = await compare(context, runs);
  await Promise.all([runs.head, runs.base].map(async (side) => side?.measurer.baseline.save()));
  const flavour = (await context.shared(headSide)).forge.usesSolcJs ? " (solc-js)" : "";
  const solc = runs.head.facts.solc.join(", ");
  return { ...result, tools: { forge, solc: solc === "" ? undefined : solc + flavour } };
}
