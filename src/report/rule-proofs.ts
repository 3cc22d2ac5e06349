// The results of Certora rules, for a reader.
import { groupBy } from "../support/group.js";
import { plural } from "../support/text.js";
import type { ProofCoverage } from "./parts/proof-coverage.js";
import type { Proof } from "./parts/proofs.js";
import type { Report } from "./schema.js";

const WORST_FIRST: Proof["status"][] = ["refuted", "vacuous", "unknown", "bounded", "proved"];
const SUBJECT = /^(.*?\.(?:spec|cvl)):([\w$]+)(?::(.*?))?(?: in (.*))?$/is;
const MOST_NAMED = 4;

/** The rows of one rule that have one result. */
export interface RuleGroup {
  spec: string;
  rule: string;
  /** Where several confs run the spec. */
  conf: string | undefined;
  /** Empty for a rule that is not parametric. */
  methods: string[];
  /** The first of them. */
  proof: Proof;
}

function partsOf(subject: string): { spec: string; rule: string; method?: string; conf?: string } {
  const [, spec = "", rule = subject, method, conf] = SUBJECT.exec(subject) ?? [];
  return { spec, rule, method, conf };
}

/** Without its spec. */
export function ruleName(subject: string): string {
  const { rule, method } = partsOf(subject);
  return method === undefined ? rule : `${rule}:${method}`;
}

export const holds = (status: Proof["base"]): boolean => status === "proved" || status === "bounded";

export const ruleProofs = ({ proofs = [] }: Report): Proof[] => proofs.filter(({ kind }) => kind === "rule");

/** Whether a review has anything to say of a row. A rule that held on both sides has not changed. */
export function isNews({ status, base }: Proof): boolean {
  if (holds(status)) return base === "refuted" || base === "vacuous";
  return status === "unknown" ? holds(base) : base !== status;
}

/** Worst first. With `apart`, rows with counterexamples stay on their own. */
export function ruleGroups(proofs: readonly Proof[], { apart = false } = {}): RuleGroup[] {
  const keyOf = ({ subject, status, base, reason, counterexample, notes }: Proof): string => {
    const { spec, rule, conf } = partsOf(subject);
    return JSON.stringify([
      spec,
      rule,
      conf,
      status,
      base,
      counterexample ? apart && subject : [reason, notes],
    ]);
  };
  return [...groupBy(proofs, keyOf).values()]
    .flatMap((rows) =>
      rows.slice(0, 1).map((proof) => {
        const { spec, rule, conf } = partsOf(proof.subject);
        return {
          spec,
          rule,
          conf,
          proof,
          methods: rows.flatMap(({ subject }) => partsOf(subject).method ?? []),
        };
      }),
    )
    .sort((a, b) => WORST_FIRST.indexOf(a.proof.status) - WORST_FIRST.indexOf(b.proof.status));
}

function listed(methods: readonly string[]): string {
  const names = methods.map((method) =>
    method === "constructor" ? "the constructor" : `\`${method.replaceAll(/\(.*?\)+(?=:|$)/g, "")}\``,
  );
  const shown =
    names.length > MOST_NAMED
      ? [...names.slice(0, MOST_NAMED - 1), `${names.length - MOST_NAMED + 1} more`]
      : names;
  return new Intl.ListFormat("en-GB").format(shown);
}

/** "`totalIsSum` held on the base and is broken by `withdraw`." */
export function changeOf({ rule, methods, proof: { status, base, reason } }: RuleGroup): string {
  const on = (word: string): string => (methods.length > 0 ? ` ${word} ${listed(methods)}` : "");
  const because = reason === undefined ? "" : `: ${reason}`;
  const now = {
    refuted: `is broken${on("by")}${because}`,
    vacuous: `is vacuous${on("for")}${because}`,
    unknown: `could not be proved${on("for")}${because}`,
    bounded: `now holds${on("for")}, within bounds`,
    proved: `now holds${on("for")}`,
  };
  const before = holds(base)
    ? "held on the base and "
    : base === "refuted"
      ? "was broken on the base and "
      : base === "vacuous"
        ? "was vacuous on the base and "
        : "";
  return `\`${rule}\` ${before}${now[status]}.`;
}

/** "12 Certora rules proved, 1 refuted." A rule counts once, by its worst row. */
export function ruleSummary(proofs: readonly Proof[]): string {
  const worst = [
    ...groupBy(ruleGroups(proofs), ({ spec, rule, conf }) => JSON.stringify([spec, rule, conf])).values(),
  ].map(([first]) => first?.proof.status);
  const parts = WORST_FIRST.toReversed()
    .map((status) => ({
      word: status === "bounded" ? "within bounds" : status,
      count: worst.filter((each) => each === status).length,
    }))
    .filter(({ count }) => count > 0)
    .map(({ word, count }, index) => `${index === 0 ? plural(count, "Certora rule") : count} ${word}`);
  return parts.length === 0 ? "" : `${parts.join(", ")}.`;
}

export function proofCoverageSummary({ lines }: ProofCoverage): string {
  const tally = (isCode: boolean, noun: string, nouns: string, verb: string): string => {
    const own = lines.filter(({ kind }) => (kind === "code") === isCode);
    const [needed, unchecked] = ["needed", "unchecked"].map(
      (wanted) => own.filter(({ status }) => status === wanted).length,
    );
    return own.length === 0
      ? ""
      : `${verb} ${needed ?? 0} of ${plural(own.length, noun, nouns)}${unchecked ? ` (${unchecked} not checked)` : ""}.`;
  };
  return [
    tally(false, "assumption or hook", "assumptions and hooks", "The proofs need"),
    tally(true, "line of Solidity", "lines of Solidity", "The rules notice a change to"),
  ]
    .filter(Boolean)
    .join(" ");
}
