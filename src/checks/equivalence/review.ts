import type { Proof } from "../../report/parts/proofs.js";
import { blockerIdOf } from "../../report/proof-summary.js";
import type { Blocker } from "../../report/schema.js";
import { lineRange, fileOf } from "../../solidity/source-file.js";
import { BudgetSpent, type Budget } from "../../support/budget.js";
import { plural } from "../../support/text.js";
import { at } from "../../symbolic/terms/shape.js";
import { shareOf, type CheckContext, type CheckResult } from "../check.js";
import { baseSide, headSide } from "../sides/side.js";
import { compileSubjects, type Compiled } from "./build/compile.js";
import type { SideName, Sides } from "./job.js";
import { judge, type Judgement } from "./judge.js";
import { reconcile } from "./reconcile.js";
import { causeOf } from "./select/cause.js";
import { isUnedited, type Selection } from "./select/changed.js";
import { idOf, type Subject } from "./select/subject.js";

export function proofOf(subject: Subject, judgement: Judgement): Proof {
  const { contract, entry, isAbsent } = subject;
  const declared =
    entry.kind === "contract" ? entry.callables.find(({ form }) => form === "constructor") : entry;
  const { node } = (isAbsent ? contract : declared) ?? entry;
  return {
    kind: "equivalence",
    subject: idOf(subject),
    ...judgement,
    file: fileOf(node).path,
    line: lineRange(node).line,
  };
}

export function blockersOf(proofs: readonly Proof[]): Blocker[] {
  return proofs
    .filter(({ status }) => status !== "proved" && status !== "bounded")
    .map((proof) => {
      const { subject, status, reason = "", file, line } = proof;
      const name = `\`${subject.replace(/^.*\.sol:/, "").replace(":", ".")}\``;
      const message =
        status === "refuted"
          ? `${name} behaves differently.`
          : `${name} is not shown to behave the same: ${reason}.`;
      return { id: blockerIdOf(proof), check: "equivalence", kind: "proof", message, file, line };
    });
}

async function compileSide(
  context: CheckContext,
  pairs: Sides<Subject>[],
  side: SideName,
  { signal }: Budget,
): Promise<(subject: Subject) => Compiled> {
  try {
    const subjects = pairs.map((pair) => pair[side]);
    return await compileSubjects(
      context,
      await context.shared(side === "before" ? baseSide : headSide),
      subjects,
      signal,
    );
  } catch (error) {
    if (!(error instanceof BudgetSpent)) throw error;
    return () => ({ problem: "the time budget ran out while it was compiled" });
  }
}

export async function compareChanged(
  context: CheckContext,
  selection: Selection,
  budget: Budget,
): Promise<CheckResult> {
  const { require } = context.config.equivalence;
  const pairs = shareOf(selection.pairs, context.shard);
  const proofs = shareOf(require ? selection.gaps : [], context.shard).map((gap): Proof => ({
    kind: "equivalence",
    status: "unknown",
    ...gap,
  }));
  if (pairs.length > 0) {
    context.progress(`Comparing ${plural(pairs.length, "changed function")} with the base`);
    const [before, after] = await Promise.all([
      compileSide(context, pairs, "before", budget),
      compileSide(context, pairs, "after", budget),
    ]);
    const candidates = pairs.map((subjects) => ({
      subjects,
      isUnedited: isUnedited(subjects),
      compiled: { before: before(subjects.before), after: after(subjects.after) },
    }));
    const rulings = await judge(context, candidates, budget);
    const rows = reconcile(
      candidates.map((candidate, index) => ({ ...candidate, ...at(rulings, index) })),
      context.project,
    );
    proofs.unshift(
      ...rows.map(({ subjects, judgement }) => ({
        ...proofOf(subjects.after, judgement),
        cause: judgement.status === "refuted" ? causeOf(subjects) : undefined,
      })),
    );
  }
  return { proofs, blockers: require ? blockersOf(proofs) : [] };
}
