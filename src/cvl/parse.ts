import type { IToken } from "chevrotain";
import type { Node, OldSpelling, Spec } from "./ast.js";
import { CvlLimitError, CvlSyntaxError } from "./error.js";
import { SpecGrammar } from "./grammar/spec.js";
import { tokenize, type Comment, type Stray } from "./tokens.js";
import { childrenOf } from "./walk.js";

const MAX_BYTES = 5 * 1024 * 1024;
/** Operator chains deepen the tree without brackets, and its readers recurse over it. */
const MAX_TREE_DEPTH = 600;

export interface ParsedSpec {
  tree: Spec;
  comments: Comment[];
  oldSpellings: OldSpelling[];
  strays: Stray[];
}

let grammar: SpecGrammar | undefined;

function limitDepth(node: Node, depth: number): void {
  if (depth > MAX_TREE_DEPTH) {
    throw new CvlLimitError(`its operators chain deeper than ${MAX_TREE_DEPTH} levels`, node.start);
  }
  for (const child of childrenOf(node)) limitDepth(child, depth + 1);
}

/** An error next to a skipped character, as in `a ≥ b`, is that character's doing. */
function read(text: string, tokens: IToken[], strays: Stray[]): ReturnType<SpecGrammar["read"]> {
  try {
    return (grammar ??= new SpecGrammar()).read(tokens);
  } catch (error) {
    if (!(error instanceof CvlSyntaxError) || error instanceof CvlLimitError) throw error;
    const isBeside = ({ start, end }: Stray): boolean =>
      text.slice(Math.min(end, error.offset), Math.max(start, error.offset)).trim() === "";
    const stray = strays.find(isBeside);
    if (!stray) throw error;
    const message = `the character ${stray.shown} means nothing here, and without it: ${error.message}`;
    throw new CvlSyntaxError(message, stray.start);
  }
}

/** Reads CVL 2, and the CVL 1 that has a meaning in it. Throws a `CvlSyntaxError`. */
export function parseSpec(text: string): ParsedSpec {
  if (Buffer.byteLength(text) > MAX_BYTES) throw new CvlLimitError("it is larger than 5 MB", 0);
  const { tokens, comments, strays } = tokenize(text);
  const { declarations, oldSpellings } = read(text, tokens, strays);
  const tree: Spec = { kind: "spec", declarations, start: 0, end: text.length };
  limitDepth(tree, 0);
  return { tree, comments, oldSpellings, strays };
}
