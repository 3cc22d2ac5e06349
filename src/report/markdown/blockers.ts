import { groupBy } from "../../support/group.js";
import { plural } from "../../support/text.js";
import { isAcceptable } from "../acceptance.js";
import { memberName } from "../gas-rows.js";
import type { Blocker, GasCause, Report } from "../schema.js";
import { openBlockers, worstFirst } from "../verdict.js";
import { block, code, prose } from "./escape.js";
import { findingItem } from "./finding.js";
import { paragraphs, words } from "./layout.js";
import type { MarkdownOptions } from "./options.js";
import { placeOf } from "./place.js";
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
const NAMED_REGRESSIONS = 5;
const ORDER = Object.keys(KINDS) as Blocker["kind"][];

function blockerItem(blocker: Blocker, options: MarkdownOptions): string {
  const place = placeOf(blocker, options);
  return paragraphs(
    `${words(KINDS[blocker.kind].badge, place && `in ${place}`)}: ${prose(blocker.message)}`,
    blocker.detail !== undefined && block(blocker.detail),
  );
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
  const hidden = rest.length - NAMED_REGRESSIONS;
  return [
    ...causes.map((cause) => causeItem(cause, options)),
    ...rest.slice(0, NAMED_REGRESSIONS).map((blocker) => blockerItem(blocker, options)),
    ...(hidden > 0
      ? [`${KINDS.gas.badge}: ${plural(hidden, "more regression")}, marked under Gas below.`]
      : []),
  ];
}

/** Tests that fail for one reason are one entry. */
function testItems(blockers: Blocker[], options: MarkdownOptions): string[] {
  return [...groupBy(blockers, ({ id, detail }) => detail ?? id).values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const names = others.slice(0, NAMED_REGRESSIONS).map(({ id }) => `\`${memberName(id)}\``);
    const more = others.length > names.length ? ` and ${others.length - names.length} more` : "";
    const also = others.length > 0 ? ` For the same reason: ${names.join(", ")}${more}.` : "";
    return blockerItem({ ...first, message: first.message + also }, options);
  });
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
    if (kind === "test") return testItems(ofKind, options);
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
