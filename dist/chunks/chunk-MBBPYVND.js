import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  UserError
} from "./chunk-T33RERRH.js";

// src/support/text.ts
import { isUtf8 } from "node:buffer";
var MARK = "\uFEFF";
function detectEncoding(bytes) {
  const [first, second] = bytes;
  if (bytes.length % 2 === 0) {
    if (first === 255 && second === 254 || first !== 0 && second === 0) return "UTF-16LE";
    if (first === 254 && second === 255 || first === 0 && second !== 0) return "UTF-16BE";
  }
  return isUtf8(bytes) ? "UTF-8" : "Latin-1";
}
var DECODERS = {
  "UTF-8": (bytes) => bytes.toString("utf8"),
  "UTF-16LE": (bytes) => bytes.toString("utf16le"),
  "UTF-16BE": (bytes) => Buffer.from(bytes).swap16().toString("utf16le"),
  "Latin-1": (bytes) => bytes.toString("latin1")
};
var ENCODERS = {
  "UTF-8": (text) => Buffer.from(text, "utf8"),
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "Latin-1": (text) => Buffer.from(text, "latin1")
};
function decodeText(bytes, name) {
  const encoding = detectEncoding(bytes);
  const decoded = DECODERS[encoding](bytes);
  if (decoded.includes("\0")) {
    throw new UserError(`${name} contains NUL bytes: it is binary or UTF-32. Save it as UTF-8.`);
  }
  const byteOrderMark = decoded.startsWith(MARK);
  return { text: byteOrderMark ? decoded.slice(1) : decoded, encoding, byteOrderMark };
}
function encodeText({ text, encoding, byteOrderMark }) {
  return ENCODERS[encoding](byteOrderMark ? MARK + text : text);
}
function plural(count, noun, nouns = `${noun}s`) {
  return `${count.toLocaleString("en-US")} ${count === 1 ? noun : nouns}`;
}
function listOf(items, most = Infinity, type = "conjunction") {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return new Intl.ListFormat("en-GB", { type }).format(shown);
}

export {
  decodeText,
  encodeText,
  plural,
  listOf
};
