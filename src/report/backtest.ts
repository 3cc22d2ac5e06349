import { plural } from "../support/text.js";
import { code, prose } from "./markdown/escape.js";
import { paragraphs, table } from "./markdown/layout.js";
import { isUnfinished, overviewOf } from "./overview.js";
import type { Report, Verdict } from "./schema.js";
import { printable } from "./text/printable.js";
import { indent, lines, sentence, type TextOptions } from "./text/style.js";

/** The review of one past commit against its parent. */
export interface BacktestRow {
  commit: string;
  subject: string;
  verdict: Verdict;
  /** Plain text with code between backticks. */
  why: string;
  seconds: number;
  /** How long it took until the checks that block had their verdict. */
  gateSeconds: number;
  report: Report;
}

export interface Backtest {
  schemaVersion: 1;
  commits: BacktestRow[];
}

const WORDS: Record<Verdict, string> = { pass: "pass", fail: "blocked", error: "error" };
const firstLine = (text: string): string => text.split("\n")[0] ?? "";
const duration = (seconds: number): string => `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`;

/** The reason for a verdict, in a line. */
export function whyOf(report: Report): string {
  const unfinished = Object.entries(report.checks)
    .filter(([, check]) => isUnfinished(check))
    .sort(
      ([, a], [, b]) =>
        Number(b.status === "error" && !b.advisory) - Number(a.status === "error" && !a.advisory),
    )
    .map(([name, { reason = "" }]) => `\`${name}\`: ${firstLine(reason)}`);
  if (report.verdict === "error") return firstLine(report.error ?? unfinished[0] ?? "");
  const [first, ...others] = report.blockers;
  if (!first) return [overviewOf(report), ...unfinished].filter(Boolean).join(" ");
  return `${firstLine(first.message)}${others.length > 0 ? ` And ${plural(others.length, "more blocker")}.` : ""}`;
}

function summary({ commits }: Backtest): string {
  if (commits.length === 0) return "No commit there touches the project's Solidity.";
  const count = (wanted: Verdict): number => commits.filter(({ verdict }) => verdict === wanted).length;
  const errors = count("error") > 0 ? `, and ${count("error")} could not be reviewed` : "";
  return `Of ${plural(commits.length, "commit")}, ${count("fail")} would have been blocked${errors}.`;
}

export function backtestText(backtest: Backtest, options: TextOptions): string {
  const { colors } = options;
  const paints = { pass: colors.green, fail: colors.red, error: colors.yellow };
  const rows = backtest.commits.map(({ commit, subject, verdict, why, seconds }) =>
    lines(
      [
        commit.slice(0, 8),
        paints[verdict](WORDS[verdict].padEnd(7)),
        duration(seconds).padStart(6),
        printable(subject),
      ].join("  "),
      indent(sentence(why, options), 10),
    ),
  );
  return paragraphs(lines(...rows), colors.bold(summary(backtest)));
}

export function backtestMarkdown(backtest: Backtest): string {
  const columns = [
    ...["Commit", "Subject", "Verdict", "Why"].map((title) => ({ title })),
    { title: "Time", numeric: true },
  ];
  const rows = backtest.commits.map(({ commit, subject, verdict, why, seconds }) => [
    ...[code(commit.slice(0, 8)), prose(subject), WORDS[verdict], prose(why), duration(seconds)],
  ]);
  return paragraphs(summary(backtest), table(columns, rows));
}
