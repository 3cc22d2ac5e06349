import type { Finding, Report } from "../../src/report/schema.js";
import { emptyReport, verdictOf } from "../../src/report/verdict.js";

export function finding(fields: Partial<Finding> = {}): Finding {
  const place = { file: "src/A.sol", line: 3, endLine: 3 };
  return {
    rule: "tx-origin",
    severity: "high",
    message: "It trusts `tx.origin`.",
    fingerprint: "a",
    ...place,
    ...fields,
  };
}

/** A review of one changed file, with the verdict that its fields call for. */
export function reviewReport(fields: Partial<Report> = {}): Report {
  const change = {
    base: "a".repeat(40),
    head: "b".repeat(40),
    project: "",
    filesChanged: 1,
    solidityFilesChanged: 1,
  };
  const report: Report = { ...emptyReport(), change, checks: { detect: { status: "pass" } }, ...fields };
  return { ...report, verdict: verdictOf(report) };
}

export function gasPart(fields: Partial<Report["gas"]> = {}): Report["gas"] {
  return { compared: true, tests: [], functions: [], contracts: [], sections: [], causes: [], ...fields };
}
