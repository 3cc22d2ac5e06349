import { rowNamer } from "../gas-rows.js";
import type { Proof } from "../parts/proofs.js";
import { complaintOf, needsAttention, proofSummary, testProofs } from "../proof-summary.js";
import type { Report } from "../schema.js";
import { printable } from "./printable.js";
import { indent, lines, place, section, sentence, verbatim, type TextOptions } from "./style.js";

const STATUS_WIDTH = "refuted".length;

function item(proof: Proof, name: string, options: TextOptions): string {
  const { colors } = options;
  const { kind, status, reason, counterexample, notes = [] } = proof;
  const paint = {
    proved: colors.green,
    bounded: colors.green,
    refuted: colors.red,
    vacuous: colors.yellow,
    unknown: colors.dim,
  };
  const title = `${paint[status](status.padEnd(STATUS_WIDTH))}  ${printable(name)}`;
  const details = lines(
    needsAttention(proof) ? sentence(complaintOf(proof), options) : reason && sentence(reason, options),
    proof.preexisting && colors.dim(`It is ${status} on the base too.`),
    kind === "invariant" && verbatim(counterexample?.calls?.join("\n"), options),
    ...notes.map((note) => sentence(note, options)),
    counterexample?.test && lines("A regression test to paste:", verbatim(counterexample.test, options)),
  );
  return lines(
    needsAttention(proof) ? `${title}  ${place(proof, options)}` : title,
    indent(details, STATUS_WIDTH + 2),
  );
}

/** The worst come last, next to the verdict. A review leaves out the tests that were proved. */
export function proofsSections(report: Report, options: TextOptions): string[] {
  const proofs = testProofs(report);
  if (proofs.length === 0) return [];
  const nameOf = rowNamer(proofs.map(({ subject }) => ({ id: subject })));
  const items = proofs
    .filter(({ status }) => !report.change || status !== "proved")
    .toReversed()
    .map((proof) => item(proof, nameOf(proof.subject), options));
  return [section("Proofs", [...items, proofSummary(proofs)], options)];
}
