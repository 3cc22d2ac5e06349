import { coverageGaps, coverageSummary } from "../parts/coverage.js";
import type { Report } from "../schema.js";
import { bullets } from "./layout.js";
import type { MarkdownOptions } from "./options.js";
import { placeOf } from "./place.js";
import { PRIORITY, fixedSection, listingSection, type Section } from "./section.js";

export function coverageSections({ coverage }: Report, options: MarkdownOptions): Section[] {
  if (!coverage?.lines.length) return [];
  const items = coverageGaps(coverage).map((gap) => `${placeOf(gap, options)}: ${gap.text}.`);
  return [
    fixedSection(`${items.length > 0 ? "#### Coverage\n\n" : ""}${coverageSummary(coverage)}.`),
    listingSection({ priority: PRIORITY.context, items, draw: bullets }, options),
  ];
}
