import { createHash } from "node:crypto";
import { childrenOf, endOf, startOf, type Node } from "../solidity/ast.js";
import { lineRange, textOf, type SourceFile } from "../solidity/source-file.js";
import type { Mutant, Mutation } from "./mutant.js";
import { OPERATORS } from "./operators/index.js";
import { isIrrelevant } from "./irrelevant.js";
import { stakeRank } from "./stake.js";

function idOf(file: SourceFile, { node, replacement }: Mutation): string {
  const edit = JSON.stringify([file.path, startOf(node), endOf(node), replacement]);
  return createHash("sha256").update(edit).digest("hex").slice(0, 12);
}

/** Within one stake, removals come first and the rest follow in the order of the operators. */
function rankOf({ node, removes }: Mutation, position: number): number {
  return stakeRank(node) * (OPERATORS.length + 1) + (removes ? 0 : position + 1);
}

/** Every mutant of a file, in the order of its text. */
export function findMutants(file: SourceFile): Mutant[] {
  const found = new Map<string, Mutant>();

  function visit(node: Node, removal: Mutant | undefined): void {
    if (isIrrelevant(node)) return;
    const mutants = OPERATORS.flatMap((operator, position) =>
      operator.mutate(node).map((mutation): Mutant => ({
        ...mutation,
        id: idOf(file, mutation),
        operator: operator.id,
        file,
        line: lineRange(mutation.node).line,
        rank: rankOf(mutation, position),
      })),
    );
    const coarsest = removal ?? mutants.find(({ removes }) => removes);
    for (const mutant of mutants) {
      if (mutant !== coarsest) mutant.removal = coarsest;
      if (!found.has(mutant.id) && mutant.replacement !== textOf(mutant.node)) found.set(mutant.id, mutant);
    }
    for (const child of childrenOf(node)) visit(child, coarsest);
  }

  visit(file.tree, undefined);
  return [...found.values()].sort((a, b) => startOf(a.node) - startOf(b.node));
}

/** The mutants that touch one of `lines`, each reported on the first such line. */
export function mutantsOnLines(file: SourceFile, lines: readonly number[]): Mutant[] {
  return findMutants(file).filter((mutant) => {
    const { line: first, endLine } = lineRange(mutant.node);
    const line = lines.find((each) => first <= each && each <= endLine);
    if (line !== undefined) mutant.line = line;
    return line !== undefined;
  });
}
