import { plural } from "../../support/text.js";
import { casesOf, tallyOf, worstResultsFirst, type RuleResult } from "../parts/specs.js";
import type { Report } from "../schema.js";
import { code, prose } from "./escape.js";
import { fold, present, table } from "./layout.js";
import type { MarkdownOptions } from "./options.js";
import { placeOf } from "./place.js";
import { PRIORITY, fixedSection, listingSection, type Section } from "./section.js";

const LABELS: Record<RuleResult["status"], string> = {
  violated: "❌ violated",
  vacuous: "⚠️ vacuous",
  timeout: "⚠️ timeout",
  unknown: "⚠️ unknown",
  verified: "✅ verified",
};

const COLUMNS = ["Rule", "Result", "Where", "Detail"].map((title) => ({ title }));

export function specsSections({ specs }: Report, options: MarkdownOptions): Section[] {
  if (!specs) return [];
  const row = (result: RuleResult): string[] => [
    code(result.rule),
    LABELS[result.status],
    placeOf(result, options),
    present([casesOf(result, code), result.message !== undefined && prose(result.message)]).join(": "),
  ];
  const draw = (items: RuleResult[]): string => table(COLUMNS, items.map(row));
  const results = worstResultsFirst(specs);
  const verified = results.filter(({ status }) => status === "verified");
  const frame = (body: string): string => fold(plural(verified.length, "verified rule"), body);
  return [
    fixedSection(`#### Certora run: ${tallyOf(specs)}`),
    listingSection(
      { priority: PRIORITY.result, items: results.filter(({ status }) => status !== "verified"), draw },
      options,
    ),
    listingSection({ priority: PRIORITY.detail, items: verified, draw, frame, visible: Infinity }, options),
  ];
}
