import { VERSION } from "../support/version.js";
import {
  SEVERITIES,
  type Blocker,
  type Finding,
  type Report,
  type Severity,
  type Verdict,
} from "./schema.js";

export function openBlockers(report: Pick<Report, "blockers">): Blocker[] {
  return report.blockers.filter((blocker) => blocker.acceptedBy === undefined);
}

/** A blocking check that broke outranks a failure: what it would have found is unknown. */
export function verdictOf(report: Pick<Report, "error" | "checks" | "blockers">): Verdict {
  const broken = Object.values(report.checks).some((check) => check.status === "error" && !check.advisory);
  if (report.error !== undefined || broken) return "error";
  return openBlockers(report).length > 0 ? "fail" : "pass";
}

export function severityRank(severity: Severity): number {
  return SEVERITIES.indexOf(severity);
}

export function worstFirst(a: Finding, b: Finding): number {
  return (
    severityRank(a.severity) - severityRank(b.severity) ||
    a.file.localeCompare(b.file, "en") ||
    a.line - b.line ||
    a.rule.localeCompare(b.rule, "en")
  );
}

/** The findings at or above `failOn`, as blockers. */
export function findingBlockers(check: string, findings: Finding[], failOn: Severity | "none"): Blocker[] {
  if (failOn === "none") return [];
  return findings
    .filter((finding) => severityRank(finding.severity) <= severityRank(failOn))
    .map(({ fingerprint, message, file, line }) => ({
      id: fingerprint,
      check,
      kind: "finding",
      message,
      file,
      line,
    }));
}

export function emptyReport(): Report {
  return {
    schemaVersion: 1,
    verdict: "pass",
    tools: { solassay: VERSION },
    checks: {},
    blockers: [],
    findings: [],
    suppressions: [],
    notes: [],
  };
}

export function errorReport(error: string): Report {
  return { ...emptyReport(), verdict: "error", error };
}
