import { causeComment } from "../report/markdown/blockers.js";
import { findingComment } from "../report/markdown/finding.js";
import { mutantComments, survivorId } from "../report/markdown/mutation.js";
import { ruleComment } from "../report/markdown/rules.js";
import type { Proof } from "../report/parts/proofs.js";
import { brokenRules } from "../report/rule-entries.js";
import { holds, ruleProofs } from "../report/rule-proofs.js";
import type { Finding, GasCause, Report } from "../report/schema.js";
import { worstFirst } from "../report/verdict.js";
import { GAS_FIGURES, RULES, settles, topicOf } from "./history.js";
import type { Lines, Placement } from "./placement.js";
import { keyOf } from "./state.js";

/** An inline comment that the report calls for. */
export interface Remark {
  key: string;
  topic: string;
  lines: Lines;
  markdown: string;
  /** The fingerprint of the finding whose fix it suggests. */
  suggests?: string;
}

const MUTATION = "mutation";
const MAX_INLINE_COMMENTS = 25;
const MAX_SUGGESTION = 10_000;
/** A comment on more lines than this buries its own text. */
const MAX_LINES = 8;

function anchor(lines: Lines, placement: Placement): Lines | undefined {
  const whole = lines.endLine - lines.line < MAX_LINES ? placement.inDiff(lines) : undefined;
  return whole ?? placement.firstInDiff(lines);
}

function findingRemark(finding: Finding, placement: Placement): Remark | undefined {
  const [key, topic] = [keyOf(finding.fingerprint), topicOf(finding)];
  const suggestion = finding.fix?.suggestion;
  // A suggestion replaces exactly the commented lines, so it is offered on its own lines or not at all.
  const replaced = suggestion && placement.inDiff({ ...suggestion, file: finding.file });
  if (replaced && suggestion.text.length <= MAX_SUGGESTION) {
    const markdown = findingComment(finding, suggestion.text);
    return { key, topic, lines: replaced, markdown, suggests: finding.fingerprint };
  }
  const lines = anchor(finding, placement);
  return lines && { key, topic, lines, markdown: findingComment(finding) };
}

function causeKey(cause: GasCause): string {
  return keyOf(`cause:${cause.id}`);
}

const ruleKey = ({ subject }: Proof): string => keyOf(`rule:${subject}`);

/** A rule that is no longer reported may be one that was deleted, or that could not be run. */
export function isProvedAgain(report: Report, key: string): boolean {
  return ruleProofs(report).some((proof) => holds(proof.status) && ruleKey(proof) === key);
}

function ruleRemarks(report: Report, placement: Placement): (Remark | undefined)[] {
  return brokenRules(report).map((entry) => {
    const { file, line } = entry.lead.proof;
    if (file === undefined || line === undefined) return undefined;
    const lines = anchor({ file, line, endLine: line }, placement);
    return lines && { key: ruleKey(entry.lead.proof), topic: RULES, lines, markdown: ruleComment(entry) };
  });
}

/** A rise that does not block is not worth a thread. */
function blockingCauses({ gas }: Report): GasCause[] {
  return gas?.causes.filter(({ blocking, saving }) => blocking && !saving) ?? [];
}

/** The keys of everything that keeps an earlier inline comment current, wherever its lines are now. */
function currentKeys(report: Report): Set<string> {
  const findings = report.findings.map(({ fingerprint }) => fingerprint);
  const survivors =
    report.mutation?.mutants.filter(({ status }) => status === "survived").map(survivorId) ?? [];
  const rules = ruleProofs(report).filter(({ status }) => !holds(status));
  return new Set([
    ...[...findings, ...survivors].map(keyOf),
    ...blockingCauses(report).map(causeKey),
    ...rules.map(ruleKey),
  ]);
}

interface Earlier {
  key: string;
  topic: string;
  file: string;
}

/** Tells whether the report shows that an earlier comment's subject is gone, rather than merely not naming it. */
export function goneFrom(report: Report): (earlier: Earlier) => boolean {
  const current = currentKeys(report);
  const untested = report.mutation?.mutants.filter(({ status }) => ["not-run", "uncovered"].includes(status));
  const traced = new Set(
    blockingCauses(report).flatMap(({ id, tests }) => [id, ...tests].map((row) => `gas:${row}`)),
  );
  const hasUntracedRise = report.blockers.some(({ id, kind }) => kind === "gas" && !traced.has(id));
  return ({ key, topic, file }) => {
    if (current.has(key) || !settles(report, topic)) return false;
    if (topic === MUTATION) return !untested?.some((mutant) => mutant.file === file);
    return topic !== GAS_FIGURES || !hasUntracedRise;
  };
}

/** The worst of what lies in the diff. The choice ignores what is posted already, so a re-run adds nothing. */
export function chooseRemarks(report: Report, placement: Placement): Remark[] {
  const blocking = new Set(report.blockers.map(({ id }) => id));
  const findings = (blocks: boolean): (Remark | undefined)[] =>
    report.findings
      .filter(({ fingerprint }) => blocking.has(fingerprint) === blocks)
      .toSorted(worstFirst)
      .map((finding) => findingRemark(finding, placement));
  const causes = blockingCauses(report).map((cause) => {
    const lines = anchor(cause, placement);
    return lines && { key: causeKey(cause), topic: GAS_FIGURES, lines, markdown: causeComment(cause) };
  });
  const remarks = [
    ...findings(true),
    ...causes,
    ...ruleRemarks(report, placement),
    ...findings(false),
  ].filter((remark) => remark !== undefined);
  const isTaken = ({ file, line }: Lines): boolean =>
    remarks.some(({ lines }) => lines.file === file && lines.line <= line && line <= lines.endLine);
  // A survivor is only advice, and is in the comment too, so it does not crowd a line that has a thread.
  const survivors = mutantComments(report).flatMap(({ id, markdown, ...place }) => {
    const lines = anchor(place, placement);
    return lines && !isTaken(lines) ? [{ key: keyOf(id), topic: MUTATION, lines, markdown }] : [];
  });
  return [...remarks, ...survivors].slice(0, MAX_INLINE_COMMENTS);
}
