import { groupBy } from "../../support/group.js";
import { listOf, plural } from "../../support/text.js";
import { isAcceptable } from "../acceptance.js";
import { behaviourRows, byCause } from "../behaviour-rows.js";
import { memberName, rowNamer } from "../gas-rows.js";
import { blockerIdOf, needsAttention, testProofs } from "../proof-summary.js";
import { ruleEntries } from "../rule-entries.js";
import { ruleProofs } from "../rule-proofs.js";
import type { Blocker, Finding, GasCause, Report } from "../schema.js";
import { openBlockers, worstFirst } from "../verdict.js";
import { block, code, prose } from "./escape.js";
import { findingItem } from "./finding.js";
import { paragraphs, stacked, words } from "./layout.js";
import type { MarkdownOptions } from "./options.js";
import { placeOf } from "./place.js";
import { faultOf } from "./proofs.js";
import { entryBody } from "./rules.js";
import { PRIORITY, bulletSection, fixedSection, type Section } from "./section.js";

/** In the order in which they are listed. */
const KINDS: Record<Blocker["kind"], { badge: string; remedy: string }> = {
  build: { badge: "🔨 **Build**", remedy: "fix the build" },
  test: { badge: "🧪 **Test**", remedy: "make the tests pass" },
  finding: { badge: "🔴 **Finding**", remedy: "fix the code" },
  size: { badge: "📦 **Size**", remedy: "shrink the contract" },
  gas: { badge: "⛽ **Gas**", remedy: "win the gas back" },
  proof: { badge: "🧮 **Proof**", remedy: "make the proof hold" },
  score: { badge: "📉 **Score**", remedy: "add tests" },
};
const REGRESSIONS_IN_FULL = 5;
const NAMED = 5;
/** Output that is no longer than this, and one line, stays on the blocker's own line. */
const SHORT_OUTPUT = 120;
/** Forge fails the very tests that this rule reports. */
const REFUSED_TESTS = "test-fail-prefix";
const ORDER = Object.keys(KINDS) as Blocker["kind"][];

function lead(blocker: Pick<Blocker, "kind" | "file" | "line">, options: MarkdownOptions): string {
  const place = placeOf(blocker, options);
  return `${words(KINDS[blocker.kind].badge, place && `in ${place}`)}:`;
}

/** `also` is Markdown that names the blockers for which this one stands. */
function blockerItem(blocker: Blocker, options: MarkdownOptions, also = ""): string {
  const { message, detail = "" } = blocker;
  const isShort = detail.length <= SHORT_OUTPUT && !/[\r\n]/.test(detail);
  const said =
    isShort && detail !== "" ? `${prose(message.replace(/\.$/, ""))}: ${code(detail)}.` : prose(message);
  return paragraphs(words(lead(blocker, options), said, also), !isShort && block(detail));
}

export function causeItem(cause: GasCause, options: MarkdownOptions): string {
  return `${causeComment(cause)} (${placeOf(cause, options)})`;
}

/** A cause as a comment on its own lines. */
export function causeComment(cause: GasCause): string {
  return words(cause.saving ? "🌱 **Gas saved**" : KINDS.gas.badge, "·", prose(cause.message));
}

function causesOf(report: Report, blockers: Blocker[]): GasCause[] {
  const ids = new Set(blockers.map(({ id }) => id));
  return (report.gas?.causes ?? []).filter(
    (cause) => cause.blocking && [cause.id, ...cause.tests].some((id) => ids.has(`gas:${id}`)),
  );
}

/** The causes that stand in for blockers, open or accepted, and so need no other mention. */
export function blockingCauses(report: Report): GasCause[] {
  return causesOf(report, report.blockers);
}

/** Rises that a cause explains are told by it. */
function gasItems(report: Report, blockers: Blocker[], options: MarkdownOptions): string[] {
  const causes = causesOf(report, blockers);
  const explained = new Set(causes.flatMap((cause) => [cause.id, ...cause.tests]).map((id) => `gas:${id}`));
  const rest = blockers
    .filter(({ id }) => !explained.has(id))
    .toSorted((a, b) => (b.figure ?? 0) - (a.figure ?? 0));
  const inFull = rest.length > REGRESSIONS_IN_FULL + 1 ? rest.slice(0, REGRESSIONS_IN_FULL) : rest;
  const rows = rest.map(({ id }) => ({ id: id.replace(/^gas:/, "") }));
  const nameOf = rowNamer(rows);
  const others = rows.slice(inFull.length).map(({ id }) => code(nameOf(id)));
  const where = others.length > NAMED + 1 ? ", all marked under Gas below" : "";
  return [
    ...causes.map((cause) => causeItem(cause, options)),
    ...inFull.map((blocker) => blockerItem(blocker, options)),
    ...(others.length > 0 ? [`${KINDS.gas.badge} also rose in ${listOf(others, NAMED)}${where}.`] : []),
  ];
}

/** The findings that say of a failing test only what its blocker does. */
export function repeatedFindings({ findings }: Report, blockers: Blocker[]): Finding[] {
  return findings.filter(
    ({ rule, file, line }) =>
      rule === REFUSED_TESTS &&
      blockers.some((blocker) => blocker.kind === "test" && blocker.file === file && blocker.line === line),
  );
}

/** Tests that fail for one reason are one entry. */
function testItems(report: Report, blockers: Blocker[], options: MarkdownOptions): string[] {
  return [...groupBy(blockers, ({ id, detail }) => detail ?? id).values()].flatMap((group) => {
    const [first, ...others] = group;
    if (!first) return [];
    const nameOf = rowNamer(group.map(({ id }) => ({ id })));
    const ownSuite = nameOf(first.id).replace(/[\w$]*(\(.*)?$/, "");
    const label = ({ id }: Blocker): string => {
      const name = nameOf(id).replace(/\(.+\)$/, "(…)");
      return name.startsWith(ownSuite) ? name.slice(ownSuite.length) : name;
    };
    const repeated = repeatedFindings(report, group).length;
    const also = words(
      others.length > 0 && `For the same reason: ${listOf(others.map(label).map(code), NAMED)}.`,
      repeated > 0 && `Also counted as ${plural(repeated, `${code(REFUSED_TESTS)} finding`)}.`,
    );
    return blockerItem(first, options, also);
  });
}

/** One error at several places is one entry. */
function buildItems(blockers: Blocker[], options: MarkdownOptions): string[] {
  return [...groupBy(blockers, ({ message }) => message).values()].flatMap(([first, ...others]) => {
    const places = [...new Set(others.map((blocker) => placeOf(blocker, options)))].filter(Boolean);
    return first
      ? blockerItem(first, options, places.length > 0 ? `Also in ${listOf(places, NAMED)}.` : "")
      : [];
  });
}

/** With the counterexample, which no other section then repeats. */
function proofItems(report: Report, blockers: Blocker[], options: MarkdownOptions): string[] {
  const ids = new Set(blockers.map(({ id }) => id));
  const compared = behaviourRows(report).filter((row) => ids.has(blockerIdOf(row)));
  const entries = new Map(byCause(compared).map((row) => [blockerIdOf(row), row]));
  const faults = new Map(
    testProofs(report)
      .filter(needsAttention)
      .map((proof) => [blockerIdOf(proof), proof]),
  );
  const rules = ruleProofs(report).filter((proof) => ids.has(blockerIdOf(proof)));
  const ruleIds = new Set(rules.map(blockerIdOf));
  const ofRules = ruleEntries(rules).map((entry) =>
    words(lead({ ...entry.lead.proof, kind: "proof" }, options), entryBody(entry, options)),
  );
  const others = blockers.flatMap((blocker) => {
    if (ruleIds.has(blocker.id)) return [];
    const [entry, fault] = [entries.get(blocker.id), faults.get(blocker.id)];
    const item = blockerItem(blocker, options);
    if (fault) {
      const said = `${code(memberName(fault.subject))}: ${faultOf(fault, options)}`;
      return words(lead(blocker, options), said);
    }
    if (!entry) return compared.some((row) => blockerIdOf(row) === blocker.id) ? [] : item;
    // Where there is no counterexample, the message has given the reason.
    return stacked(item, ...entry.lines.slice(entry.counterexample ? 0 : 1).map(prose));
  });
  return [...others, ...ofRules];
}

function findingItems(report: Report, blockers: Blocker[], options: MarkdownOptions): string[] {
  const ids = new Set(blockers.map(({ id }) => id));
  const findings = report.findings.filter(({ fingerprint }) => ids.has(fingerprint)).toSorted(worstFirst);
  const told = new Set(findings.map(({ fingerprint }) => fingerprint));
  return [
    ...findings.map((finding) => findingItem(finding, options)),
    ...blockers.filter(({ id }) => !told.has(id)).map((blocker) => blockerItem(blocker, options)),
  ];
}

function items(report: Report, blockers: Blocker[], options: MarkdownOptions): string[] {
  return ORDER.flatMap((kind) => {
    const ofKind = blockers.filter((blocker) => blocker.kind === kind);
    if (kind === "gas") return gasItems(report, ofKind, options);
    if (kind === "test") return testItems(report, ofKind, options);
    if (kind === "build") return buildItems(ofKind, options);
    if (kind === "proof") return proofItems(report, ofKind, options);
    if (kind === "finding") return findingItems(report, ofKind, options);
    return ofKind.map((blocker) => blockerItem(blocker, options));
  });
}

function howToClear(open: Blocker[], { acceptLabel, labelIsStale }: MarkdownOptions): string {
  if (open.length === 0) return "";
  const remedies = ORDER.filter((kind) => open.some((blocker) => blocker.kind === kind));
  const fix = `**To clear:** ${new Intl.ListFormat("en").format(remedies.map((kind) => KINDS[kind].remedy))}.`;
  if (acceptLabel === undefined) return fix;
  const label = code(acceptLabel);
  const accept = labelIsStale
    ? `The ${label} label does not cover what is new or worse since it was applied: remove it and apply it again to accept that too.`
    : `If this is intended, a maintainer can accept it with the label ${label}.`;
  return words(
    fix,
    open.some(isAcceptable) && accept,
    !open.every(isAcceptable) && "A failing test or a broken build cannot be accepted.",
  );
}

export function blockerSections(report: Report, options: MarkdownOptions): Section[] {
  const open = openBlockers(report);
  return [
    bulletSection("What blocks", PRIORITY.verdict, items(report, open, options), options),
    fixedSection(howToClear(open, options)),
  ];
}

export function acceptedSections(report: Report, options: MarkdownOptions): Section[] {
  const people = new Set(report.blockers.flatMap(({ acceptedBy }) => acceptedBy ?? []));
  return [...people].map((person) => {
    const accepted = report.blockers.filter(({ acceptedBy }) => acceptedBy === person);
    const heading = `Accepted by ${code(person)}`;
    return bulletSection(heading, PRIORITY.result, items(report, accepted, options), options);
  });
}
