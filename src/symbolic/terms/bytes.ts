import { eq } from "./compare.js";
import { hash } from "./hash.js";
import { all } from "./logic.js";
import { at, type HashAlgorithm, type Term } from "./shape.js";
import { slice } from "./slice.js";
import { sum, type Addend } from "./sum.js";
import { ZERO, constant } from "./term.js";
import { hexOf, powerOfTwo } from "./word.js";

/** A known byte, or byte `index` of a word, counted from the left. A word that is copied whole is not cut up. */
export type Byte = number | { readonly word: Term; readonly index: number };
export type Bytes = readonly Byte[];

/** The last `count` bytes of a word. */
export function bytesOfWord(word: Term, count = 32): Byte[] {
  const bytes = new Array<Byte>(count);
  const known = word.kind === "constant" ? Buffer.from(hexOf(word.value), "hex") : undefined;
  for (let index = 32 - count; index < 32; index++)
    bytes[index + count - 32] = known?.[index] ?? { word, index };
  return bytes;
}

/** Up to 32 bytes as a number. */
export function wordOfBytes(bytes: Bytes): Term {
  const addends: Addend[] = [];
  const known = Buffer.alloc(32);
  for (let start = 0, end = 1; start < bytes.length; start = end++) {
    const first = at(bytes, start);
    if (typeof first === "number") {
      known[32 - bytes.length + start] = first;
      continue;
    }
    for (let next = bytes[end]; typeof next === "object"; next = bytes[++end]) {
      if (next.word !== first.word || next.index !== first.index + end - start) break;
    }
    if (end - start === 32) return first.word;
    const run = slice(first.word, 8 * (32 - first.index - (end - start)), 8 * (end - start));
    addends.push([powerOfTwo(8 * (bytes.length - end)), run]);
  }
  const offset = BigInt(`0x${known.toString("hex")}`);
  return addends.length === 0 ? constant(offset) : sum(offset, addends);
}

/** `length` bytes from `offset`, with zeros past the end. */
export function sliceBytes(bytes: Bytes, offset: number, length: number): Byte[] {
  const part = bytes.slice(offset, offset + length);
  while (part.length < length) part.push(0);
  return part;
}

/** The same bytes, with each that can have only one value as a number. */
export function settledBytes(bytes: Bytes): Byte[] {
  return bytes.map((byte) => {
    const value = typeof byte === "number" ? undefined : wordOfBytes([byte]);
    return value?.kind === "constant" ? Number(value.value) : byte;
  });
}

/** Undefined unless every byte can have only one value. */
export function knownBytes(bytes: Bytes): Buffer | undefined {
  const settled = settledBytes(bytes);
  return settled.every((byte) => typeof byte === "number") ? Buffer.from(settled) : undefined;
}

export const wordAt = (bytes: Bytes, offset: number): Term => wordOfBytes(sliceBytes(bytes, offset, 32));

/** 32 bytes to a word, after a first one of `lead` bytes. The last may hold fewer. */
export function wordsOf(bytes: Bytes, lead = 0): Term[] {
  const words = lead > 0 ? [wordOfBytes(bytes.slice(0, lead))] : [];
  for (let start = lead; start < bytes.length; start += 32)
    words.push(wordOfBytes(bytes.slice(start, start + 32)));
  return words;
}

export function hashBytes(bytes: Bytes, algorithm: HashAlgorithm = "keccak256"): Term {
  return hash(algorithm, bytes.length, wordsOf(bytes));
}

export function bytesEqual(a: Bytes, b: Bytes): Term {
  if (a.length !== b.length) return ZERO;
  // Cutting after a selector leaves each argument whole.
  const lead = a.length % 32 === 4 ? 4 : 0;
  const others = wordsOf(b, lead);
  return all(wordsOf(a, lead).map((word, index) => eq(word, at(others, index))));
}

export const bytesOfHex = (hex: string): number[] => [...Buffer.from(hex.replace(/^0x/, ""), "hex")];
