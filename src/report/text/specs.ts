import { casesOf, tallyOf, worstResultsFirst, type RuleResult } from "../parts/specs.js";
import type { Report } from "../schema.js";
import { printable } from "./printable.js";
import { lines, place, section, verbatim, type TextOptions } from "./style.js";

function resultItem(result: RuleResult, options: TextOptions): string {
  const { green, red, yellow } = options.colors;
  const paint = result.status === "verified" ? green : result.status === "violated" ? red : yellow;
  return lines(
    `${paint(result.status.padEnd(8))}  ${printable(result.rule)}  ${place(result, options)}`.trimEnd(),
    verbatim(lines(casesOf(result, String), result.message), options),
  );
}

export function specsSections({ specs }: Report, options: TextOptions): string[] {
  if (!specs) return [];
  const title = `Certora run: ${tallyOf(specs)}`;
  const items = worstResultsFirst(specs).map((result) => resultItem(result, options));
  return [section(title, items, options) || title];
}
