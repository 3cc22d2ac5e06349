import { coverageGaps } from "../parts/coverage.js";
import type { Report } from "../schema.js";
import type { MarkdownOptions } from "./options.js";
import { placeOf } from "./place.js";
import { PRIORITY, bulletSection, type Section } from "./section.js";

export function coverageSections({ coverage }: Report, options: MarkdownOptions): Section[] {
  if (!coverage) return [];
  const items = coverageGaps(coverage).map((gap) => `${placeOf(gap, options)}: ${gap.text}.`);
  return [bulletSection("Coverage", PRIORITY.context, items, options)];
}
