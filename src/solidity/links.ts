import type { Node, NodeType } from "./ast.js";

/** A tree's nodes of each type, parents first. */
type TreeIndex = Map<NodeType, Node[]>;

/** Where a node is in its tree. Nodes come in many shapes, so one record of one shape is the fastest to reach. */
export interface Link {
  parent: Node | undefined;
  children: readonly Node[];
  root: Node;
  index: TreeIndex;
  /** Its position with parents first, and that of its last descendant. */
  order: number;
  last: number;
  /** For `memoizeOnNode`. */
  answers: unknown[] | undefined;
}

const LINK = Symbol("link");
type Linked = Node & { [LINK]?: Link };
const NONE: readonly Node[] = [];

export function linkOf(node: Node): Link {
  const link = (node as Linked)[LINK];
  if (!link) throw new Error(`This ${node.type} belongs to no tree`);
  return link;
}

/** Fields that repeat a name or another field, and so would pass for a second use. */
const REPEATED_FIELDS = new Set(
  "range identifier identifiers keyName valueName memberName symbolAliasesIdentifiers".split(" "),
);

function collect(value: unknown, found: Node[]): void {
  if (typeof value !== "object" || value === null) return;
  if (Array.isArray(value)) for (const item of value) collect(item, found);
  else if ("type" in value) found.push(value as Node);
}

function findChildren(node: Node): readonly Node[] {
  switch (node.type) {
    case "Identifier":
    case "ElementaryTypeName":
    case "ImportDirective":
      return NONE;
    case "StateVariableDeclaration":
      return node.variables;
    case "AssemblyCall":
      return node.arguments;
    case "BinaryOperation":
      return [node.left, node.right];
    case "MemberAccess":
      return [node.expression];
    default: {
      const children: Node[] = [];
      const fields = node as unknown as Record<string, unknown>;
      for (const field in fields) {
        const value = fields[field];
        if (typeof value === "object" && !REPEATED_FIELDS.has(field)) collect(value, children);
      }
      return children.length > 0 ? children.slice() : NONE;
    }
  }
}

/** Links every node of a tree. `prepare` may rewrite a node first, and gives up on the tree by returning false. */
export function linkTree(root: Node, prepare: (node: Node, depth: number) => boolean): boolean {
  const index: TreeIndex = new Map();
  let count = 0;
  const visit = (node: Node, parent: Node | undefined, depth: number): boolean => {
    const link: Link = { parent, children: NONE, root, index, order: count, last: count, answers: undefined };
    count++;
    (node as Linked)[LINK] = link;
    if (!prepare(node, depth)) return false;
    if (index.get(node.type)?.push(node) === undefined) index.set(node.type, [node]);
    link.children = findChildren(node);
    for (const child of link.children) if (!visit(child, node, depth + 1)) return false;
    link.last = count - 1;
    return true;
  };
  return visit(root, undefined, 0);
}

/** How many of these nodes, which are in order, come before a position. */
export function countBefore(nodes: readonly Node[], order: number): number {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const node = nodes[middle];
    if (node && linkOf(node).order < order) low = middle + 1;
    else high = middle;
  }
  return low;
}

let slotsTaken = 0;
const UNDEFINED = Symbol("undefined");

/** Like `memoizeAcyclic`, for the few questions that are asked of most nodes: a `WeakMap` that large is slow. */
export function memoizeOnNode<K extends Node, V>(circular: V, compute: (node: K) => V): (node: K) => V {
  const slot = slotsTaken++;
  return (node) => {
    const answers = (linkOf(node).answers ??= new Array<unknown>(slotsTaken));
    const known = answers[slot];
    if (known !== undefined) return (known === UNDEFINED ? undefined : known) as V;
    answers[slot] = circular ?? UNDEFINED;
    const answer = compute(node);
    answers[slot] = answer ?? UNDEFINED;
    return answer;
  };
}
