import type { RuleDescription } from "../checks/findings/description.js";
import { indent } from "../report/text/style.js";
import { groupBy } from "../support/group.js";
import type { Colors } from "./terminal.js";

/** A rule with the config applied. */
export interface ListedRule extends RuleDescription {
  enabled: boolean;
}

function byGroup(rules: readonly ListedRule[]): [string, ListedRule[]][] {
  return [...groupBy(rules, ({ group }) => group)];
}

const grade = ({ severity, enabled }: ListedRule): string => (enabled ? severity : `${severity}, off`);

function paragraphsOf({ scenario, remedy, exclusions, slitherIds = [] }: ListedRule): [string, string][] {
  const parts: [string, string | undefined][] = [
    ["Why", scenario],
    ["What to do", remedy],
    ["Not reported", exclusions],
    ["Slither comments that also apply", slitherIds.map((id) => `\`${id}\``).join(", ")],
  ];
  return parts.filter((part): part is [string, string] => Boolean(part[1]));
}

/** Without the indentation and the blank ends that come from writing it in a template literal. */
function dedent(code: string): string {
  const lines = code
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const margin = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(margin)).join("\n");
}

function examplesOf({ examples }: ListedRule): [string, string][] {
  const parts: [string, string | undefined][] = [
    ["Before the change", examples?.before],
    ["Reported", examples?.bad],
    ["Put right", examples?.good],
  ];
  return parts.flatMap(([title, code]) => (code ? [[title, dedent(code)] as [string, string]] : []));
}

export function textList(rules: readonly ListedRule[], { bold, dim }: Colors): string {
  const idWidth = Math.max(...rules.map(({ id }) => id.length));
  const gradeWidth = Math.max(...rules.map((rule) => grade(rule).length));
  const row = (rule: ListedRule): string =>
    `  ${rule.id.padEnd(idWidth)}  ${dim(grade(rule).padEnd(gradeWidth))}  ${rule.summary}`;
  const groups = byGroup(rules).map(([name, members]) => [bold(name), ...members.map(row)].join("\n"));
  return [...groups, dim("Run `solassay rules ID` for one rule's reasons and examples.")].join("\n\n");
}

export function textPage(rule: ListedRule, { bold }: Colors): string {
  const wrapped = (text: string): string => text.replace(/(.{1,96})(?: |$)/g, "$1\n").trimEnd();
  return [
    `${bold(rule.id)} (${grade(rule)})\n${rule.summary}`,
    ...paragraphsOf(rule).map(([title, text]) => `${bold(title)}\n${indent(wrapped(text))}`),
    ...examplesOf(rule).map(([title, code]) => `${bold(title)}\n${indent(code)}`),
  ].join("\n\n");
}

export function markdownPage(rule: ListedRule): string {
  const language = rule.examples?.language ?? "solidity";
  return [
    `### ${rule.id}`,
    `${rule.summary.replace(/\.?$/, ".")} Severity: ${grade(rule)}.`,
    ...paragraphsOf(rule).map(([title, text]) => `**${title}.** ${text}`),
    ...examplesOf(rule).map(([title, code]) => `${title}:\n\n\`\`\`${language}\n${code}\n\`\`\``),
  ].join("\n\n");
}

export function markdownList(rules: readonly ListedRule[]): string {
  const row = (rule: ListedRule): string =>
    `| [\`${rule.id}\`](#${rule.id}) | ${rule.group} | ${grade(rule)} | ${rule.summary.replaceAll("|", "\\|")} |`;
  const groups = byGroup(rules);
  const rows = groups.flatMap(([, members]) => members.map(row));
  return [
    "# Rules",
    ["| Rule | Group | Severity | Finds |", "| --- | --- | --- | --- |", ...rows].join("\n"),
    ...groups.flatMap(([name, members]) => [`## ${name}`, ...members.map(markdownPage)]),
  ].join("\n\n");
}
