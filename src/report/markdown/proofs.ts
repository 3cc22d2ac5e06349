import { plural } from "../../support/text.js";
import { withoutParameters } from "../behaviour-rows.js";
import { rowNamer } from "../gas-rows.js";
import type { Proof } from "../parts/proofs.js";
import { blockerIdOf, complaintOf, needsAttention, testProofs } from "../proof-summary.js";
import type { Report } from "../schema.js";
import { block, code, prose } from "./escape.js";
import { bullets, fold, paragraphs, table, words } from "./layout.js";
import { isBrief, type MarkdownOptions } from "./options.js";
import { placeOf } from "./place.js";
import { PRIORITY, fixedSection, foldedBullets, listingSection, type Section } from "./section.js";

/** What is wrong with a test, and how to see it. */
export function faultOf(proof: Proof, options: MarkdownOptions): string {
  const { kind, counterexample, notes = [] } = proof;
  const calls = kind === "invariant" ? (counterexample?.calls ?? []) : [];
  const test = isBrief(options) ? undefined : counterexample?.test;
  return paragraphs(
    words(...[complaintOf(proof), ...notes].map(prose), proof.preexisting && "The base has this fault too."),
    calls.length > 0 && block(calls.join("\n")),
    test !== undefined && fold("A regression test to paste", block(test, "solidity")),
  );
}

function title(proof: Proof, name: string, options: MarkdownOptions): string {
  const place = placeOf(proof, options);
  return `${code(name)}${place && ` (${place})`}`;
}

function item(proof: Proof, name: string, options: MarkdownOptions): string {
  const said = needsAttention(proof) ? faultOf(proof, options) : words(...(proof.notes ?? []).map(prose));
  return `${title(proof, name, options)}: ${said}`;
}

function oldFaultsSection(items: string[], options: MarkdownOptions): Section {
  const summary = `${plural(items.length, "test has a fault", "tests have faults")} that the base has too`;
  return foldedBullets(summary, items, options);
}

/** A result that blocks is told among the blockers. */
export function proofsSections(report: Report, options: MarkdownOptions): Section[] {
  const proofs = testProofs(report);
  if (proofs.length === 0) return [];
  const nameOf = rowNamer(proofs.map(({ subject }) => ({ id: subject })));
  const shortName = ({ subject }: Proof): string => withoutParameters(nameOf(subject));
  const isComplete = options.complete === true || !report.change;
  const blocking = new Set(report.blockers.map(({ id }) => id));
  const listed = proofs.filter((proof) =>
    needsAttention(proof) ? !blocking.has(blockerIdOf(proof)) : isComplete && proof.notes?.length,
  );
  const items = listed
    .filter(({ preexisting }) => !preexisting)
    .map((proof) => item(proof, shortName(proof), options));
  const old = listed
    .filter(({ preexisting }) => preexisting)
    .map((proof) =>
      isBrief(options)
        ? `${title(proof, shortName(proof), options)} is ${proof.status}.`
        : item({ ...proof, preexisting: false }, shortName(proof), options),
    );
  const rows = (isComplete ? proofs : [])
    .filter((proof) => !needsAttention(proof))
    .map(({ subject, status, reason = "" }) => [code(nameOf(subject)), status, prose(reason)]);
  const columns = [{ title: "Test" }, { title: "Result" }, { title: "Reason" }];
  return [
    fixedSection(items.length + rows.length > 0 ? "#### Proofs" : ""),
    listingSection({ priority: PRIORITY.result, items, draw: bullets }, options),
    oldFaultsSection(old, options),
    listingSection(
      { priority: PRIORITY.detail, items: rows, draw: (shown) => table(columns, shown) },
      options,
    ),
  ];
}
