import { startOf, type Node, type ast } from "../ast.js";
import { linkTree } from "../links.js";
import { align } from "./align.js";
import { ParseError } from "./error.js";
import { parseFast } from "./fast.js";
import { lex, type Lexed } from "./lexical.js";

const MAX_BYTES = 5 * 1024 * 1024;
/** Operator and `else if` chains deepen the tree without brackets, and the analysis recurses over it. */
const MAX_TREE_DEPTH = 600;

export interface Parsed extends Lexed {
  tree: ast.SourceUnit;
}

function link(tree: Node, accept: (node: Node) => boolean): boolean {
  return linkTree(tree, (node, depth) => {
    if (depth <= MAX_TREE_DEPTH) return accept(node);
    throw new ParseError(
      `its operators or branches chain deeper than ${MAX_TREE_DEPTH} levels`,
      startOf(node),
    );
  });
}

/** The start of the first top-level declaration that does not parse. */
function firstBrokenDeclaration(code: string): number {
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of code.matchAll(/"(?:\\.|[^"\\])*"|[{};]/g)) {
    depth += Number(mark === "{") - Number(mark === "}");
    const declaration = code.slice(start, index + 1);
    const ended = mark === ";" || (mark === "}" && !/^\s*(import|using)\b/.test(declaration));
    if (depth > 0 || !ended) continue;
    if (!parseFast(declaration).tree) break;
    start = index + 1;
  }
  return start + Math.max(0, code.slice(start).search(/\S/));
}

/** The one way from text to a tree. Throws a `ParseError`. */
export async function parse(text: string): Promise<Parsed> {
  if (Buffer.byteLength(text) > MAX_BYTES) throw new ParseError("it is larger than 5 MB");
  const lexed = lex(text);
  const { code } = lexed;
  const fast = parseFast(code);
  let tree = fast.tree;
  if (!tree || !link(tree, align)) {
    const { parseReference } = await import("./reference.js");
    tree = parseReference(code, () => fast.stoppedAt ?? firstBrokenDeclaration(code));
    link(tree, () => true);
  }
  tree.range = [0, text.length - 1];
  return { ...lexed, tree };
}
