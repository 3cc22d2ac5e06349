import type { Draft } from "../../findings/draft.js";
import { quote } from "../../../cvl/project/spec-file.js";
import { draftOf } from "./draft.js";
import type { Questions } from "./questions.js";

export async function redundantRequire(questions: Questions): Promise<Draft[]> {
  const { run, file, entryPoint } = questions;
  if (entryPoint.owner.kind === "function") return [];
  const drafts: Draft[] = [];
  for (const assumption of run.assumptions.filter(({ kind, site }) => kind === "require" && !site)) {
    const grounds = await questions.groundsFor(assumption);
    const { node } = assumption;
    // A cast inside the `require` assumes something itself.
    if (
      !grounds ||
      run.assumptions.some(
        (other) => other.kind === "implicit" && node.start < other.node.start && other.node.end < node.end,
      )
    )
      continue;
    const why = grounds.length > 0 ? `it follows from ${questions.cite(grounds)}` : "it is always true here";
    const message = `${quote(file, node)} in \`${entryPoint.owner.name}\` rules nothing out: ${why}.`;
    drafts.push(draftOf("cvl-redundant-require", { file, at: node, message }));
  }
  return drafts;
}
