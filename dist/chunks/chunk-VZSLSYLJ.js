import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  compileSubjects,
  judge
} from "./chunk-LBZCVBQ6.js";
import {
  idOf
} from "./chunk-2OAIUCQ4.js";
import {
  baseSide,
  headSide
} from "./chunk-EL472VP3.js";
import {
  shareOf
} from "./chunk-2FNVU7NN.js";
import {
  BudgetSpent
} from "./chunk-4PRHNRLW.js";
import {
  plural
} from "./chunk-RNFZID4C.js";
import {
  fileOf,
  lineRange
} from "./chunk-R644BEK4.js";

// src/checks/equivalence/review.ts
function proofOf(subject, judgement) {
  const { node } = subject.entry;
  return {
    kind: "equivalence",
    subject: idOf(subject),
    ...judgement,
    file: fileOf(node).path,
    line: lineRange(node).line
  };
}
function blockersOf(proofs) {
  return proofs.filter(({ status }) => status !== "proved" && status !== "bounded").map(({ subject, status, reason = "", file, line }) => {
    const name = `\`${subject.replace(/^.*\.sol:/, "").replace(":", ".")}\``;
    const message = status === "refuted" ? `${name} behaves differently.` : `${name} is not shown to behave the same: ${reason}.`;
    return { id: `equivalence:${subject}`, check: "equivalence", kind: "proof", message, file, line };
  });
}
async function compileSide(context, pairs, side, { signal }) {
  try {
    const subjects = pairs.map((pair) => pair[side]);
    return await compileSubjects(
      context,
      await context.shared(side === "before" ? baseSide : headSide),
      subjects,
      signal
    );
  } catch (error) {
    if (!(error instanceof BudgetSpent)) throw error;
    return () => ({ problem: "the time budget ran out while it was compiled" });
  }
}
async function compareChanged(context, selection, budget) {
  const { require: require2 } = context.config.equivalence;
  const pairs = shareOf(selection.pairs, context.shard);
  const proofs = shareOf(require2 ? selection.gaps : [], context.shard).map((gap) => ({
    kind: "equivalence",
    status: "unknown",
    ...gap
  }));
  if (pairs.length > 0) {
    context.progress(`Comparing ${plural(pairs.length, "changed function")} with the base`);
    const [before, after] = await Promise.all([
      compileSide(context, pairs, "before", budget),
      compileSide(context, pairs, "after", budget)
    ]);
    const candidates = pairs.map((subjects) => ({
      subjects,
      compiled: { before: before(subjects.before), after: after(subjects.after) }
    }));
    const judgements = await judge(context, candidates, budget);
    proofs.unshift(
      ...pairs.flatMap(
        (pair, index) => judgements.slice(index, index + 1).map((each) => proofOf(pair.after, each))
      )
    );
  }
  return { proofs, blockers: require2 ? blockersOf(proofs) : [] };
}

export {
  proofOf,
  blockersOf,
  compareChanged
};
