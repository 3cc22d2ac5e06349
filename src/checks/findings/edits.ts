import type { Edit, Fix } from "../../report/schema.js";
import { Lines } from "../../solidity/parse/lines.js";

/** A suggestion replaces whole lines, so one that spans many would bury the edit. */
const MAX_SUGGESTED_LINES = 12;

function offsetsOf(lines: Lines, edits: readonly Edit[]): { start: number; end: number; text: string }[] {
  return edits
    .map(({ line, column, endLine, endColumn, text }) => ({
      start: lines.offsetAt(line, column),
      end: lines.offsetAt(endLine, endColumn),
      text,
    }))
    .sort((a, b) => a.start - b.start || a.end - b.end);
}

function editedSlice(text: string, lines: Lines, edits: readonly Edit[], from: number, to: number): string {
  const lineEnding = /\r\n|\n|\r/.exec(text)?.[0] ?? "\n";
  let [result, at] = ["", from];
  for (const edit of offsetsOf(lines, edits)) {
    if (edit.start < at) throw new Error("Two edits overlap");
    result += text.slice(at, edit.start) + edit.text.replace(/\r\n|\n|\r/g, lineEnding);
    at = edit.end;
  }
  return result + text.slice(at, to);
}

/** The edits must not overlap. New lines get the line ending that the text already has. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  return editedSlice(text, new Lines(text), edits, 0, text.length);
}

/** A fix for edits to one file, with its one-click suggestion where they lie close together. */
export function fixOf({ text, lines }: { text: string; lines: Lines }, edits: Edit[]): Fix {
  const line = Math.min(...edits.map((edit) => edit.line));
  const endLine = Math.max(...edits.map((edit) => edit.endLine));
  const isOneFile = edits.every(({ file }) => file === edits[0]?.file);
  if (!isOneFile || endLine - line >= MAX_SUGGESTED_LINES) return { edits };
  const edited = editedSlice(text, lines, edits, lines.startOf(line), lines.endOf(endLine));
  return { edits, suggestion: { line, endLine, text: edited.replace(/\r\n?/g, "\n") } };
}

/** Edits that merely touch count as overlapping, since their order would matter. */
export function isBefore(a: Edit, b: Edit): boolean {
  return a.endLine < b.line || (a.endLine === b.line && a.endColumn < b.column);
}
