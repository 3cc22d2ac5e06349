import type { Change } from "./change.js";
import { hunksBetween, type Hunk } from "./hunks.js";
import { decodeText } from "../support/text.js";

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
