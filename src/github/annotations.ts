import { blockerIdOf } from "../report/proof-summary.js";
import { brokenRules, entryText } from "../report/rule-entries.js";
import type { Blocker, Report, Severity } from "../report/schema.js";
import { openBlockers, worstFirst } from "../report/verdict.js";
import type { Lines, Placement } from "./placement.js";

export interface Annotation {
  /** `failure` is for what blocks, and nothing else. */
  level: "failure" | "warning" | "notice";
  title: string;
  message: string;
  lines: Lines;
}

const LEVELS: Record<Severity, Annotation["level"]> = {
  high: "warning",
  medium: "warning",
  low: "notice",
  gas: "notice",
  info: "notice",
};

const TITLES: Record<Blocker["kind"], string> = {
  finding: "Finding",
  gas: "Gas regression",
  size: "Contract size",
  test: "Failing test",
  build: "Build error",
  score: "Score",
  proof: "Proof",
};

function sentences(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join("\n");
}

/** Everything in the report that has a line, on the head commit's lines, worst first. */
export function annotationsOf(report: Report, placement: Placement): Annotation[] {
  const open = openBlockers(report);
  const blocking = new Set(open.map(({ id }) => id));
  const causes = report.gas?.causes.filter(({ saving }) => !saving) ?? [];
  const broken = brokenRules(report);
  const explained = new Set([
    ...causes.flatMap(({ id, tests }) => [id, ...tests].map((row) => `gas:${row}`)),
    ...broken.flatMap(({ rows }) => rows.map(blockerIdOf)),
  ]);

  const blockers = open.flatMap(({ id, kind, file, line, message, detail }): Annotation[] => {
    if (kind === "finding" || explained.has(id) || file === undefined) return [];
    const lines = { file, line: line ?? 1, endLine: line ?? 1 };
    return [{ level: "failure", title: TITLES[kind], message: sentences(message, detail), lines }];
  });
  const findings = report.findings.toSorted(worstFirst).map((finding): Annotation => ({
    level: blocking.has(finding.fingerprint) ? "failure" : LEVELS[finding.severity],
    title: `${finding.rule} (${[finding.severity, finding.tool].filter(Boolean).join(", ")})`,
    message: sentences(finding.message, finding.evidence?.summary),
    lines: finding,
  }));
  const gas = causes.map((cause): Annotation => {
    const blocks = cause.blocking && [cause.id, ...cause.tests].some((id) => blocking.has(`gas:${id}`));
    return { level: blocks ? "failure" : "notice", title: "Gas", message: cause.message, lines: cause };
  });
  const rules = broken.flatMap((entry): Annotation[] => {
    const { file, line = 1 } = entry.lead.proof;
    if (file === undefined) return [];
    const level = entry.rows.some((row) => blocking.has(blockerIdOf(row))) ? "failure" : "warning";
    return [
      { level, title: "Certora rule", message: entryText(entry), lines: { file, line, endLine: line } },
    ];
  });

  const order = ["failure", "warning", "notice"];
  return [...blockers, ...rules, ...findings, ...gas]
    .toSorted((a, b) => order.indexOf(a.level) - order.indexOf(b.level))
    .map((annotation) => {
      const { file, line, endLine } = annotation.lines;
      const first = { file, line, endLine: line };
      const lines = placement.onHead({ file, line, endLine }) ?? placement.onHead(first) ?? first;
      return { ...annotation, lines };
    });
}
