import { linesIn } from "../../change/changed-lines.js";
import {
  coverageSummary,
  coveredShare,
  type CoverageReport,
  type CoveredLine,
} from "../../report/parts/coverage.js";
import type { Blocker } from "../../report/schema.js";
import type { Budget } from "../../support/budget.js";
import { skipped, type CheckContext, type CheckResult } from "../check.js";
import { headSide } from "../sides/side.js";
import { changedCode, type ChangedCode } from "./changed-code.js";
import { forgeCoverage } from "./forge-coverage.js";
import { givenCoverage } from "./given-lcov.js";
import type { FileCoverage } from "./lcov.js";

/** Tools count a statement on one of its lines, which need not be the line that changed. */
function countedLines({ lines, statements }: ChangedCode, isCounted: (line: number) => boolean): number[] {
  const standIns = statements
    .map((statement) => linesIn(statement).filter(isCounted))
    .flatMap((counted) => (counted.some((line) => lines.has(line)) ? [] : counted.slice(0, 1)));
  return [...new Set([...[...lines].filter(isCounted), ...standIns])].sort((a, b) => a - b);
}

function coveredLines(code: ChangedCode, { hits, branches }: FileCoverage): CoveredLine[] {
  return countedLines(code, (line) => hits.has(line) || branches.has(line)).map((line) => {
    const ways = [...(branches.get(line)?.values() ?? [])];
    const taken = ways.filter((count) => count > 0).length;
    return {
      file: code.file.path,
      line,
      hits: hits.get(line) ?? Math.max(...ways),
      ...(ways.length > 0 && { branches: { total: ways.length, taken } }),
    };
  });
}

function shortfall(coverage: CoverageReport, required: number | undefined): Blocker[] {
  const share = coveredShare(coverage);
  if (required === undefined || share >= required) return [];
  const message = `${coverageSummary(coverage)}. \`coverage.min-patch\` asks for ${required}% of the lines.`;
  return [{ id: "coverage:min-patch", check: "coverage", kind: "score", message, figure: 100 - share }];
}

export async function measureCoverage(context: CheckContext, { signal }: Budget): Promise<CheckResult> {
  const { lcov, "min-patch": required } = context.config.coverage;
  const gasReportsBuild = context.config.checks.includes("gas") && !context.config.gas.command;
  if (lcov === undefined && gasReportsBuild && !(await (await context.shared(headSide)).build(signal)).ok) {
    return skipped("The head does not build.");
  }
  const changed = await context.shared(changedCode);
  const { files, notes } = await (lcov === undefined
    ? forgeCoverage(context, changed, signal)
    : givenCoverage(context, lcov, changed));
  const lines = changed.flatMap((code) => {
    const measured = files.get(code.file.path);
    return measured ? coveredLines(code, measured) : [];
  });
  if (lines.length > 0) return { coverage: { lines }, blockers: shortfall({ lines }, required), notes };
  const incomplete = changed.some(({ statements }) => statements.length > 0);
  const reason = "The coverage report counts none of the changed lines.";
  return { state: { status: "skipped", reason, ...(incomplete && { incomplete }) }, notes };
}
