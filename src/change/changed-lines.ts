import { diffArrays } from "diff";
import { decodeText } from "../support/text.js";
import type { Change } from "./change.js";

/** A run of changed lines with no context. Where a count is 0, its start is the line that follows the gap. */
export interface Hunk {
  oldStart: number;
  oldLines: number;
  newStart: number;
  newLines: number;
}

/** Past this many differing lines the quadratic search is given up, and all between the common ends is one hunk. */
const MAX_EDITS = 4000;

function splitLines(text: string): string[] {
  const lines = text.split(/\r?\n/);
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

function oneHunk(before: string[], after: string[]): Hunk {
  const shortest = Math.min(before.length, after.length);
  let leading = 0;
  while (leading < shortest && before[leading] === after[leading]) leading++;
  let trailing = 0;
  while (leading + trailing < shortest && before.at(-1 - trailing) === after.at(-1 - trailing)) trailing++;
  const common = leading + trailing;
  const start = leading + 1;
  return {
    oldStart: start,
    oldLines: before.length - common,
    newStart: start,
    newLines: after.length - common,
  };
}

/** Line endings are not a difference. */
export function hunksBetween(oldText: string, newText: string): Hunk[] {
  const [before, after] = [splitLines(oldText), splitLines(newText)];
  const parts = diffArrays(before, after, { maxEditLength: MAX_EDITS });
  if (!parts) return [oneHunk(before, after)];

  const hunks: Hunk[] = [];
  let open: Hunk | undefined;
  let [oldLine, newLine] = [1, 1];
  for (const { added, removed, count } of parts) {
    if (added || removed) {
      if (!open) hunks.push((open = { oldStart: oldLine, oldLines: 0, newStart: newLine, newLines: 0 }));
      open[added ? "newLines" : "oldLines"] += count;
    } else {
      open = undefined;
    }
    if (!added) oldLine += count;
    if (!removed) newLine += count;
  }
  return hunks;
}

/** Where a line of the old text is in the new one; undefined when it was changed or removed. */
export function mapLine(hunks: readonly Hunk[], oldLine: number): number | undefined {
  let shift = 0;
  for (const { oldStart, oldLines, newLines } of hunks) {
    if (oldLine < oldStart) break;
    if (oldLine < oldStart + oldLines) return undefined;
    shift += newLines - oldLines;
  }
  return oldLine + shift;
}

export interface EditedFile {
  bytes: Buffer;
  lines: string[];
  hunks: Hunk[];
}

/** Reads changed files on demand, each once. Undefined for a file that the change leaves alone. */
export function editedFiles(change: Change): (path: string) => EditedFile | undefined {
  const changed = new Map(change.files.map((file) => [file.path, file]));
  const read = new Map<string, EditedFile>();
  return (path) => {
    const file = changed.get(path);
    if (file === undefined || read.has(path)) return read.get(path);
    const bytes = change.head.read(path);
    if (bytes === undefined) return undefined;
    const before = file.basePath === undefined ? undefined : change.base.read(file.basePath);
    const { text } = decodeText(bytes, path);
    const hunks = hunksBetween(before ? decodeText(before, path).text : "", text);
    read.set(path, { bytes, lines: text.split("\n"), hunks });
    return read.get(path);
  };
}

/** Whether any of the lines is new, or some were removed from between them. */
export function isChanged({ hunks }: EditedFile, line: number, endLine: number): boolean {
  return hunks.some(({ newStart, newLines }) => newStart <= endLine && line < newStart + newLines);
}
