import { coverageGaps, coverageSummary } from "../parts/coverage.js";
import type { Report } from "../schema.js";
import { place, section, type TextOptions } from "./style.js";

export function coverageSections({ coverage }: Report, options: TextOptions): string[] {
  if (!coverage?.lines.length) return [];
  const gaps = coverageGaps(coverage).map((gap) => `${place(gap, options)}  ${gap.text}`);
  return [section("Coverage", [`${coverageSummary(coverage)}.`, ...gaps], options)];
}
