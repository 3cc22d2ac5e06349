import type { Node } from "../../solidity/ast.js";
import { type Span } from "../../solidity/source-file.js";
import type { Replacement } from "./rule.js";
export declare function toSpan(at: Node | Span): Span;
/** Writes `text` in place of a node. */
export declare function replace(at: Node | Span, text: string): Replacement;
/** Writes `text` just before a node. */
export declare function insertBefore(at: Node | Span, text: string): Replacement;
/** Writes `text` just after a node. */
export declare function insertAfter(at: Node | Span, text: string): Replacement;
