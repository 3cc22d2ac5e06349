import { LOOPS, conditionOf, parentOf, type LoopStatement, type Node } from "../solidity/ast.js";
import { isBuiltinCall } from "../solidity/callees.js";
import { callableAround } from "../solidity/declarations.js";
import { typeOf } from "../solidity/expression-types.js";
import { variableAt } from "../solidity/names.js";
import { fileOf } from "../solidity/source-file.js";
import { isElementary } from "../solidity/types.js";
import { compilesOnlyFrom } from "../solidity/version.js";

export function isLoop(node: Node | undefined): node is LoopStatement {
  return LOOPS.some((type) => type === node?.type);
}

/** Whether the node stands where any Solidity statement could, unlike the parts of a `for` header. */
export function isStatement(node: Node): boolean {
  const parent = parentOf(node);
  if (parent?.type === "IfStatement") return node !== parent.condition;
  return isLoop(parent) ? node === parent.body : parent?.type === "Block";
}

export function isYulStatement(node: Node): boolean {
  return parentOf(node)?.type === "AssemblyBlock";
}

/** Whether the node is the whole condition of an `if` or a loop. */
export function isBranchCondition(node: Node): boolean {
  const parent = parentOf(node);
  return isLoop(parent) ? node === conditionOf(parent) : parent?.type === "IfStatement" && !isStatement(node);
}

/** The node itself, or else the nearest one around it, that passes the test. */
export function nearest(node: Node | undefined, test: (node: Node) => boolean): Node | undefined {
  return !node || test(node) ? node : nearest(parentOf(node), test);
}

/** "require" or "assert", when the node is a call of one. */
export function guardName(node: Node | null | undefined): string | undefined {
  return ["require", "assert"].find((name) => isBuiltinCall(node, name));
}

export function isRevert(statement: Node): boolean {
  if (statement.type === "ExpressionStatement") return isBuiltinCall(statement.expression, "revert");
  return statement.type === "RevertStatement" || statement.type === "ThrowStatement";
}

/** Code that always reverts there tells nothing, and does not compile if it keeps an immutable from being set. */
export function isInConstructor(node: Node): boolean {
  return callableAround(node)?.form === "constructor";
}

export function isUnsigned(node: Node): boolean {
  return isElementary(typeOf(node), /^uint/);
}

/** Before 0.8.21 an immutable had to be assigned exactly once, and not in a branch. */
export function isSoleAssignment(statement: Node): boolean {
  const expression = statement.type === "ExpressionStatement" ? statement.expression : undefined;
  return (
    expression?.type === "BinaryOperation" &&
    variableAt(expression.left)?.mutability === "immutable" &&
    !compilesOnlyFrom(fileOf(statement), "0.8.21")
  );
}
