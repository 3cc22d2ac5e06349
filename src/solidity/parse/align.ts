import { asNode, endOf, isAssignment, parentOf, startOf, type Node, type ast } from "../ast.js";

function become(node: Node, replacement: Node): void {
  for (const field of Object.keys(node)) if (field !== "range") Reflect.deleteProperty(node, field);
  Object.assign(node, replacement);
}

function dottedPath(node: Node): string | undefined {
  if (node.type === "Identifier") return node.name;
  if (node.type !== "MemberAccess") return undefined;
  const outer = dottedPath(node.expression);
  return outer && `${outer}.${node.memberName}`;
}

function asYulValue<T extends Node | null>(node: T): T | ast.AssemblyCall {
  if (node?.type !== "Identifier") return node;
  return { type: "AssemblyCall", functionName: node.name, arguments: [], range: node.range };
}

function alignRevert(node: ast.RevertStatement): void {
  const argument = asNode(node.revertCall);
  if (argument.type !== "TupleExpression") return;
  const start = startOf(node);
  const expression: ast.FunctionCall = {
    type: "FunctionCall",
    expression: { type: "Identifier", name: "revert", range: [start, start + "revert".length - 1] },
    arguments: argument.components as ast.Expression[],
    names: [],
    identifiers: [],
    range: [start, endOf(argument) - 1],
  };
  become(node, { type: "ExpressionStatement", expression });
}

function alignArrayType(node: ast.IndexAccess): void {
  if ((node.index as Node | null) !== null) return;
  if (node.base.type === "IndexAccess") alignArrayType(node.base);
  const namePath = dottedPath(node.base);
  const element: Node = namePath
    ? { type: "UserDefinedTypeName", namePath, range: node.base.range }
    : node.base;
  if (element.type !== "UserDefinedTypeName" && element.type !== "ArrayTypeName") return;
  become(node, { type: "ArrayTypeName", baseTypeName: element, length: null });
}

/** Both parsers read `x = y = z` as `(x = y) = z`. */
export function regroupAssignment(node: ast.BinaryOperation): void {
  while (isAssignment(node) && node.left.type === "BinaryOperation" && isAssignment(node.left)) {
    const { left: inner, operator, right } = node;
    const range: [number, number] = [startOf(inner.right), endOf(right) - 1];
    node.right = { type: "BinaryOperation", operator, left: inner.right, right, range };
    ({ left: node.left, operator: node.operator } = inner);
  }
}

/**
 * Rewrites one node of the fast parser's tree into the shape that the reference parser gives it.
 * Returns false for syntax that the fast parser misreads beyond repair.
 */
export function align(node: Node): boolean {
  switch (node.type) {
    case "RevertStatement":
      alignRevert(node);
      break;
    case "IndexAccess":
      alignArrayType(node);
      break;
    case "BinaryOperation":
      regroupAssignment(node);
      break;
    case "ExpressionStatement":
      if (node.expression?.type === "Identifier" && node.expression.name === "throw") {
        become(node, { type: "ThrowStatement" });
      }
      break;
    case "AssemblyCall":
      node.arguments = node.arguments.map(asYulValue);
      break;
    case "AssemblyLocalDefinition":
    case "AssemblyAssignment":
    case "AssemblySwitch":
      node.expression = asYulValue(node.expression);
      break;
    case "AssemblyIf":
    case "AssemblyFor":
      node.condition = asYulValue(node.condition);
      break;
    case "ElementaryTypeName":
      // `var (a, b) = f();` comes out as a call of `var`.
      return node.name !== "var" || parentOf(node)?.type !== "FunctionCall";
  }
  return true;
}
