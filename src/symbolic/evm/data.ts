import { bytesOfWord, sliceBytes, type Byte, type Bytes } from "../terms/bytes.js";
import type { Term } from "../terms/shape.js";
import { constant, symbol } from "../terms/term.js";
import type { Path } from "./path.js";

/** Unknown bytes of unknown length: what an unknown contract answers. */
interface Stream {
  readonly source: string;
  readonly size: Term;
}

export type Data = Bytes | Stream;

export const isStream = (data: Data): data is Stream => "source" in data;
export const sizeOf = (data: Data): Term => (isStream(data) ? data.size : constant(data.length));

/** Takes no notice of where a stream ends. */
export function partOf(data: Data, offset: number, length: number): Bytes {
  if (!isStream(data)) return sliceBytes(data, offset, length);
  const bytes: Byte[] = [];
  for (let word = Math.floor(offset / 32); word * 32 < offset + length; word++) {
    bytes.push(...bytesOfWord(symbol(`${data.source}[${word}]`)));
  }
  return bytes.slice(offset % 32, (offset % 32) + length);
}

export function bytesOf(path: Path, data: Data): Bytes {
  return isStream(data) ? partOf(data, 0, path.length(data.size, "data returned by a call")) : data;
}
