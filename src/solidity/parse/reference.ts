import { ParserError, parse, visit } from "@solidity-parser/parser";
import type { ast } from "../ast.js";
import { regroupAssignment } from "./align.js";
import { withDeadline } from "./deadline.js";
import { ParseError } from "./error.js";
import { Lines } from "./lines.js";
import { disguiseNames, restoreNames } from "./soft-keywords.js";

const DEADLINE_MS = 15_000;

/** The parser lists every token it would have accepted, which can run to several lines. */
function shorten(message: string): string {
  return message
    .replace(/ expecting \{.{60,}\}$/s, "")
    .replace(/^missing \{.{60,}\} at/s, "unexpected")
    .slice(0, 200);
}

/** Undefined when the tree builder tripped over a broken tree before the syntax error could be thrown. */
function explain(error: unknown, code: string): ParseError | undefined {
  const first = error instanceof ParserError ? error.errors[0] : undefined;
  if (error instanceof RangeError) return new ParseError("it is nested too deeply to parse");
  if (!first) return undefined;
  return new ParseError(shorten(first.message), new Lines(code).offsetAt(first.line, first.column + 1));
}

export function parseReference(code: string, locate: () => number, deadline = DEADLINE_MS): ast.SourceUnit {
  const disguised = disguiseNames(code);
  let tree: ast.SourceUnit | undefined;
  try {
    tree = withDeadline(deadline, () => parse(disguised, { range: true }));
  } catch (error) {
    throw explain(error, code) ?? new ParseError("this is not valid Solidity", locate());
  }
  if (!tree)
    throw new ParseError(
      `the fast parser rejected it and the fallback gave up after ${deadline / 1000} s of processor time`,
    );
  if (disguised !== code) restoreNames(tree);
  visit(tree, { BinaryOperation: regroupAssignment });
  return tree;
}
