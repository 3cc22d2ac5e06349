import { type Node, type ast } from "../ast.js";
/** Both parsers read `x = y = z` as `(x = y) = z`. */
export declare function regroupAssignment(node: ast.BinaryOperation): void;
/**
 * Rewrites one node of the fast parser's tree into the shape that the reference parser gives it.
 * Returns false for syntax that the fast parser misreads beyond repair.
 */
export declare function align(node: Node): boolean;
