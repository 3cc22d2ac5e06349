import type { Claim } from "../../../cvl/ast.js";
import { any } from "../../../symbolic/terms/logic.js";
import { ZERO } from "../../../symbolic/terms/term.js";
import type { Draft } from "../../findings/draft.js";
import type { Assumption } from "../trace/trace.js";
import { draftOf, wordsAt } from "./draft.js";
import type { Inquiry } from "./inquiry.js";

function report(
  inquiry: Inquiry,
  conflict: Assumption[],
  claim: string,
  why: (cited: string) => string,
): Draft {
  const { file, header } = inquiry;
  const { owner } = inquiry.subject;
  const own = conflict
    .flatMap((each) => each.site ?? (each.file === file ? each.node : []))
    .filter(({ start }) => header.start < start && start < owner.end);
  return draftOf("cvl-vacuous-rule", {
    file,
    at: { start: header.start, end: Math.max(header.end, ...own.map(({ end }) => end)) },
    message: `${claim}: ${why(inquiry.cite(conflict))}.`,
    subject: conflict.map((each) => wordsAt(each.file, each.node)).join(" "),
    anchors: own,
  });
}

/** `preserved { require false; }` is how a spec skips methods on purpose: one, or all that no other block names. */
function skipsMethods({ subject, run }: Inquiry): boolean {
  return subject.preserved !== undefined && run.assumptions.some(({ condition }) => condition === ZERO);
}

export async function vacuousRule(inquiry: Inquiry): Promise<Draft[]> {
  const { run, subject } = inquiry;
  const { owner, preserved } = subject;
  if ((owner.kind !== "rule" && !preserved) || skipsMethods(inquiry)) return [];
  const title = preserved ? `This \`preserved\` block of \`${owner.name}\`` : `Rule \`${owner.name}\``;
  const assumptions = run.assumptions.slice(0, preserved ? undefined : run.assertions.at(-1)?.assumed);

  if (await inquiry.isImpossible(assumptions)) {
    const conflict = await inquiry.culprits(assumptions);
    const isPartial = run.assertions.some(({ assumed }) => conflict.some((each) => each.assumed >= assumed));
    const claim = isPartial
      ? `${title} checks nothing after its assumptions conflict`
      : `${title} is vacuous`;
    return [
      report(
        inquiry,
        conflict,
        claim,
        (cited) => `${cited} ${conflict.length === 1 ? "can never hold" : "cannot hold together"}`,
      ),
    ];
  }

  const isCheck = ({ condition }: Claim): boolean => condition.kind !== "boolean";
  // Those in a branch that is plainly never taken were not executed.
  const hasChecks = run.scope.reachedFrom([owner], "assert", "satisfy").some(isCheck);
  if (preserved || !hasChecks || run.assertsElsewhere) return [];
  const checks = run.assertions.filter(({ node }) => isCheck(node));
  for (const { guard, assumed } of checks.toReversed()) {
    if (!(await inquiry.isImpossible(assumptions.slice(0, assumed), guard))) return [];
  }
  const reached = any(checks.map(({ guard }) => guard));
  const conflict = await inquiry.culprits(assumptions, reached);
  const why = (cited: string): string =>
    `none of its assertions can be reached${cited && `, given ${cited}`}`;
  return [report(inquiry, conflict, `${title} is vacuous`, why)];
}
