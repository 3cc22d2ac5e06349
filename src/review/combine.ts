import { mergeReports } from "../report/merge.js";
import { isUnfinished } from "../report/overview.js";
import type { Report } from "../report/schema.js";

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
