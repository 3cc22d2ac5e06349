import * as z from "zod";
import { position } from "./position.js";

/** Worst first. `vacuous` is a failed sanity check. */
export const OUTCOMES = ["violated", "vacuous", "timeout", "unknown", "verified"] as const;

/** What the Certora Prover said of one rule or invariant. */
const ruleResult = z.object({
  rule: z.string(),
  /** The worst among its methods and steps. */
  status: z.enum(OUTCOMES),
  /** The methods and steps that have that status, unless it is `verified`. */
  cases: z.array(z.string()).optional(),
  /** That of the assertion that failed. */
  message: z.string().optional(),
  file: z.string().optional(),
  line: position.optional(),
});

export const specs = z.object({ results: z.array(ruleResult) });

export type RuleResult = z.infer<typeof ruleResult>;
export type SpecsReport = z.infer<typeof specs>;

/** Such as "1 violated, 12 verified". */
export function tallyOf({ results }: SpecsReport): string {
  const counts = OUTCOMES.map(
    (outcome) => [results.filter(({ status }) => status === outcome).length, outcome] as const,
  );
  return (
    counts.flatMap(([count, outcome]) => (count > 0 ? `${count} ${outcome}` : [])).join(", ") ||
    "no rule was run"
  );
}

export function worstResultsFirst({ results }: SpecsReport): RuleResult[] {
  return results.toSorted((a, b) => OUTCOMES.indexOf(a.status) - OUTCOMES.indexOf(b.status));
}

/** The first few of the failing cases, and how many more there are. */
export function casesOf({ cases = [] }: RuleResult, show: (name: string) => string): string {
  const shown = cases.slice(0, 3).map(show).join(", ");
  return cases.length > 3 ? `${shown} and ${cases.length - 3} more` : shown;
}
