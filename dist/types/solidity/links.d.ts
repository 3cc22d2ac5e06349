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
export declare function linkOf(node: Node): Link;
/** Links every node of a tree. `prepare` may rewrite a node first, and gives up on the tree by returning false. */
export declare function linkTree(root: Node, prepare: (node: Node, depth: number) => boolean): boolean;
/** How many of these nodes, which are in order, come before a position. */
export declare function countBefore(nodes: readonly Node[], order: number): number;
/** Like `memoizeAcyclic`, for the few questions that are asked of most nodes: a `WeakMap` that large is slow. */
export declare function memoizeOnNode<K extends Node, V>(circular: V, compute: (node: K) => V): (node: K) => V;
export {};
