import type { Span } from "../../../cvl/ast.js";
import { passed } from "../../../cvl/meaning/run.js";
import { all } from "../../../symbolic/terms/logic.js";
import type { Draft } from "../../findings/draft.js";
import { quote } from "../../../cvl/project/spec-file.js";
import type { Assertion } from "../trace/trace.js";
import { draftOf } from "./draft.js";
import type { Questions } from "./questions.js";

/** The Prover wants an assertion at the end of a rule, so `assert true` often closes one whose checks lie elsewhere. */
function isClosingFormality({ run, entryPoint }: Questions, { node }: Assertion): boolean {
  const isLiteral = ({ condition }: Assertion["node"]): boolean =>
    condition.kind === "boolean" && condition.value;
  if (!isLiteral(node) || entryPoint.owner.kind === "invariant") return false;
  return (
    entryPoint.owner.kind !== "rule" ||
    run.assertsElsewhere ||
    run.scope.reachedFrom([entryPoint.owner], "assert", "satisfy").some((other) => !isLiteral(other))
  );
}

const isInside = (inner: Span, outer: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** An assertion in a function is judged there, for any arguments. */
export async function tautology(questions: Questions): Promise<Draft[]> {
  const { run, file, entryPoint } = questions;
  const drafts: Draft[] = [];
  for (const assertion of run.assertions) {
    const { node, site } = assertion;
    if (site || node.kind !== "assert" || isClosingFormality(questions, assertion)) continue;
    const casts = run.castAssertions.filter((cast) => isInside(cast.site ?? cast.node, node));
    const condition = all([...casts.map(passed), assertion.condition]);
    const grounds = await questions.groundsFor({ ...assertion, condition });
    if (!grounds) continue;
    const { kind, name } = entryPoint.owner;
    const what = kind === "invariant" ? `Invariant \`${name}\`` : `${quote(file, node)} in \`${name}\``;
    const hint =
      kind === "rule" && !run.changesState ? ", and the rule makes no call that changes state" : "";
    const why =
      grounds.length > 0
        ? `it follows from ${questions.cite(grounds)}`
        : `no result of a contract call can make it false${hint}`;
    drafts.push(
      draftOf("cvl-tautology", {
        file,
        at: node,
        message: `${what} holds whatever the contract does: ${why}.`,
      }),
    );
  }
  return drafts;
}
