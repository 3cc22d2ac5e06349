import { isAssignment, parentOf, type Node, type ast } from "../../solidity/ast.js";
import { constantValue } from "../../solidity/constants.js";
import { callableAround } from "../../solidity/declarations.js";
import { variableAt } from "../../solidity/names.js";
import { modifierOf } from "../../solidity/reach.js";
import { textOf } from "../../solidity/source-file.js";
import {
  guardName,
  isRevert,
  isSoleAssignment,
  isStatement,
  isYulStatement,
  isInConstructor,
} from "../syntax.js";
import type { Operator, Mutation } from "../mutant.js";

/** `what` names the statement, as in "this `require`". */
export function removalOf(statement: Node, what: string): Mutation {
  const parent = parentOf(statement)?.type;
  const replacement = parent === "Block" || parent === "AssemblyBlock" ? "" : "{}";
  return { node: statement, replacement, description: `${what} is removed`, removes: true };
}

const isPointer = (location: string | undefined): boolean =>
  location === "storage" || location === "calldata";

/** As in `pointer.slot`. */
const isPointerField = (name: Node): boolean => textOf(name).includes(".");

function returnMatters(node: ast.ReturnStatement): boolean {
  const callable = callableAround(node);
  // The compiler insists that a pointer is given a value.
  if (callable?.returns.some(({ location }) => isPointer(location))) return false;
  if (callable?.body?.statements.at(-1) !== node) return true;
  const value = node.expression;
  // Falling off the end gives the same, or what `literal` gives.
  if (!value || value.type === "BooleanLiteral" || constantValue(value) === 0n) return false;
  const parts = value.type === "TupleExpression" ? (value.components as (Node | null)[]) : [value];
  return !parts.every((part, index) => part && variableAt(part) === callable.returns[index]);
}

function effectOf(expression: Node | null): string | undefined {
  const guard = guardName(expression);
  if (guard) return `this \`${guard}\``;
  if (expression?.type === "FunctionCall") return "this call";
  if (expression?.type === "UnaryOperation") return "this statement";
  if (expression?.type !== "BinaryOperation" || !isAssignment(expression)) return undefined;
  const target = variableAt(expression.left);
  return isPointer(target?.location) && !target?.initialValue ? undefined : "this assignment";
}

function nameOf(node: Node): string | undefined {
  if (isYulStatement(node)) {
    if (node.type === "AssemblyAssignment")
      return node.names.some(isPointerField) ? undefined : "this assignment";
    return node.type === "AssemblyCall" && node.functionName !== "pop"
      ? `this \`${node.functionName}\``
      : undefined;
  }
  if (!isStatement(node) || isSoleAssignment(node)) return undefined;
  if (isRevert(node)) return "this `revert`";
  if (node.type === "ExpressionStatement") return effectOf(node.expression);
  if (node.type === "ReturnStatement") return returnMatters(node) ? "this `return`" : undefined;
  if (node.type === "BreakStatement") return "this `break`";
  return node.type === "ContinueStatement" ? "this `continue`" : undefined;
}

export const statementRemoval: Operator = {
  id: "statement-removal",
  mutate(node) {
    const name = nameOf(node);
    return name === undefined ? [] : [removalOf(node, name)];
  },
};

export const emitRemoval: Operator = {
  id: "emit-removal",
  mutate: (node) => (node.type === "EmitStatement" ? [removalOf(node, "this `emit`")] : []),
};

export const modifierRemoval: Operator = {
  id: "modifier-removal",
  mutate(node) {
    if (node.type !== "ModifierInvocation") return [];
    // On a constructor the same syntax calls a base's constructor.
    if (isInConstructor(node) && modifierOf(node, undefined)?.kind !== "callable") return [];
    return [{ node, replacement: "", description: `\`${node.name}\` is removed`, removes: true }];
  },
};
