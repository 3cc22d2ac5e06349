import { rowNamer } from "../gas-rows.js";
import type { Proof } from "../parts/proofs.js";
import { complaintOf, needsAttention, testProofs } from "../proof-summary.js";
import type { Report } from "../schema.js";
import { block, code, prose } from "./escape.js";
import { bullets, fold, paragraphs, table, words } from "./layout.js";
import type { MarkdownOptions } from "./options.js";
import { placeOf } from "./place.js";
import { PRIORITY, fixedSection, listingSection, type Section } from "./section.js";

function item(proof: Proof, name: string, options: MarkdownOptions): string {
  const { kind, counterexample, notes = [] } = proof;
  const place = placeOf(proof, options);
  const said = needsAttention(proof) ? [complaintOf(proof), ...notes] : notes;
  const calls = kind === "invariant" ? (counterexample?.calls ?? []) : [];
  return paragraphs(
    words(`${code(name)}${place && ` (${place})`}:`, ...said.map(prose)),
    calls.length > 0 && block(calls.join("\n")),
    counterexample?.test !== undefined &&
      fold("A regression test to paste", block(counterexample.test, "solidity")),
  );
}

export function proofsSections(report: Report, options: MarkdownOptions): Section[] {
  const proofs = testProofs(report);
  if (proofs.length === 0) return [];
  const nameOf = rowNamer(proofs.map(({ subject }) => ({ id: subject })));
  const isComplete = options.complete === true || !report.change;
  const items = proofs
    .filter((proof) => needsAttention(proof) || (isComplete && proof.notes?.length))
    .map((proof) => item(proof, nameOf(proof.subject), options));
  const rows = (isComplete ? proofs : [])
    .filter((proof) => !needsAttention(proof))
    .map(({ subject, status, reason = "" }) => [code(nameOf(subject)), status, prose(reason)]);
  const columns = [{ title: "Test" }, { title: "Result" }, { title: "Reason" }];
  return [
    fixedSection(items.length + rows.length > 0 ? "#### Proofs" : ""),
    listingSection({ priority: PRIORITY.result, items, draw: bullets }, options),
    listingSection(
      {
        priority: PRIORITY.detail,
        items: rows,
        draw: (shown) => table(columns, shown),
      },
      options,
    ),
  ];
}
