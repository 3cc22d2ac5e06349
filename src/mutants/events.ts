import { enclosing, findAll, type Node } from "../solidity/ast.js";
import { calleeOf } from "../solidity/callees.js";
import { typeOf } from "../solidity/expression-types.js";
import type { Mutant } from "./mutant.js";

/** Whether working the node out can neither revert nor change anything, its operands aside. */
function isInert(node: Node): boolean {
  if (node.type === "IndexAccess") return typeOf(node.base).kind === "mapping";
  const callee = node.type === "FunctionCall" ? calleeOf(node) : undefined;
  return callee?.kind === "event" || (callee?.kind === "conversion" && callee.type.kind === "elementary");
}

/** Whether the mutant changes what is logged and nothing else, so that only a test that watches events can see it. */
export function altersOnlyAnEvent({ node, operator }: Mutant): boolean {
  const emit = node.type === "EmitStatement" ? node : enclosing(node, "EmitStatement");
  if (!emit || operator === "statement-revert") return false;
  const operations = [
    "FunctionCall",
    "IndexAccess",
    "IndexRangeAccess",
    "BinaryOperation",
    "UnaryOperation",
  ] as const;
  return findAll(emit, ...operations).every(isInert);
}
