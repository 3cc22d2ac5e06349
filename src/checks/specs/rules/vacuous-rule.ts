import type { Claim } from "../../../cvl/ast.js";
import { any } from "../../../symbolic/terms/logic.js";
import { ZERO } from "../../../symbolic/terms/term.js";
import type { Draft } from "../../findings/draft.js";
import type { Assumption } from "../trace/trace.js";
import { draftOf, wordsAt } from "./draft.js";
import type { Questions } from "./questions.js";

function report(
  questions: Questions,
  conflict: Assumption[],
  claim: string,
  why: (cited: string) => string,
): Draft {
  const { file, header } = questions;
  const { owner } = questions.entryPoint;
  const own = conflict
    .flatMap((each) => each.site ?? (each.file === file ? each.node : []))
    .filter(({ start }) => header.start < start && start < owner.end);
  return draftOf("cvl-vacuous-rule", {
    file,
    at: { start: header.start, end: Math.max(header.end, ...own.map(({ end }) => end)) },
    message: `${claim}: ${why(questions.cite(conflict))}.`,
    subject: conflict.map((each) => wordsAt(each.file, each.node)).join(" "),
    anchors: own,
  });
}

/** `preserved { require false; }` is how a spec skips methods on purpose: one, or all that no other block names. */
function skipsMethods({ entryPoint, run }: Questions): boolean {
  return entryPoint.preserved !== undefined && run.assumptions.some(({ condition }) => condition === ZERO);
}

export async function vacuousRule(questions: Questions): Promise<Draft[]> {
  const { run, entryPoint } = questions;
  const { owner, preserved } = entryPoint;
  if ((owner.kind !== "rule" && !preserved) || skipsMethods(questions)) return [];
  const title = preserved ? `This \`preserved\` block of \`${owner.name}\`` : `Rule \`${owner.name}\``;
  const assumptions = run.assumptions.slice(0, preserved ? undefined : run.assertions.at(-1)?.assumed);

  if (await questions.isImpossible(assumptions)) {
    const conflict = await questions.culprits(assumptions);
    const isPartial = run.assertions.some(({ assumed }) => conflict.some((each) => each.assumed >= assumed));
    const claim = isPartial
      ? `${title} checks nothing after its assumptions conflict`
      : `${title} is vacuous`;
    return [
      report(
        questions,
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
    if (!(await questions.isImpossible(assumptions.slice(0, assumed), guard))) return [];
  }
  const reached = any(checks.map(({ guard }) => guard));
  const conflict = await questions.culprits(assumptions, reached);
  const why = (cited: string): string =>
    `none of its assertions can be reached${cited && `, given ${cited}`}`;
  return [report(questions, conflict, `${title} is vacuous`, why)];
}
