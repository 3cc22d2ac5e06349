import type { Blocker, Report } from "./schema.js";
import { openBlockers, verdictOf } from "./verdict.js";

export function isAcceptable({ kind }: Blocker): boolean {
  return kind !== "test" && kind !== "build";
}

/**
 * The report with exactly those blockers accepted for which `acceptor` names someone, and with the
 * checks' statuses and the verdict to match. Any acceptance that the report already claims is dropped.
 */
export function withAcceptance(report: Report, acceptor: (blocker: Blocker) => string | undefined): Report {
  const blockers = report.blockers.map((blocker) => ({
    ...blocker,
    acceptedBy: isAcceptable(blocker) ? acceptor(blocker) : undefined,
  }));
  const withBlockers = new Set(blockers.map(({ check }) => check));
  const failing = new Set(openBlockers({ blockers }).map(({ check }) => check));
  const checks = Object.fromEntries(
    Object.entries(report.checks).map(([name, check]) => {
      if (check.status === "error" || !withBlockers.has(name)) return [name, check];
      return [name, { ...check, status: failing.has(name) ? ("fail" as const) : ("pass" as const) }];
    }),
  );
  return { ...report, blockers, checks, verdict: verdictOf({ error: report.error, blockers, checks }) };
}
