import { groupBy } from "../../support/group.js";
import { listOf, plural } from "../../support/text.js";
import { memberName } from "../gas-rows.js";
import { formatNumber } from "../numbers.js";
import type { Evidence, Finding, Fix, Severity } from "../schema.js";
import { block, code, fenced, prose } from "./escape.js";
import { fold, paragraphs, words } from "./layout.js";
import type { MarkdownOptions } from "./options.js";
import { lineOf, placeOf } from "./place.js";

const BADGES: Record<Severity, string> = {
  high: "🔴 **High**",
  medium: "🟠 **Medium**",
  low: "🟡 **Low**",
  gas: "⛽ **Gas waste**",
  info: "🔵 **Info**",
};

const EVIDENCE: Record<Evidence["status"], string> = {
  reproduced: "**Reproduced on Forge.**",
  "not-reproduced": "**Not reproduced**, which does not clear the finding.",
  "not-reached": "**Not reached** by any test, so not tried.",
};

const MAX_STATE_SHOWN = 5;
const MAX_ALIKE_NAMED = 5;

function title({ severity, rule, tool }: Finding): string {
  return words(BADGES[severity], code(rule), tool !== undefined && `(${prose(tool)})`);
}

function evidenceLine({ status, summary, test, gasLimits, stateChanged = [] }: Evidence): string {
  if (summary !== undefined) return words(EVIDENCE[status], prose(summary));
  const state = stateChanged.slice(0, MAX_STATE_SHOWN).map(code);
  if (stateChanged.length > state.length) state.push(plural(stateChanged.length - state.length, "other"));
  return words(
    EVIDENCE[status],
    test !== undefined && `Test: ${code(memberName(test))}.`,
    gasLimits &&
      `Gas limits ${formatNumber(gasLimits.from)} to ${formatNumber(gasLimits.to)} starve the call.`,
    state.length > 0 && `Left changed: ${state.join(", ")}.`,
  );
}

function savingLine({ gasSaved, measuredIn, unmeasured }: Fix, severity: Severity): string {
  if (gasSaved !== undefined) {
    const where = measuredIn === undefined ? "" : ` in ${code(memberName(measuredIn))}`;
    return `💡 The fix saves ${formatNumber(gasSaved)} gas${where} (measured; it breaks no test).`;
  }
  if (unmeasured !== undefined) return `💡 The fix is unmeasured: ${prose(unmeasured)}`;
  return severity === "gas" ? "💡 The fix is unmeasured." : "";
}

function support({ detail, evidence, fix, severity }: Finding): string {
  return paragraphs(
    detail !== undefined && block(detail),
    evidence && evidenceLine(evidence),
    fix && savingLine(fix, severity),
  );
}

function foldedFix(finding: Finding, options: MarkdownOptions): string {
  const suggestion = finding.fix?.suggestion;
  if (suggestion === undefined) return "";
  const lines = plural(suggestion.endLine - suggestion.line + 1, "line");
  const where = `${lines} at ${placeOf({ file: finding.file, line: suggestion.line }, options)}`;
  const body =
    suggestion.text === ""
      ? `Delete ${where}.`
      : paragraphs(`Replace ${where} with:`, block(suggestion.text, "solidity"));
  return fold("Suggested fix", body);
}

/** A finding as an item of the review's lists. */
export function findingItem(finding: Finding, options: MarkdownOptions): string {
  return paragraphs(
    `${title(finding)} in ${placeOf(finding, options)}: ${prose(finding.message)}`,
    support(finding),
    !options.suggestedInline?.has(finding.fingerprint) && foldedFix(finding, options),
  );
}

const SUBJECT = /`[^`]+`/;

/** Findings with the same key differ only in their line and in the first thing that they name. */
function likeness(finding: Finding): Finding | string {
  const { rule, severity, tool, file, message, detail, evidence, fix } = finding;
  if (detail !== undefined || evidence || fix) return finding;
  return JSON.stringify([rule, severity, tool, file, message.replace(SUBJECT, "")]);
}

/** The items for some findings, with those that say the same of one file as one. */
export function groupedFindingItems(findings: Finding[], options: MarkdownOptions): string[] {
  return [...groupBy(findings, likeness).values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const subjectsDiffer = others.some(({ message }) => message !== first.message);
    const named = others.map(({ file, line, message }) => {
      const [subject, place] = [SUBJECT.exec(message)?.[0], lineOf({ file, line }, options)];
      if (subject === undefined || !subjectsDiffer) return place;
      return words(prose(subject), line !== first.line && `(${place})`);
    });
    return words(
      findingItem(first, options),
      named.length > 0 && `Likewise ${listOf(named, MAX_ALIKE_NAMED)}.`,
    );
  });
}

/** A finding as a comment on its own lines. `replacement` becomes a one-click suggestion for them. */
export function findingComment(finding: Finding, replacement?: string): string {
  return paragraphs(
    `${title(finding)}: ${prose(finding.message)}`,
    support(finding),
    replacement !== undefined && fenced(replacement, "suggestion"),
  );
}
