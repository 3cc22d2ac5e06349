import type * as ast from "@solidity-parser/parser/dist/src/ast-types.js";

import { countBefore, linkOf } from "./links.js";

export type { ast };
export type Node = ast.ASTNode;
export type NodeType = Node["type"];
export type NodeOf<T extends NodeType> = Extract<Node, { type: T }>;

/** The parser declares some lists as holding only the base type. */
export function asNode(node: ast.BaseASTNode): Node {
  return node as Node;
}

export function parentOf(node: Node): Node | undefined {
  return linkOf(node).parent;
}

export function childrenOf(node: Node): readonly Node[] {
  return linkOf(node).children;
}

/** The nearest node of one of these types that contains `node`. */
export function enclosing<T extends NodeType>(node: Node, ...types: T[]): NodeOf<T> | undefined {
  let outer = parentOf(node);
  while (outer && !types.includes(outer.type as T)) outer = parentOf(outer);
  return outer as NodeOf<T> | undefined;
}

/** Every node of these types in `root`, itself included, parents first. */
export function findAll<T extends NodeType>(root: Node | null | undefined, ...types: T[]): NodeOf<T>[] {
  if (!root) return [];
  const { index, order, last } = linkOf(root);
  let found: Node[] = [];
  for (const type of types) {
    const all = index.get(type) ?? [];
    const within = all.slice(countBefore(all, order), countBefore(all, last + 1));
    if (found.length === 0) found = within;
    else if (within.length > 0)
      found = found.concat(within).sort((a, b) => linkOf(a).order - linkOf(b).order);
  }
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
