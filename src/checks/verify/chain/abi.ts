// CVL's values in calldata, in returned data and in memory.
import { nameOfType, type CvlType } from "../../../cvl/meaning/types.js";
import { meaningless, notSupported } from "../../../cvl/meaning/unsupported.js";
import {
  BYTE_LENGTHS,
  describe,
  knownByteString,
  listOf,
  termOf,
  unknownValue,
  type Value,
} from "../../../cvl/meaning/values.js";
import { encodeValues, type AbiValue } from "../../../symbolic/abi.js";
import { partOf, type Data } from "../../../symbolic/evm/data.js";
import { cut } from "../../../symbolic/evm/interruption.js";
import type { Memory } from "../../../symbolic/evm/memory.js";
import type { Path } from "../../../symbolic/evm/path.js";
import {
  bytesOfWord,
  sliceBytes,
  wordOfBytes,
  type Byte,
  type Bytes,
} from "../../../symbolic/terms/bytes.js";
import { eq } from "../../../symbolic/terms/compare.js";
import { wordOf } from "../../../symbolic/terms/integer.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import { add } from "../../../symbolic/terms/sum.js";
import { constant } from "../../../symbolic/terms/term.js";
import { valueOfWord } from "./words.js";

export type LengthOf = (length: Term, of: "array" | "bytes") => number;

const LONGEST = 1024n;
/** How many lengths are tried for the first unknown one in a call, the second, and so on. */
const CHOICES = [Infinity, Infinity, 2, 2];
const FREE_POINTER = constant(0x40);

/** Forks on a few values of each length. Make one for each encoding, since the forks that it has made count. */
export function fewLengths(path: Path, mostItems: number): LengthOf {
  const chosen = new Map<Term, { length: number; of: string }>();
  return (term, of) => {
    if (term.kind === "constant") return Number(term.value);
    const known = chosen.get(term);
    if (known) return known.length;
    const usual = of === "bytes" ? BYTE_LENGTHS : Array.from({ length: mostItems + 1 }, (_, count) => count);
    // Lists that go together are as long as each other.
    const previous = [...chosen.values()]
      .filter((each) => each.of === of)
      .slice(-1)
      .map(({ length }) => length);
    const tried = [...new Set([...previous, ...usual])].slice(0, CHOICES[chosen.size] ?? 1);
    let length = tried.find((each) => path.decide(eq(term, constant(each))));
    const { min, max } = path.range(term);
    if (min === max && min <= LONGEST) length = Number(min);
    if (length === undefined)
      cut({
        kind: "bound",
        reason: of === "bytes" ? "bytes and strings of a few lengths" : `arrays of up to ${mostItems} items`,
      });
    chosen.set(term, { length, of });
    return length;
  };
}

function abiValue(value: Value, type: CvlType, lengthOf: LengthOf): AbiValue {
  if (type.kind === "scalar") return { kind: "word", type: "", word: wordOf(termOf(value)) };
  if (type.kind === "bytes" && value.kind === "bytes")
    return { kind: "bytes", type: "", bytes: value.contents(lengthOf(value.length, "bytes")) };
  if (type.kind === "struct" && value.kind === "struct") {
    const fields = [...value.fields.values()];
    const items = type.fields.map(([, field], index) => abiValue(at(fields, index), field, lengthOf));
    return { kind: "list", type: "", items, isDynamic: false };
  }
  if (type.kind !== "array" || value.kind !== "array")
    meaningless(`${describe(value)} is given for a ${nameOfType(type)}`);
  const length = type.length ?? lengthOf(value.length, "array");
  const items = Array.from({ length }, (_, index) =>
    abiValue(value.at(constant(index)), type.element, lengthOf),
  );
  return { kind: "list", type: "", items, isDynamic: type.length === undefined };
}

export function encode(values: readonly Value[], types: readonly CvlType[], lengthOf: LengthOf): Bytes {
  if (values.length !== types.length)
    meaningless(`${types.length} values are expected, and ${values.length} given`);
  return encodeValues(values.map((value, index) => abiValue(value, at(types, index), lengthOf)));
}

/** Undefined for a type whose encoding has a tail. */
function staticSize(type: CvlType): number | undefined {
  if (type.kind === "scalar") return 32;
  if (type.kind === "struct") return sizeOfAll(type.fields.map(([, field]) => field));
  if (type.kind !== "array" || type.length === undefined) return undefined;
  const size = staticSize(type.element);
  return size && size * type.length;
}

export function sizeOfAll(types: readonly CvlType[]): number | undefined {
  const total = types.reduce((size, type) => size + (staticSize(type) ?? NaN), 0);
  return Number.isNaN(total) ? undefined : total;
}

const partsOf = (type: CvlType, length: number): CvlType[] =>
  type.kind === "struct"
    ? type.fields.map(([, field]) => field)
    : type.kind === "array"
      ? Array.from({ length }, () => type.element)
      : notSupported(`a value of type ${nameOfType(type)}`);

function composite(type: CvlType, items: Value[]): Value {
  if (type.kind === "struct")
    return {
      kind: "struct",
      type,
      fields: new Map(type.fields.map(([name], index) => [name, at(items, index)])),
    };
  if (type.kind !== "array") return notSupported(`a value of type ${nameOfType(type)}`);
  return listOf(type, items, (index) =>
    unknownValue(type.element, `past the end of a ${nameOfType(type)}`, [index]),
  );
}

/** Reads encoded data. `numberOf` settles each offset and length. */
export class Decoder {
  constructor(
    private readonly data: Data,
    private readonly numberOf: (term: Term) => number,
  ) {}

  private word(offset: number): Term {
    return wordOfBytes(partOf(this.data, offset, 32));
  }

  all(types: readonly CvlType[], start = 0): Value[] {
    let head = start;
    return types.map((type) => {
      const size = staticSize(type);
      const value = this.one(type, size === undefined ? start + this.numberOf(this.word(head)) : head);
      head += size ?? 32;
      return value;
    });
  }

  /** With `length`, `offset` is already past the word that holds it. */
  one(type: CvlType, offset: number, length = type.kind === "array" ? type.length : undefined): Value {
    if (type.kind === "scalar") return valueOfWord(type, this.word(offset));
    if (type.kind !== "struct" && length === undefined)
      return this.one(type, offset + 32, this.numberOf(this.word(offset)));
    if (type.kind === "bytes") return knownByteString(type, partOf(this.data, offset, length ?? 0));
    return composite(type, this.all(partsOf(type, length ?? 0), offset));
  }
}

/** The value that a word of the stack is, or points to in memory. */
export function readMemory(memory: Memory, path: Path, type: CvlType, word: Term, lengthOf: LengthOf): Value {
  if (type.kind === "scalar") return valueOfWord(type, word);
  const wordAt = (index: number): Term => wordOfBytes(memory.read(path, add(word, constant(32 * index)), 32));
  if (type.kind === "bytes")
    return knownByteString(type, memory.read(path, add(word, constant(32)), lengthOf(wordAt(0), "bytes")));
  const hasLength = type.kind === "array" && type.length === undefined;
  const parts = partsOf(type, type.kind === "array" ? (type.length ?? lengthOf(wordAt(0), "array")) : 0);
  return composite(
    type,
    parts.map((part, index) => readMemory(memory, path, part, wordAt(index + Number(hasLength)), lengthOf)),
  );
}

/** Allocates what values need in memory, and gives the words that stand for them on the stack. */
export function writeMemory(
  memory: Memory,
  path: Path,
  values: readonly Value[],
  types: readonly CvlType[],
  lengthOf: LengthOf,
): Term[] {
  const free = wordOfBytes(memory.read(path, FREE_POINTER, 32));
  const bytes: Byte[] = [];
  const place = (value: AbiValue): Term => {
    if (value.kind === "word") return value.word;
    const length =
      value.kind === "bytes" ? [value.bytes.length] : value.isDynamic ? [value.items.length] : [];
    const body =
      value.kind === "bytes"
        ? sliceBytes(value.bytes, 0, Math.ceil(value.bytes.length / 32) * 32)
        : value.items.map(place).flatMap((word) => bytesOfWord(word));
    const pointer = add(free, constant(bytes.length));
    bytes.push(...length.flatMap((each) => bytesOfWord(constant(each))), ...body);
    return pointer;
  };
  if (values.length !== types.length)
    meaningless(`${types.length} values are expected, and ${values.length} given`);
  const words = values.map((value, index) => place(abiValue(value, at(types, index), lengthOf)));
  if (bytes.length === 0) return words;
  memory.write(path, free, bytes);
  memory.write(path, FREE_POINTER, bytesOfWord(add(free, constant(bytes.length))));
  return words;
}

/** Several values are a tuple, and one is itself. */
export const asOne = (items: Value[]): Value =>
  items.length === 1 ? at(items, 0) : { kind: "tuple", items };
export const asMany = (value: Value): Value[] => (value.kind === "tuple" ? value.items : [value]);
