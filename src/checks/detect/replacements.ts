import type { Node } from "../../solidity/ast.js";
import { spanOf, type Span } from "../../solidity/source-file.js";
import type { Replacement } from "./rule.js";

export function toSpan(at: Node | Span): Span {
  return "type" in at ? spanOf(at) : at;
}

/** Writes `text` in place of a node. */
export function replace(at: Node | Span, text: string): Replacement {
  return { ...toSpan(at), text };
}

/** Writes `text` just before a node. */
export function insertBefore(at: Node | Span, text: string): Replacement {
  const span = toSpan(at);
  return { ...span, end: span.start, text };
}

/** Writes `text` just after a node. */
export function insertAfter(at: Node | Span, text: string): Replacement {
  const span = toSpan(at);
  return { ...span, start: span.end, text };
}
