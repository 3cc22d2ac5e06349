import type { Note, Report, Suppression } from "../schema.js";
import { worstFirst } from "../verdict.js";
import { acceptedSections, blockerSections, repeatedFindings } from "./blockers.js";
import { behaviourSections } from "./behaviour.js";
import { coverageSections } from "./coverage.js";
import { mutationSections } from "./mutation.js";
import { proofsSections } from "./proofs.js";
import { rulesSections } from "./rules.js";
import { specsSections } from "./specs.js";
import { block, code, prose } from "./escape.js";
import { findingItem, groupedFindingItems } from "./finding.js";
import { gasSections } from "./gas.js";
import { paragraphs, words } from "./layout.js";
import type { MarkdownOptions } from "./options.js";
import { placeOf } from "./place.js";
import { PRIORITY, bulletSection, fit, fixedSection, type Section } from "./section.js";
import { footer, headline, overview, tallies, uncheckedSection } from "./status.js";

function findingsSection(report: Report, options: MarkdownOptions): Section {
  const blocking = new Set(report.blockers.filter(({ kind }) => kind === "finding").map(({ id }) => id));
  const repeated = new Set(options.complete ? [] : repeatedFindings(report, report.blockers));
  const rest = report.findings
    .filter((finding) => !blocking.has(finding.fingerprint) && !repeated.has(finding))
    .toSorted(worstFirst);
  const items =
    options.complete || !report.change
      ? rest.map((finding) => findingItem(finding, options))
      : groupedFindingItems(rest, options);
  return bulletSection(blocking.size > 0 ? "Other findings" : "Findings", PRIORITY.result, items, options);
}

function suppressionItem(suppression: Suppression, options: MarkdownOptions): string {
  const rules = suppression.rules.length === 0 ? "Every rule" : code(suppression.rules.join(", "));
  const reason = suppression.reason ? prose(suppression.reason) : "no reason is given.";
  return `${rules} in ${placeOf(suppression, options)}: ${reason}`;
}

function noteItem(note: Note, options: MarkdownOptions): string {
  const place = placeOf(note, options);
  return paragraphs(
    words(note.level === "warning" && "⚠️", prose(note.message), place && `(${place})`),
    note.detail !== undefined && block(note.detail),
  );
}

/** The review from top to bottom. A section with no items renders as nothing. */
function sections(report: Report, options: MarkdownOptions): Section[] {
  const { fixed = [], problems = [] } = options;
  const suppressions = report.suppressions.map((suppression) => suppressionItem(suppression, options));
  const notes = report.notes
    .toSorted((a, b) => Number(b.level === "warning") - Number(a.level === "warning"))
    .map((note) => noteItem(note, options));
  const behaviour = behaviourSections(report, options);
  const [unchecked, blockers] = [uncheckedSection(report, options), blockerSections(report, options)];
  const body = [
    ...(report.verdict === "error" ? [unchecked, ...blockers] : [...blockers, unchecked]),
    ...acceptedSections(report, options),
    bulletSection("Fixed since the last run", PRIORITY.context, fixed.map(prose), options),
    ...rulesSections(report, options),
    findingsSection(report, options),
    ...gasSections(report, options),
    ...behaviour,
    ...proofsSections(report, options),
    ...mutationSections(report, options),
    ...coverageSections(report, options),
    ...specsSections(report, options),
    bulletSection("Suppressions added", PRIORITY.result, suppressions, options),
    bulletSection("Notes", PRIORITY.context, notes, options),
    bulletSection("Trouble with GitHub", PRIORITY.context, problems.map(prose), options),
  ];
  // The tallies must neither push what blocks down the page, nor add a line to a clean review.
  const tally = tallies(report, behaviour.length > 0);
  const isLong = report.error !== undefined || body.some(({ items }) => items > 0);
  return [
    fixedSection(headline(report, options)),
    fixedSection(words(overview(report, options), !isLong && tally)),
    ...body,
    fixedSection(isLong && tally !== "" ? `---\n\n${tally}` : ""),
    fixedSection(footer(report, options)),
  ];
}

/** The report as GitHub-flavoured Markdown. */
export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  return fit(sections(report, options), options.limit ?? Infinity);
}
