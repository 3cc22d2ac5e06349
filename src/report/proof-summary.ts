import { plural } from "../support/text.js";
import type { Proof } from "./parts/proofs.js";
import type { Report } from "./schema.js";

export const WORST_FIRST: Proof["status"][] = ["refuted", "vacuous", "unknown", "bounded", "proved"];

/** The proofs of tests and invariants, worst first. */
export function testProofs({ proofs = [] }: Report): Proof[] {
  return proofs
    .filter(({ kind }) => kind === "test" || kind === "invariant")
    .toSorted((a, b) => WORST_FIRST.indexOf(a.status) - WORST_FIRST.indexOf(b.status));
}

export function needsAttention({ status }: Proof): boolean {
  return status === "refuted" || status === "vacuous";
}

/** The id of the blocker that it gives, where its result blocks. */
export function blockerIdOf({ kind, status, subject }: Proof): string {
  return kind === "equivalence" ? `equivalence:${subject}` : `proof:${status}:${subject}`;
}

export function tally(proofs: readonly Proof[], noun: string, proved: string): string {
  const wording = {
    proved,
    bounded: "within bounds",
    refuted: "refuted",
    vacuous: "vacuous",
    unknown: "unknown",
  };
  const counts = Object.entries(wording)
    .map(([status, words]) => ({ words, count: proofs.filter((proof) => proof.status === status).length }))
    .filter(({ count }) => count > 0);
  const parts = counts.map(
    ({ words, count }, index) => `${index === 0 ? plural(count, noun) : count} ${words}`,
  );
  return parts.length === 0 ? "" : `${parts.join(", ")}.`;
}

/** "14 fuzz tests proved for all inputs, 2 within bounds, 3 unknown." */
export function proofSummary(proofs: readonly Proof[]): string {
  const ofKind = (wanted: Proof["kind"]): Proof[] => proofs.filter(({ kind }) => kind === wanted);
  return [
    tally(ofKind("test"), "fuzz test", "proved for all inputs"),
    tally(ofKind("invariant"), "invariant", "proved for all sequences"),
  ]
    .filter(Boolean)
    .join(" ");
}

/** What follows a test's name in a list of those that need attention. */
export function complaintOf({ status, reason, counterexample }: Proof): string {
  return counterexample?.summary ?? `${status === "vacuous" ? "Vacuous" : "Refuted"}: ${reason ?? ""}.`;
}
