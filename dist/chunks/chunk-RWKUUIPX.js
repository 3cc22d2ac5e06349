import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  plural
} from "./chunk-MBBPYVND.js";

// src/report/proof-summary.ts
var WORST_FIRST = ["refuted", "vacuous", "unknown", "bounded", "proved"];
function testProofs({ proofs = [] }) {
  return proofs.filter(({ kind }) => kind === "test" || kind === "invariant").toSorted((a, b) => WORST_FIRST.indexOf(a.status) - WORST_FIRST.indexOf(b.status));
}
function needsAttention({ status }) {
  return status === "refuted" || status === "vacuous";
}
function blockerIdOf({ kind, status, subject }) {
  return kind === "equivalence" ? `equivalence:${subject}` : `proof:${status}:${subject}`;
}
function tally(proofs, noun, proved) {
  const wording = {
    proved,
    bounded: "within bounds",
    refuted: "refuted",
    vacuous: "vacuous",
    unknown: "unknown"
  };
  const counts = Object.entries(wording).map(([status, words]) => ({ words, count: proofs.filter((proof) => proof.status === status).length })).filter(({ count }) => count > 0);
  const parts = counts.map(
    ({ words, count }, index) => `${index === 0 ? plural(count, noun) : count} ${words}`
  );
  return parts.length === 0 ? "" : `${parts.join(", ")}.`;
}
function proofSummary(proofs) {
  const ofKind = (wanted) => proofs.filter(({ kind }) => kind === wanted);
  return [
    tally(ofKind("test"), "fuzz test", "proved for all inputs"),
    tally(ofKind("invariant"), "invariant", "proved for all sequences")
  ].filter(Boolean).join(" ");
}
function complaintOf({ status, reason, counterexample }) {
  return counterexample?.summary ?? `${status === "vacuous" ? "Vacuous" : "Refuted"}: ${reason ?? ""}.`;
}

export {
  WORST_FIRST,
  testProofs,
  needsAttention,
  blockerIdOf,
  tally,
  proofSummary,
  complaintOf
};
