import type * as ast from "@solidity-parser/parser/dist/src/ast-types.js";

export type { ast };
export type Node = ast.ASTNode;
export type NodeType = Node["type"];
export type NodeOf<T extends NodeType> = Extract<Node, { type: T }>;

const PARENT = Symbol("parent");
const CHILDREN = Symbol("children");
type Linked = ast.BaseASTNode & { [PARENT]?: Node; [CHILDREN]?: Node[] };
const NONE: Node[] = [];

/** The parser declares some lists as holding only the base type. */
export function asNode(node: ast.BaseASTNode): Node {
  return node as Node;
}

function collect(value: unknown, found: Node[]): void {
  if (typeof value !== "object" || value === null) return;
  if (Array.isArray(value)) for (const item of value) collect(item, found);
  else if ("type" in value) found.push(value as Node);
}

/** Fields that repeat a name or another field, and so would pass for a second use. */
const REPEATED_FIELDS = new Set(
  "range identifier identifiers keyName valueName memberName symbolAliasesIdentifiers".split(" "),
);

/** Records each child's parent, and returns the children. */
export function linkChildren(node: Node): Node[] {
  if (node.type === "Identifier" || node.type === "ImportDirective") return NONE;
  const children: Node[] = [];
  const fields = node as unknown as Record<string, unknown>;
  if (node.type === "StateVariableDeclaration") collect(node.variables, children);
  else for (const field in fields) if (!REPEATED_FIELDS.has(field)) collect(fields[field], children);
  if (children.length === 0) return NONE;
  for (const child of children) (child as Linked)[PARENT] = node;
  return ((node as Linked)[CHILDREN] = children);
}

export function parentOf(node: Node): Node | undefined {
  return (node as Linked)[PARENT];
}

export function childrenOf(node: Node): readonly Node[] {
  return (node as Linked)[CHILDREN] ?? NONE;
}

/** The nearest node of one of these types that contains `node`. */
export function enclosing<T extends NodeType>(node: Node, ...types: T[]): NodeOf<T> | undefined {
  let outer = parentOf(node);
  while (outer && !types.includes(outer.type as T)) outer = parentOf(outer);
  return outer as NodeOf<T> | undefined;
}

/** Every node of these types in `root`, itself included, parents first. */
export function findAll<T extends NodeType>(root: Node | null | undefined, ...types: T[]): NodeOf<T>[] {
  const found: Node[] = [];
  const visit = (node: Node): void => {
    if (types.includes(node.type as T)) found.push(node);
    for (const child of childrenOf(node)) visit(child);
  };
  if (root) visit(root);
  return found as NodeOf<T>[];
}

export function isWithin(node: Node, outer: Node | null | undefined): boolean {
  for (let at: Node | undefined = node; at; at = parentOf(at)) if (at === outer) return true;
  return false;
}

/** A UTF-16 offset into the file's text. */
export function startOf(node: Node): number {
  return node.range?.[0] ?? startOf(childrenOf(node)[0] ?? parentOf(node) ?? node);
}

/** Exclusive. */
export function endOf(node: Node): number {
  return node.range ? node.range[1] + 1 : endOf(childrenOf(node).at(-1) ?? parentOf(node) ?? node);
}

export function withoutParentheses(node: Node): Node {
  const only = node.type === "TupleExpression" && !node.isArray && node.components.length === 1;
  return only && node.components[0] ? withoutParentheses(asNode(node.components[0])) : node;
}

/** What an expression such as `users[id].balance` starts from. */
export function rootOf(node: Node): Node {
  if (node.type === "MemberAccess") return rootOf(node.expression);
  return node.type === "IndexAccess" ? rootOf(node.base) : node;
}

const ASSIGNMENTS = new Set(["=", "+=", "-=", "*=", "/=", "%=", "|=", "&=", "^=", "<<=", ">>="]);

export function isAssignment(node: ast.BinaryOperation): boolean {
  return ASSIGNMENTS.has(node.operator);
}

export const LOOPS = ["ForStatement", "WhileStatement", "DoWhileStatement"] as const;
export type LoopStatement = NodeOf<(typeof LOOPS)[number]>;

export function conditionOf(loop: LoopStatement): ast.Expression | undefined {
  return loop.type === "ForStatement" ? (loop.conditionExpression ?? undefined) : loop.condition;
}
