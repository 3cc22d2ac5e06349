import { code } from "./escape.js";
import type { MarkdownOptions } from "./options.js";

const MAX_URL = 1000;

/** A file and line as code, linked where the options know an address. Empty when there is no file. */
export function placeOf({ file, line }: { file?: string; line?: number }, options: MarkdownOptions): string {
  if (file === undefined) return "";
  if (line === undefined) return code(file);
  const place = options.locate?.(file, line) ?? { file, line, url: undefined };
  const label = code(`${place.file}:${place.line}`);
  return place.url === undefined || place.url.length > MAX_URL ? label : `[${label}](${place.url})`;
}

/** "line 12", for a place in a file that has just been linked. */
export function lineOf({ file, line }: { file: string; line: number }, options: MarkdownOptions): string {
  return `line ${options.locate?.(file, line).line ?? line}`;
}
