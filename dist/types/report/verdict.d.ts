import { type Blocker, type Finding, type Report, type Severity, type Verdict } from "./schema.js";
export declare function openBlockers(report: Pick<Report, "blockers">): Blocker[];
/** A blocking check that broke outranks a failure: what it would have found is unknown. */
export declare function verdictOf(report: Pick<Report, "error" | "checks" | "blockers">): Verdict;
export declare function severityRank(severity: Severity): number;
export declare function worstFirst(a: Finding, b: Finding): number;
/** The findings at or above `failOn`, as blockers. */
export declare function findingBlockers(check: string, findings: Finding[], failOn: Severity | "none"): Blocker[];
export declare function emptyReport(): Report;
export declare function errorReport(error: string): Report;
