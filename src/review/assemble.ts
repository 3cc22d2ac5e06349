import type { CheckResult } from "../checks/check.js";
import { mergeReports } from "../report/merge.js";
import { isUnfinished } from "../report/overview.js";
import type { CheckState, Finding, Report } from "../report/schema.js";
import { emptyReport, verdictOf, worstFirst } from "../report/verdict.js";
import { UserError, messageOf } from "../support/errors.js";

export function describeFailure(error: unknown): string {
  if (error instanceof UserError) return error.message;
  const origin = error instanceof Error ? /^\s+(at .*)$/m.exec(error.stack ?? "")?.[1] : undefined;
  return `Unexpected failure: ${messageOf(error)}${origin === undefined ? "" : ` (${origin})`}`;
}

/** A check that throws is an `error` in the report, and the others go on. */
export async function attempt(check: () => Promise<CheckResult>, advisory = false): Promise<CheckResult> {
  const result = await check().catch((error: unknown): CheckResult => ({
    state: { status: "error", reason: describeFailure(error) },
  }));
  return advisory && result.state?.status === "error"
    ? { ...result, state: { ...result.state, advisory } }
    : result;
}

function stateOf({ state, blockers = [] }: CheckResult): CheckState {
  if (state?.status === "error") return state;
  return blockers.length > 0 ? { ...state, status: "fail" } : (state ?? { status: "pass" });
}

/** A later check may give a finding again, with what it has learnt about it. */
function withFindings(known: Finding[], given: Finding[], check: string): Finding[] {
  const byFingerprint = new Map(known.map((finding) => [finding.fingerprint, finding]));
  for (const finding of given) {
    byFingerprint.set(finding.fingerprint, {
      ...finding,
      check: byFingerprint.get(finding.fingerprint)?.check ?? check,
    });
  }
  return [...byFingerprint.values()];
}

export function assembleReport(results: ReadonlyMap<string, CheckResult>): Report {
  const report = emptyReport();
  for (const [check, result] of results) {
    report.checks[check] = stateOf(result);
    report.blockers = report.blockers.concat(result.blockers ?? []);
    report.findings = withFindings(report.findings, result.findings ?? [], check);
    report.suppressions = report.suppressions.concat(result.suppressions ?? []);
    report.notes = report.notes.concat((result.notes ?? []).map((note) => ({ check, ...note })));
    report.tools = { ...report.tools, ...result.tools };
    if (result.gas) report.gas = result.gas;
    if (result.mutation) report.mutation = result.mutation;
    if (result.coverage) report.coverage = result.coverage;
    if (result.proofCoverage) report.proofCoverage = result.proofCoverage;
    if (result.specs) report.specs = result.specs;
    if (result.proofs) report.proofs = (report.proofs ?? []).concat(result.proofs);
  }
  report.findings.sort(worstFirst);
  return { ...report, verdict: verdictOf(report) };
}

/** Whatever has no file to show which project it is about says so in words. */
function attributed(report: Report, project: string): Report {
  const named = (text: string): string => `In ${project === "" ? "the root" : `\`${project}\``}: ${text}`;
  const checks = Object.entries(report.checks).map(([name, check]) => {
    const reason = isUnfinished(check) && check.reason !== undefined ? named(check.reason) : check.reason;
    return [name, { ...check, reason }] as const;
  });
  return {
    ...report,
    checks: Object.fromEntries(checks),
    notes: report.notes.map((note) =>
      note.file === undefined ? { ...note, message: named(note.message) } : note,
    ),
    blockers: report.blockers.map((blocker) =>
      blocker.file === undefined ? { ...blocker, message: named(blocker.message) } : blocker,
    ),
  };
}

/** The reports of several projects as one. */
export function combineReports(reports: [Report, ...Report[]]): Report {
  if (reports.length === 1) return reports[0];
  const [first, ...others] = reports;
  const named = (report: Report): Report => attributed(report, report.change?.project ?? "");
  return mergeReports([named(first), ...others.map(named)]);
}
