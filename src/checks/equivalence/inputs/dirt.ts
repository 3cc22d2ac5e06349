// What Solidity leaves unspecified, as unknowns: bits outside a value's type, padding, and unwritten memory.
import type { AbiValue } from "../../../symbolic/abi.js";
import { bytesOfWord, type Byte, type Bytes } from "../../../symbolic/terms/bytes.js";
import { differs } from "../../../symbolic/terms/compare.js";
import { and, ite } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { add, linear, scale, sum } from "../../../symbolic/terms/sum.js";
import { ALL_ONES, ZERO, symbol } from "../../../symbolic/terms/term.js";
import { centred, powerOfTwo } from "../../../symbolic/terms/word.js";

/** Names the unknown function from a position to the word that lay there before the call. */
export const LEFTOVER = "leftover memory";
const ZERO_SLOT = 0x60n;

/** What can be added to a clean word without changing its value as that type. */
export function dirtFor({ type, word }: Extract<AbiValue, { kind: "word" }>, name: string): Term {
  if (type === "bool") {
    const dirt = symbol(`dirt ${name}:bool`);
    return ite(and(word, differs(dirt, ALL_ONES)), dirt, ZERO);
  }
  const [, family, size] = /^(u?int|bytes)(\d+)$/.exec(type === "address" ? "uint160" : type) ?? [];
  const width = family === undefined ? 256 : Number(size) * (family === "bytes" ? 8 : 1);
  if (width === 256) return ZERO;
  const dirt = symbol(`dirt ${name}:${type}`, 256 - width);
  return family === "bytes" ? dirt : scale(powerOfTwo(width), dirt);
}

/** Undefined where no word has bits to spare. */
export function withDirtyWords(values: readonly AbiValue[]): AbiValue[] | undefined {
  const added: Term[] = [];
  const soil = (value: AbiValue): AbiValue => {
    if (value.kind === "list") return { ...value, items: value.items.map(soil) };
    if (value.kind === "bytes") return value;
    const dirt = dirtFor(value, `word ${added.length}`);
    added.push(dirt);
    return { ...value, word: add(value.word, dirt) };
  };
  const dirty = values.map(soil);
  return added.some((dirt) => dirt !== ZERO) ? dirty : undefined;
}

/** In an encoding, only padding can complete a word that starts with unknown bytes. The same list if there is none. */
export function withDirtyPadding(data: Bytes): Bytes {
  const soiled = data.map((byte, position): Byte => {
    const isPadding = typeof byte === "number" && typeof data[position - (position % 32)] === "object";
    return isPadding ? { word: symbol(`padding ${Math.floor(position / 32)}`), index: position % 32 } : byte;
  });
  return soiled.some((byte, position) => byte !== data[position]) ? soiled : data;
}

/** Two positions share their words where they lie a known distance apart. Otherwise nothing ties them. */
export function leftovers(offset: Term, length: number): Bytes {
  const { offset: known, addends } = linear(offset);
  const skipped = Number(known & 31n);
  const bytes: Byte[] = [];
  for (let start = centred(known) - BigInt(skipped); bytes.length < skipped + length; start += 32n) {
    const isZeroSlot = addends.length === 0 && start === ZERO_SLOT;
    bytes.push(...bytesOfWord(isZeroSlot ? ZERO : symbol(LEFTOVER, 256, [sum(start, addends)])));
  }
  return bytes.slice(skipped, skipped + length);
}
