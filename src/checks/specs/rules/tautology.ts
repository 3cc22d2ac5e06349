import type { Draft } from "../../findings/draft.js";
import { quote } from "../../../cvl/project/spec-file.js";
import type { Assertion } from "../trace/run.js";
import { draftOf } from "./draft.js";
import type { Inquiry } from "./inquiry.js";

/** The Prover wants an assertion at the end of a rule, so `assert true` often closes one whose checks lie elsewhere. */
function isClosingFormality({ run, subject }: Inquiry, { node }: Assertion): boolean {
  const isLiteral = ({ condition }: Assertion["node"]): boolean =>
    condition.kind === "boolean" && condition.value;
  if (!isLiteral(node) || subject.owner.kind === "invariant") return false;
  return (
    subject.owner.kind !== "rule" ||
    run.assertsElsewhere ||
    run.assertions.some((other) => !isLiteral(other.node))
  );
}

/** An assertion in a function is judged there, for any arguments. */
export async function tautology(inquiry: Inquiry): Promise<Draft[]> {
  const { run, file, subject } = inquiry;
  const drafts: Draft[] = [];
  for (const assertion of run.assertions) {
    const { node, site } = assertion;
    if (site || node.kind !== "assert" || isClosingFormality(inquiry, assertion)) continue;
    const grounds = await inquiry.groundsFor(assertion);
    if (!grounds) continue;
    const { kind, name } = subject.owner;
    const what = kind === "invariant" ? `Invariant \`${name}\`` : `${quote(file, node)} in \`${name}\``;
    const hint =
      kind === "rule" && run.state.world === run.start.world
        ? ", and the rule makes no call that changes state"
        : "";
    const why =
      grounds.length > 0
        ? `it follows from ${inquiry.cite(grounds)}`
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
