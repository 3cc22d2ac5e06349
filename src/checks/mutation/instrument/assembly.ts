import { enclosing, endOf, startOf, type Node, type ast } from "../../../solidity/ast.js";
import { fileOf, textOf } from "../../../solidity/source-file.js";
import { isYulStatement, nearest } from "../../../mutants/syntax.js";
import { applyMutant, type Mutant } from "../../../mutants/mutant.js";
import { ifChain, marked, outermostFirst, pickAny, spliced, type Printer, type Splice } from "./printer.js";
import type { Site } from "./sites.js";

const SELECTED = "solassaySelected";
/** In characters. Up to this much, copies of the block are better than a switch in it, which costs a stack slot. */
const AFFORDABLE_COPIES = 2500;

/** The comment that declares a block memory-safe, which each copy of the block needs too. */
export function annotationOf(block: Node): { start: number; text: string } | undefined {
  const { comments, code } = fileOf(block);
  const comment = comments.findLast(
    ({ end, text }) => end <= startOf(block) && /@solidity\s+memory-safe-assembly/.test(text),
  );
  if (!comment || code.slice(comment.end, startOf(block)).trim() !== "") return undefined;
  return { start: comment.start, text: "/// @solidity memory-safe-assembly\n" };
}

function yulSwitch(statement: Node, numbers: Map<Mutant, number>, inner: (node: Node) => string): string {
  const cases = (original: string, codeOf: (mutant: Mutant) => string): string => {
    const each = [...numbers].map(([mutant, n]) => `case ${n} {${marked(n, n, codeOf(mutant))}}`);
    return `switch ${SELECTED} ${each.join(" ")} default {\n${original}\n}`;
  };
  if (statement.type !== "AssemblyLocalDefinition" || !statement.expression) {
    return cases(inner(statement), (mutant) => applyMutant(mutant, statement));
  }
  const { expression } = statement;
  const names = statement.names.map(textOf).join(", ");
  const assigned = cases(
    `${names} := ${textOf(expression)}`,
    (mutant) => `${names} := ${applyMutant(mutant, expression)}`,
  );
  return `let ${names}\n${assigned}`;
}

/** The block with a Yul `switch` at each statement that has mutants. */
function switchedWithin(block: Node, { mutants, first }: Site): string {
  const statements = new Map<Node, Map<Mutant, number>>();
  for (const [index, mutant] of mutants.entries()) {
    const statement = nearest(mutant.node, isYulStatement) ?? mutant.node;
    statements.set(
      statement,
      (statements.get(statement) ?? new Map<Mutant, number>()).set(mutant, first + index),
    );
  }
  const inner = (node: Node): string => spliced(node, splices);
  const splices: Splice[] = [...statements]
    .map(([node, numbers]) => ({
      start: startOf(node),
      end: endOf(node),
      print: () => yulSwitch(node, numbers, inner),
    }))
    .sort(outermostFirst);
  return inner(block);
}

/** The switch is read before the block starts, so that nothing comes between two of its instructions. */
export function printAssembly(block: ast.InlineAssemblyStatement, site: Site, printer: Printer): string {
  const annotation = annotationOf(block)?.text ?? "";
  // A Yul function cannot see a variable outside it.
  const isInFunction = site.mutants.some(({ node }) => enclosing(node, "AssemblyFunctionDefinition"));
  if (isInFunction || textOf(block).length * site.mutants.length <= AFFORDABLE_COPIES) {
    return `{ ${ifChain(site, printer, annotation + textOf(block), (mutant) => annotation + applyMutant(mutant, block))} }`;
  }
  return `{ uint256 ${SELECTED} = ${pickAny(site, printer)};\n${annotation}${switchedWithin(block, site)} }`;
}
