import { plural } from "../support/text.js";
import { joinRows, mergeParts } from "./merge-rows.js";
import { scoreBlockers } from "./mutation-score.js";
import type { Blocker, CheckState, Report } from "./schema.js";
import { verdictOf, worstFirst } from "./verdict.js";

function gravity({ status, advisory }: CheckState): number {
  return { skipped: 0, pass: 1, fail: 3, error: advisory ? 2 : 4 }[status];
}

function joined(values: (string | undefined)[], separator: string): string | undefined {
  return [...new Set(values.filter(Boolean))].join(separator) || undefined;
}

function mergeCheck(states: [CheckState, ...CheckState[]]): CheckState {
  const worst = states.reduce((a, b) => (gravity(b) > gravity(a) ? b : a));
  const unfinished = states.filter((state) => state.incomplete || state.status === "error");
  if (unfinished.length === 0) return worst;
  const reasons = unfinished.map((state) => state.reason);
  const reason = joined(reasons, reasons.some((each) => each?.includes("\n")) ? "\n\n" : " ");
  return { ...worst, reason, incomplete: worst.status === "error" ? worst.incomplete : true };
}

function mergeChecks(reports: Report[]): Report["checks"] {
  const states = new Map<string, [CheckState, ...CheckState[]]>();
  for (const [name, state] of reports.flatMap(({ checks }) => Object.entries(checks))) {
    const earlier = states.get(name);
    states.set(name, earlier ? [...earlier, state] : [state]);
  }
  return Object.fromEntries([...states].map(([name, all]) => [name, mergeCheck(all)]));
}

const MAX_SHARDS_NAMED = 10;

/** Shards are counted for each project and check, so that one job's shard cannot stand in for another's. */
function missingShards(reports: Report[]): string[] {
  const series = new Map<string, { total: number; seen: Set<number> }>();
  for (const { shard, change, checks } of reports) {
    if (shard === undefined) continue;
    for (const name of ["", ...Object.keys(checks)]) {
      const key = JSON.stringify([change?.project, name, shard.total]);
      const entry = series.get(key) ?? { total: shard.total, seen: new Set() };
      if (shard.index <= shard.total) entry.seen.add(shard.index);
      series.set(key, entry);
    }
  }
  return [...series.values()].flatMap(({ total, seen }) => {
    if (seen.size === total) return [];
    const named: string[] = [];
    for (let index = 1; index <= total && named.length < MAX_SHARDS_NAMED; index++) {
      if (!seen.has(index)) named.push(`${index}/${total}`);
    }
    const count = total - seen.size;
    return [
      `${plural(count, "shard is", "shards are")} missing: ${named.join(", ")}${count > named.length ? ", …" : "."}`,
    ];
  });
}

function mergeChanges(reports: Report[]): Report["change"] {
  const changes = reports.flatMap(({ change }) => change ?? []);
  const [first] = changes;
  if (first === undefined) return undefined;
  return {
    ...first,
    project: changes.every(({ project }) => project === first.project) ? first.project : "",
    solidityFilesChanged: Math.max(...changes.map((change) => change.solidityFilesChanged)),
  };
}

const isMutationScore = ({ check, kind }: Blocker): boolean => check === "mutation" && kind === "score";

/** A shard sees only its share of the mutants, so each project's score is judged again on all of them. */
function rescored(reports: Report[]): Report[] {
  const scores = new Map(
    [...new Set(reports.map(({ change }) => change?.project))].map((project) => {
      const { mutation } = mergeParts(reports.filter(({ change }) => change?.project === project));
      return [project, mutation ? scoreBlockers(mutation) : []];
    }),
  );
  return reports.map((report) => {
    const check = report.checks.mutation;
    if (report.mutation === undefined || (check?.status !== "pass" && check?.status !== "fail"))
      return report;
    const score = scores.get(report.change?.project) ?? [];
    const blockers = [...report.blockers.filter((blocker) => !isMutationScore(blocker)), ...score];
    const status = blockers.some((blocker) => blocker.check === "mutation") ? "fail" : "pass";
    return { ...report, blockers, checks: { ...report.checks, mutation: { ...check, status } } };
  });
}

/** Several jobs' reports on one change as a single report. A missing shard makes it an error. */
export function mergeReports(given: [Report, ...Report[]]): Report {
  const reports = rescored(given);
  const versions = (tool: "forge" | "solc"): string | undefined =>
    joined(
      reports.map(({ tools }) => tools[tool]),
      ", ",
    );
  const merged = {
    schemaVersion: 1 as const,
    error: joined([...missingShards(reports), ...reports.map(({ error }) => error)], "\n"),
    tools: { solassay: given[0].tools.solassay, forge: versions("forge"), solc: versions("solc") },
    change: mergeChanges(reports),
    checks: mergeChecks(reports),
    blockers: joinRows(
      reports.map(({ blockers }) => blockers),
      ({ id }) => id,
      ({ figure }) => figure ?? 0,
    ),
    findings: joinRows(
      reports.map(({ findings }) => findings),
      ({ fingerprint }) => fingerprint,
      ({ evidence, fix }) => Number(Boolean(evidence)) + Number(fix?.gasSaved !== undefined),
    ).sort(worstFirst),
    suppressions: joinRows(
      reports.map(({ suppressions }) => suppressions),
      (suppression) => suppression,
    ),
    notes: joinRows(
      reports.map(({ notes }) => notes),
      (note) => note,
    ),
    ...mergeParts(reports),
  };
  return { ...merged, verdict: verdictOf(merged) };
}
