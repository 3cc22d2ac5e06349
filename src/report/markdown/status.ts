import { plural } from "../../support/text.js";
import type { CheckState, Report } from "../schema.js";
import { openBlockers } from "../verdict.js";
import { block, clip, code, prose } from "./escape.js";
import { paragraphs, present, words } from "./layout.js";
import type { MarkdownOptions } from "./options.js";
import { PRIORITY, bulletSection, type Section } from "./section.js";

const MAX_NAME = 100;

function isUnfinished(check: CheckState): boolean {
  return check.status === "error" || check.incomplete === true;
}

/** The verdict in a few words, with none of the users' text. */
export function verdictWords(report: Report): string {
  if (report.verdict === "error") return "could not finish, so this change is not cleared";
  if (report.verdict === "fail") return "this change is blocked";
  if (Object.values(report.checks).some(isUnfinished)) return "passed, but not everything was checked";
  return report.blockers.length > openBlockers(report).length ? "passed, with blockers accepted" : "passed";
}

export function headline(report: Report, { id }: MarkdownOptions): string {
  const passed = Object.values(report.checks).some(isUnfinished) ? "⚠️" : "✅";
  const icon = { pass: passed, fail: "❌", error: "⚠️" }[report.verdict];
  return `### ${icon} ${words("Solassay", id && `(${code(clip(id, MAX_NAME))})`)}: ${verdictWords(report)}`;
}

/** A sentence, or a first line with the rest verbatim below it. */
export function explanation(text: string): string {
  const [first = "", ...rest] = text.trim().split("\n");
  return paragraphs(prose(first), rest.length > 0 && block(rest.join("\n")));
}

function wasRun(check: CheckState | undefined): boolean {
  return check !== undefined && check.status !== "skipped" && !isUnfinished(check);
}

function gasSentence({ gas, checks }: Report): string {
  const check = checks.gas;
  if (check?.status === "skipped" && !check.incomplete) {
    return check.reason === undefined
      ? "Gas was not measured."
      : `Gas was not measured: ${prose(check.reason)}`;
  }
  if (!gas?.compared || !wasRun(check)) return "";
  const compared = gas.tests.filter(({ base, head }) => base !== null && head !== null);
  if (compared.length === 0) return "No test has a gas figure on both sides to compare.";
  const moved = compared.filter(({ base, head }) => base !== head).length;
  const tests = plural(compared.length, "test");
  return moved === 0 ? `Gas is unchanged in ${tests}.` : `Gas moved in ${moved} of ${tests}.`;
}

/** What was looked at, in one line. It claims nothing for a check that did not run. */
export function overview(report: Report): string {
  if (report.error !== undefined) return explanation(report.error);
  const noun = report.change ? "new finding" : "finding";
  const files = report.change && plural(report.change.solidityFilesChanged, "changed Solidity file");
  const count = report.findings.length === 0 ? `No ${noun}s` : plural(report.findings.length, noun);
  const idle = report.change?.solidityFilesChanged === 0 ? "No Solidity file changed." : "";
  const claimsFindings = report.findings.length > 0 || (wasRun(report.checks.detect) && !idle);
  return words(
    claimsFindings ? `${words(count, files && !idle && `in ${files}`)}.` : idle,
    gasSentence(report),
  );
}

export function uncheckedSection(report: Report, options: MarkdownOptions): Section {
  const items = Object.entries(report.checks)
    .filter(([, check]) => isUnfinished(check))
    .map(([name, check]) => {
      const state = check.status === "error" ? "could not run" : "is incomplete";
      const weight = check.status === "error" && check.advisory && "(advisory, so the verdict stands)";
      return `${words(code(name), state, weight)}: ${explanation(check.reason ?? "no reason was given.")}`;
    });
  return bulletSection("Not checked", PRIORITY.verdict, items, options);
}

export function footer({ change, tools }: Report, options: MarkdownOptions): string {
  const short = (commit: string): string => code(commit.slice(0, 7));
  const version = (tool: string, number?: string): string | false =>
    number !== undefined && `${tool} ${prose(clip(number, MAX_NAME))}`;
  const parts = present([
    change && `${short(options.commit ?? change.head)} against ${short(change.base)}`,
    version("Solassay", tools.solassay),
    version("Forge", tools.forge),
    version("solc", tools.solc),
    options.fullReportUrl && `[Full report](${options.fullReportUrl})`,
  ]);
  return `<sub>${parts.join(" · ")}</sub>`;
}
