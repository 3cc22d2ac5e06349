import { startOf, type Node, type ast } from "../ast.js";
import { linkTree } from "../links.js";
import { align } from "./align.js";
import { ParseError } from "./error.js";
import { parseAllFast, parseFast, type FastResult } from "./fast.js";
import { lex, type Lexed } from "./lexical.js";

const MAX_BYTES = 5 * 1024 * 1024;
/** Operator and `else if` chains deepen the tree without brackets, and the analysis recurses over it. */
const MAX_TREE_DEPTH = 600;

const TOO_DEEP = `its operators or branches chain deeper than ${MAX_TREE_DEPTH} levels`;

export interface Parsed extends Lexed {
  tree: ast.SourceUnit;
}

function link(tree: Node, accept: (node: Node) => boolean): boolean {
  return linkTree(tree, (node, depth) => {
    if (depth <= MAX_TREE_DEPTH) return accept(node);
    throw new ParseError(TOO_DEEP, startOf(node));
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

function refusal(error: unknown): ParseError {
  if (error instanceof ParseError) return error;
  throw error;
}

function lexWithinLimits(text: string): Lexed | ParseError {
  try {
    return Buffer.byteLength(text) > MAX_BYTES ? new ParseError("it is larger than 5 MB") : lex(text);
  } catch (error) {
    return refusal(error);
  }
}

async function complete(lexed: Lexed, fast: FastResult): Promise<Parsed> {
  const { code } = lexed;
  if (fast.overflowed) throw new ParseError(TOO_DEEP);
  let tree = fast.tree;
  if (!tree || !link(tree, align)) {
    const { parseReference } = await import("./reference.js");
    tree = parseReference(code, () => fast.stoppedAt ?? firstBrokenDeclaration(code));
    link(tree, () => true);
  }
  tree.range = [0, code.length - 1];
  return { ...lexed, tree };
}

/** The one way from text to a tree: for each text its tree, or why it has none. */
export async function parseAll(texts: readonly string[]): Promise<(Parsed | ParseError)[]> {
  const lexed = texts.map(lexWithinLimits);
  const fast = parseAllFast(lexed.map((each) => (each instanceof ParseError ? "" : each.code)));
  const results: (Parsed | ParseError)[] = [];
  for (const [index, each] of lexed.entries()) {
    results.push(each instanceof ParseError ? each : await complete(each, fast[index] ?? {}).catch(refusal));
  }
  return results;
}

/** `parseAll` for one text. Throws a `ParseError`. */
export async function parse(text: string): Promise<Parsed> {
  const [result = new ParseError("it is empty")] = await parseAll([text]);
  if (result instanceof ParseError) throw result;
  return result;
}
