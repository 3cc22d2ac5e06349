// What a review says of Certora rules: one entry for each cause.
import { groupBy } from "../support/group.js";
import { listOf } from "../support/text.js";
import type { Proof } from "./parts/proofs.js";
import { needsAttention } from "./proof-summary.js";
import { changeOf, holds, isNews, nameOf, ruleGroups, ruleProofs, type RuleGroup } from "./rule-proofs.js";
import type { Report } from "./schema.js";

const NAMED_IN_AN_ENTRY = 4;

export interface RuleEntry {
  lead: RuleGroup;
  /** The rules that have the same result for the same cause. */
  others: RuleGroup[];
  rows: Proof[];
}

/** An edit is the cause of a verdict. A doubt has its own reason, wherever it is met. */
function causeOf({ status, base, reason, file, line }: Proof): string {
  const cause = status === "unknown" ? [reason] : [file, line];
  return JSON.stringify([status, holds(base) || base, ...cause]);
}

/** Worst first. */
export function ruleEntries(proofs: readonly Proof[]): RuleEntry[] {
  const ordered = ruleGroups(proofs).flatMap(({ rows }) => rows);
  return [...groupBy(ordered, causeOf).values()].flatMap((rows) => {
    const [lead, ...others] = ruleGroups(rows);
    return lead ? { lead, others, rows } : [];
  });
}

/** The rules that a change breaks or makes vacuous, which are worth a remark on its lines. */
export function brokenRules(report: Report): RuleEntry[] {
  return ruleEntries(ruleProofs(report).filter((proof) => needsAttention(proof) && isNews(proof)));
}

/** "Likewise `noFreeMoney` and `solvent`.", or nothing. */
export function likewise({ lead, others }: RuleEntry): string {
  const names = others.map((group) => nameOf(group, { withMethods: group.rule === lead.rule }));
  return names.length === 0 ? "" : `Likewise ${listOf([...new Set(names)], NAMED_IN_AN_ENTRY)}.`;
}

/** For a place that shows no Markdown. */
export function entryText(entry: RuleEntry): string {
  const { state = [], calls = [], summary } = entry.lead.proof.counterexample ?? {};
  return [
    changeOf(entry.lead),
    state.length > 0 && `Given ${listOf(state, NAMED_IN_AN_ENTRY)}:`,
    ...calls,
    summary,
    likewise(entry),
  ]
    .filter(Boolean)
    .join("\n");
}
