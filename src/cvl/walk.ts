import type { Node } from "./ast.js";

type Matching<Each, Kind> = Each extends { kind: infer Own } ? (Kind extends Own ? Each : never) : never;
export type NodeOfKind<Kind extends Node["kind"]> = Matching<Node, Kind>;

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "kind" in value;
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const value of Object.values(node) as unknown[]) {
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value as Node[]) children.push(item);
  }
  return children;
}

/** The nodes of these kinds at or under `root`, outer ones first. */
export function nodesIn<Kind extends Node["kind"]>(root: Node, ...kinds: Kind[]): NodeOfKind<Kind>[] {
  const found: Node[] = [];
  const visit = (node: Node): void => {
    if ((kinds as string[]).includes(node.kind)) found.push(node);
    childrenOf(node).forEach(visit);
  };
  visit(root);
  return found as NodeOfKind<Kind>[];
}

const COSMETIC = new Set(["start", "end", "nameEnd", "message"]);

/** Equal for nodes that differ only in layout, comments, messages or CVL 1 spelling. */
export function shapeOf(node: Node): string {
  return JSON.stringify(node, (key, value: unknown) => {
    if (COSMETIC.has(key)) return undefined;
    return typeof value === "bigint" ? String(value) : value;
  });
}
