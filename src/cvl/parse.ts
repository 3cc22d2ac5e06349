import type { Node, OldSpelling, Spec } from "./ast.js";
import { CvlLimitError } from "./error.js";
import { SpecGrammar } from "./grammar/spec.js";
import { tokenize, type Comment } from "./tokens.js";
import { childrenOf } from "./walk.js";

const MAX_BYTES = 5 * 1024 * 1024;
/** Operator chains deepen the tree without brackets, and its readers recurse over it. */
const MAX_TREE_DEPTH = 600;

export interface ParsedSpec {
  tree: Spec;
  comments: Comment[];
  oldSpellings: OldSpelling[];
}

let grammar: SpecGrammar | undefined;

function limitDepth(node: Node, depth: number): void {
  if (depth > MAX_TREE_DEPTH) {
    throw new CvlLimitError(`its operators chain deeper than ${MAX_TREE_DEPTH} levels`, node.start);
  }
  for (const child of childrenOf(node)) limitDepth(child, depth + 1);
}

/** Reads CVL 2, and the CVL 1 that has a meaning in it. Throws a `CvlSyntaxError`. */
export function parseSpec(text: string): ParsedSpec {
  if (Buffer.byteLength(text) > MAX_BYTES) throw new CvlLimitError("it is larger than 5 MB", 0);
  const { tokens, comments } = tokenize(text);
  const { declarations, oldSpellings } = (grammar ??= new SpecGrammar()).read(tokens);
  const tree: Spec = { kind: "spec", declarations, start: 0, end: text.length };
  limitDepth(tree, 0);
  return { tree, comments, oldSpellings };
}
