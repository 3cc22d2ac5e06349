import { groupBy } from "../support/group.js";
import { listOf } from "../support/text.js";
import { stateOf } from "./counterexample.js";
import { rowNamer } from "./gas-rows.js";
import type { Proof } from "./parts/proofs.js";
import type { Report } from "./schema.js";

export interface BehaviourRow extends Proof {
  name: string;
  /** The change in the function's gas, where tests measured it on both sides. */
  gas: number | undefined;
  verdict: string;
  /** The difference or the reason first, then what goes under it. Plain text with code between backticks. */
  lines: string[];
}

export const ARBITRARY_START =
  "Forge replayed each difference on both builds. The starting state is arbitrary and may not be reachable; whatever is not shown is zero.";

const FACTS_IN_AN_ENTRY = 6;
const WORST_FIRST: Proof["status"][] = ["refuted", "unknown", "vacuous", "bounded", "proved"];
const VERDICTS: Record<Proof["status"], string> = {
  proved: "proved equivalent",
  bounded: "equivalent within bounds",
  refuted: "differs",
  unknown: "unknown",
  vacuous: "unknown",
};

function linesOf({ status, reason = "", counterexample, notes = [] }: Proof, mostFacts: number): string[] {
  const said =
    status === "bounded"
      ? `Checked for ${reason}.`
      : reason && `${reason.charAt(0).toUpperCase()}${reason.slice(1).replace(/\.?$/, ".")}`;
  const state = counterexample ? stateOf(counterexample, mostFacts) : "";
  return [counterexample?.summary ?? said, state && `Given ${state}.`, ...notes].filter(Boolean);
}

/** The compared functions, worst first. */
export function behaviourRows({ proofs = [], gas }: Report, mostFacts = FACTS_IN_AN_ENTRY): BehaviourRow[] {
  const compared = proofs.filter(({ kind }) => kind === "equivalence");
  const nameOf = rowNamer(
    compared.flatMap(({ subject, against = subject }) =>
      [...new Set([subject, against])].map((id) => ({ id })),
    ),
  );
  // One edit to a modifier changes many functions, which should not crowd out the other contracts.
  const byContract = groupBy(
    compared,
    ({ subject, status }) => `${status} ${subject.slice(0, subject.lastIndexOf(":"))}`,
  );
  const turns = new Map(
    [...byContract.values()].flatMap((group) => group.map((proof, turn) => [proof, turn] as const)),
  );
  const rank = (proof: Proof): number =>
    WORST_FIRST.indexOf(proof.status) * compared.length + (turns.get(proof) ?? 0);
  return compared
    .toSorted((a, b) => rank(a) - rank(b))
    .map((proof) => {
      const { base = null, head = null } = gas?.functions.find(({ id }) => id === proof.subject) ?? {};
      return {
        ...proof,
        name:
          proof.against === undefined
            ? nameOf(proof.subject)
            : `${nameOf(proof.against)} → ${nameOf(proof.subject)}`,
        gas: base === null || head === null ? undefined : head - base,
        verdict: VERDICTS[proof.status],
        lines: linesOf(proof, mostFacts),
      };
    });
}

const NAMED_IN_AN_ENTRY = 4;

/** `Token.mint` for "Token.mint(address,uint256)". */
export const withoutParameters = (name: string): string => name.replace(/\((?:[^ ]*)\)(?= |$)/g, "");

/** Rows with the same key have the same thing to say. One with figures or notes of its own has no key. */
function sharedCause({ status, cause, reason, gas, notes }: BehaviourRow): string | undefined {
  if (status === "refuted") return cause;
  return gas || notes ? undefined : `${status} ${reason ?? ""}`;
}

/** Results that have one cause make one entry, led by the edited function if that is among them. */
export function byCause(rows: readonly BehaviourRow[]): BehaviourRow[] {
  return [...groupBy(rows, (row) => sharedCause(row) ?? row).values()].flatMap((group) => {
    const isEdited = ({ name, cause }: BehaviourRow): boolean =>
      cause?.includes(`\`${withoutParameters(name)}\``) ?? false;
    const lead = group.find(isEdited) ?? group[0];
    if (!lead || group.length === 1) return group;
    const others = group.filter((row) => row !== lead).map(({ name }) => `\`${name}\``);
    const isOwnEdit = lead.cause?.endsWith(` to \`${withoutParameters(lead.name)}\``);
    const link =
      lead.cause === undefined ? "Likewise" : isOwnEdit ? "The same edit changes" : `Also ${lead.cause}:`;
    return [{ ...lead, lines: [...lead.lines, `${link} ${listOf(others, NAMED_IN_AN_ENTRY)}.`] }];
  });
}

/** One sentence, with code between backticks. Empty when none was compared. */
export function behaviourSummary(report: Report): string {
  const rows = behaviourRows(report);
  const [first] = rows;
  if (!first) return "";
  const why = (first.reason ?? "").replace(/\.$/, "");
  if (rows.length === 1) {
    const said = {
      proved: "is proved equivalent",
      bounded: "is equivalent within bounds",
      refuted: "behaves differently",
    };
    return first.status === "unknown" || first.status === "vacuous"
      ? `Whether \`${first.name}\` behaves the same is unknown: ${why}.`
      : `\`${first.name}\` ${said[first.status]}.`;
  }
  if (rows.every(({ status, reason }) => status === "unknown" && reason === first.reason))
    return `Whether ${rows.length} changed functions behave the same is unknown: ${why}.`;
  const counts = WORST_FIRST.flatMap((status) => {
    const count = rows.filter((row) => row.status === status).length;
    return count === 0 ? [] : [`${count} ${status === "refuted" && count > 1 ? "differ" : VERDICTS[status]}`];
  });
  return `Behaviour of ${rows.length} changed functions: ${counts.join(", ")}.`;
}
