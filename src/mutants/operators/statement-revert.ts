import type { Node } from "../../solidity/ast.js";
import { guardName, isInConstructor, isRevert, isStatement } from "../syntax.js";
import type { Operator } from "../mutant.js";

function isSimple(node: Node): boolean {
  if (node.type !== "ExpressionStatement")
    return node.type === "EmitStatement" || node.type === "ReturnStatement";
  // A modifier must keep its `_`, and `condition` already makes a `require` fail.
  return node.expression?.type !== "Identifier" && !guardName(node.expression) && !isRevert(node);
}

export const statementRevert: Operator = {
  id: "statement-revert",
  mutate: (node) =>
    isStatement(node) && isSimple(node) && !isInConstructor(node)
      ? [{ node, replacement: "revert();", description: "this statement is replaced by `revert()`" }]
      : [],
};
