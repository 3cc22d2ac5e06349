import type * as ast from "./../ast-types.js";
export type { ast };
export type Node = ast.ASTNode;
export type NodeType = Node["type"];
export type NodeOf<T extends NodeType> = Extract<Node, {
    type: T;
}>;
/** The parser declares some lists as holding only the base type. */
export declare function asNode(node: ast.BaseASTNode): Node;
export declare function parentOf(node: Node): Node | undefined;
export declare function childrenOf(node: Node): readonly Node[];
/** The nearest node of one of these types that contains `node`. */
export declare function enclosing<T extends NodeType>(node: Node, ...types: T[]): NodeOf<T> | undefined;
/** Every node of these types in `root`, itself included, parents first. */
export declare function findAll<T extends NodeType>(root: Node | null | undefined, ...types: T[]): NodeOf<T>[];
export declare function isWithin(node: Node, outer: Node | null | undefined): boolean;
/** A UTF-16 offset into the file's text. */
export declare function startOf(node: Node): number;
/** Exclusive. */
export declare function endOf(node: Node): number;
export declare function withoutParentheses(node: Node): Node;
/** What an expression such as `users[id].balance` starts from. */
export declare function rootOf(node: Node): Node;
export declare function isAssignment(node: ast.BinaryOperation): boolean;
export declare const LOOPS: readonly ["ForStatement", "WhileStatement", "DoWhileStatement"];
export type LoopStatement = NodeOf<(typeof LOOPS)[number]>;
export declare function conditionOf(loop: LoopStatement): ast.Expression | undefined;
