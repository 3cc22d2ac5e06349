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

const filesRead = new WeakMap<Change, Map<string, EditedFile | undefined>>();

function readEdited({ files, base, head }: Change, path: string): EditedFile | undefined {
  const file = files.find((each) => each.path === path);
  const bytes = file && head.read(path);
  if (file === undefined || bytes === undefined) return undefined;
  const before = file.basePath === undefined ? undefined : base.read(file.basePath);
  const { text } = decodeText(bytes, path);
  const hunks = hunksBetween(before ? decodeText(before, path).text : "", text);
  return { bytes, lines: text.split("\n"), hunks };
}

/** Read and compared once in a review. Undefined for a file that the change leaves alone or deletes. */
export function editedFile(change: Change, path: string): EditedFile | undefined {
  const read = filesRead.get(change) ?? new Map<string, EditedFile | undefined>();
  filesRead.set(change, read);
  if (!read.has(path)) read.set(path, readEdited(change, path));
  return read.get(path);
}

export interface LineRange {
  line: number;
  endLine: number;
}

export function linesIn({ line, endLine }: LineRange): number[] {
  return Array.from({ length: endLine - line + 1 }, (_, index) => line + index);
}

/** The lines of the new text that the hunks write. */
export function writtenLines(hunks: readonly Hunk[]): number[] {
  return hunks.flatMap(({ newStart, newLines }) =>
    linesIn({ line: newStart, endLine: newStart + newLines - 1 }),
  );
}

/** The hunks that write one of the lines, or remove some from between them. */
export function hunksWithin(hunks: readonly Hunk[], { line, endLine }: LineRange): Hunk[] {
  return hunks.filter(({ newStart, newLines }) => newStart <= endLine && line < newStart + newLines);
}

export function isChanged({ hunks }: EditedFile, line: number, endLine: number): boolean {
  return hunksWithin(hunks, { line, endLine }).length > 0;
}
