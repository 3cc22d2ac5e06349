import { memoize } from "./memo.js";
import type { SourceFile } from "./source-file.js";

/** The compiler counts bytes, in a text whose line ends Forge has made `\n`. */
export const compiledText = memoize(({ text }: SourceFile) => Buffer.from(text.replaceAll("\r\n", "\n")));

export function compiledOffset({ text }: SourceFile, offset: number): number {
  return Buffer.byteLength(text.slice(0, offset).replaceAll("\r\n", "\n"));
}
