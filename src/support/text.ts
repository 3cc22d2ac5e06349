import { isUtf8 } from "node:buffer";
import { UserError } from "./errors.js";

export type Encoding = "UTF-8" | "UTF-16LE" | "UTF-16BE" | "Latin-1";

interface DecodedText {
  /** Without its byte-order mark; line endings are as they were saved. */
  text: string;
  encoding: Encoding;
  byteOrderMark: boolean;
}

const MARK = "\uFEFF";

function detectEncoding(bytes: Buffer): Encoding {
  const [first, second] = bytes;
  if (bytes.length % 2 === 0) {
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "UTF-16LE";
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "UTF-16BE";
  }
  return isUtf8(bytes) ? "UTF-8" : "Latin-1";
}

const DECODERS: Record<Encoding, (bytes: Buffer) => string> = {
  "UTF-8": (bytes) => bytes.toString("utf8"),
  "UTF-16LE": (bytes) => bytes.toString("utf16le"),
  "UTF-16BE": (bytes) => Buffer.from(bytes).swap16().toString("utf16le"),
  "Latin-1": (bytes) => bytes.toString("latin1"),
};

const ENCODERS: Record<Encoding, (text: string) => Buffer> = {
  "UTF-8": (text) => Buffer.from(text, "utf8"),
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
};

/** The one place where a user's file becomes text. `name` is for the error message. */
export function decodeText(bytes: Buffer, name: string): DecodedText {
  const encoding = detectEncoding(bytes);
  const decoded = DECODERS[encoding](bytes);
  if (decoded.includes("\0")) {
    throw new UserError(`${name} contains NUL bytes: it is binary or UTF-32. Save it as UTF-8.`);
  }
  const byteOrderMark = decoded.startsWith(MARK);
  return { text: byteOrderMark ? decoded.slice(1) : decoded, encoding, byteOrderMark };
}

/** The inverse of `decodeText`, so that a fixed file keeps the form it was saved in. */
export function encodeText({ text, encoding, byteOrderMark }: DecodedText): Buffer {
  return ENCODERS[encoding](byteOrderMark ? MARK + text : text);
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? noun : nouns}`;
}

/** "a, b and c", or with at least two more than `most` "a, b and 3 more". */
export function listOf(
  items: readonly string[],
  most = Infinity,
  type: Intl.ListFormatType = "conjunction",
): string {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return new Intl.ListFormat("en-GB", { type }).format(shown);
}
