import { createHash } from "node:crypto";
import { plural } from "../../support/text.js";
import { statusCounts } from "../mutation-score.js";
import { SURVIVOR_ADVICE, shownSurvivors, survivorSentence, unreachedRuns } from "../mutation-survivors.js";
import type { MutantRow } from "../parts/mutation.js";
import type { Report } from "../schema.js";
import { block, prose } from "./escape.js";
import { bullets, paragraphs } from "./layout.js";
import type { MarkdownOptions } from "./options.js";
import { placeOf } from "./place.js";
import { PRIORITY, fixedSection, listingSection, type Section } from "./section.js";

function survivorItem(row: MutantRow, place: string): string {
  return paragraphs(place + prose(survivorSentence(row)), row.diff !== undefined && block(row.diff, "diff"));
}

/** The score itself is in the overview, so a change whose mutants are all caught adds nothing here. */
export function mutationSections(report: Report, options: MarkdownOptions): Section[] {
  const { mutation } = report;
  const { shown, hidden } = shownSurvivors(report);
  const runs = unreachedRuns(report);
  if (!mutation?.mutants.length || (shown.length + runs.length === 0 && !options.complete)) return [];
  const listing = (items: string[]): Section =>
    listingSection({ priority: PRIORITY.result, items, draw: bullets }, options);
  const more =
    hidden > 0 && `_${plural(hidden, "more survivor is", "more survivors are")} in the JSON report._`;
  return [
    fixedSection(
      paragraphs("#### Would the tests notice?", options.complete && `Mutants: ${statusCounts(mutation)}.`),
    ),
    listing([
      ...shown.map((row) => survivorItem(row, `${placeOf(row, options)}: `)),
      ...runs.map((run) => `${placeOf(run, options)}: ${prose(run.message)}`),
    ]),
    fixedSection(paragraphs(more, shown.length > 0 && SURVIVOR_ADVICE)),
  ];
}

interface MutantComment {
  id: string;
  file: string;
  line: number;
  endLine: number;
  markdown: string;
}

/** The same on the next push, wherever the line has moved. */
export function survivorId({ file, scope, diff = "" }: MutantRow): string {
  const content = JSON.stringify([file, scope, diff.replace(/\s/g, "")]);
  return `mutant-${createHash("sha256").update(content).digest("hex").slice(0, 16)}`;
}

/** The survivors that the review shows, as comments on their lines, the weightiest first. */
export function mutantComments(report: Report): MutantComment[] {
  return shownSurvivors(report).shown.map((row) => ({
    id: survivorId(row),
    file: row.file,
    line: row.line,
    endLine: row.line,
    markdown: paragraphs(survivorItem(row, ""), SURVIVOR_ADVICE),
  }));
}
