// Unknown arguments that are well formed for their ABI types.
import { signedSlice } from "./terms/arithmetic.js";
import { bytesOfWord, sliceBytes, type Byte, type Bytes } from "./terms/bytes.js";
import { at, type Term } from "./terms/shape.js";
import { scale } from "./terms/sum.js";
import { constant, symbol } from "./terms/term.js";
import { powerOfTwo } from "./terms/word.js";

export interface AbiParameter {
  name?: string | undefined;
  type: string;
  components?: readonly AbiParameter[] | undefined;
}

export type AbiValue = { type: string } & (
  | { kind: "word"; word: Term }
  | { kind: "bytes"; bytes: Bytes }
  /** A tuple, or an array of fixed or dynamic length. */
  | { kind: "list"; items: AbiValue[]; isDynamic: boolean }
);

export interface Lengths {
  arrays: readonly number[];
  bytes: readonly number[];
}

export interface PlacedLengths extends Lengths {
  /** For single places, such as `0.1[]`: each element of the second member of the first argument. */
  at?: ReadonlyMap<string, readonly number[]>;
}

interface ArgumentShapes {
  /** One for each choice of lengths, the shortest first. */
  shapes: { values: AbiValue[]; data: Bytes }[];
  /** Which lengths those are; undefined when no type is dynamic, so that the shapes cover every input. */
  bound?: string;
}

export const DEFAULT_LENGTHS: Lengths = { arrays: [0, 1, 2, 3], bytes: [0, 1, 31, 32, 33, 64, 65] };
const MOST_SHAPES = 64;
const ARRAY = /^(.*)\[(\d*)\]$/;

function unknownWord(type: string, name: string): Term {
  const [, base, digits] = /^(u?int|bytes|u?fixed)(\d*)/.exec(type) ?? [];
  const bytes = type === "function" ? 24 : base === "bytes" ? Number(digits) : undefined;
  if (bytes !== undefined) return scale(powerOfTwo(256 - 8 * bytes), symbol(`${name}:${type}`, 8 * bytes));
  const width = type === "bool" ? 1 : type === "address" ? 160 : Number(digits) || 256;
  const value = symbol(`${name}:${type}`, width);
  return base === "int" || base === "fixed" ? signedSlice(value, 0, width) : value;
}

/** `lengthAt` is asked once for each dynamic place; all the elements of an array are one place. */
export function unknownValue(
  parameter: AbiParameter,
  name: string,
  lengthAt: (place: string, of: keyof Lengths) => number,
): AbiValue {
  const { type, components = [] } = parameter;
  const place = name.replaceAll(/\[\d+\]/g, "[]");
  const [, element, size] = ARRAY.exec(type) ?? [];
  if (element !== undefined) {
    const length = size ? Number(size) : lengthAt(place, "arrays");
    const item = (index: number): AbiValue =>
      unknownValue({ type: element, components }, `${name}[${index}]`, lengthAt);
    return { kind: "list", type, items: Array.from({ length }, (_, index) => item(index)), isDynamic: !size };
  }
  if (type === "tuple") {
    const items = components.map((each, index) => unknownValue(each, `${name}.${index}`, lengthAt));
    return { kind: "list", type, items, isDynamic: false };
  }
  if (type !== "bytes" && type !== "string") return { kind: "word", type, word: unknownWord(type, name) };
  const length = lengthAt(place, "bytes");
  const words = Array.from({ length: Math.ceil(length / 32) }, (_, index) => {
    const count = Math.min(32, length - 32 * index);
    return bytesOfWord(symbol(`${name}@${index}:bytes${count}`, 8 * count), count);
  });
  return { kind: "bytes", type, bytes: words.flat() };
}

function isDynamic(value: AbiValue): boolean {
  return (
    value.kind === "bytes" || (value.kind === "list" && (value.isDynamic || value.items.some(isDynamic)))
  );
}

function encodeValue(value: AbiValue): Bytes {
  if (value.kind === "word") return bytesOfWord(value.word);
  if (value.kind === "list") {
    return [
      ...(value.isDynamic ? bytesOfWord(constant(value.items.length)) : []),
      ...encodeValues(value.items),
    ];
  }
  const { length } = value.bytes;
  return [...bytesOfWord(constant(length)), ...sliceBytes(value.bytes, 0, Math.ceil(length / 32) * 32)];
}

export function encodeValues(values: readonly AbiValue[]): Bytes {
  const parts = values.map((value) => ({ bytes: encodeValue(value), isTail: isDynamic(value) }));
  let offset = parts.reduce((size, { bytes, isTail }) => size + (isTail ? 32 : bytes.length), 0);
  const heads = parts.flatMap(({ bytes, isTail }): readonly Byte[] => {
    if (!isTail) return bytes;
    offset += bytes.length;
    return bytesOfWord(constant(offset - bytes.length));
  });
  return [...heads, ...parts.flatMap(({ bytes, isTail }) => (isTail ? bytes : []))];
}

/** Every combination, or if those are too many, each rank for all at once and for one place at a time. */
function combinations(counts: readonly number[]): { ranks: number[][]; isComplete: boolean } {
  const upTo = (count: number): number[] => Array.from({ length: count }, (_, rank) => rank);
  if (counts.reduce((total, count) => total * count, 1) <= MOST_SHAPES) {
    const extend = (heads: number[][], count: number): number[][] =>
      heads.flatMap((head) => upTo(count).map((rank) => [...head, rank]));
    return { ranks: counts.reduce(extend, [[]]), isComplete: true };
  }
  const together = upTo(Math.max(...counts)).map((rank) => counts.map((count) => Math.min(rank, count - 1)));
  const singly = counts.flatMap((count, place) =>
    upTo(count).map((rank) =>
      counts.map((other, index) => (index === place ? rank : Math.min(1, other - 1))),
    ),
  );
  return { ranks: [...together, ...singly], isComplete: false };
}

function listLengths(lengths: readonly number[]): string {
  const isRun = lengths.length > 1 && lengths.every((length, index) => length === index);
  return isRun ? `up to ${lengths.length - 1}` : lengths.join(", ");
}

/** Symbols are named after `prefix` and their position, so two lists of the same types share them. */
export function argumentShapes(
  inputs: readonly AbiParameter[],
  lengths: PlacedLengths = DEFAULT_LENGTHS,
  prefix = "arg",
): ArgumentShapes {
  const build = (lengthAt: (place: string, of: keyof Lengths) => number): AbiValue[] =>
    inputs.map((input, index) => unknownValue(input, `${prefix}${index}`, lengthAt));
  const places = new Map<string, keyof Lengths>();
  build((place, of) => (places.set(place, of), 1));
  const order = [...places.keys()];
  const lengthsAt = (place: string, of: keyof Lengths): readonly number[] =>
    lengths.at?.get(place.slice(prefix.length)) ?? lengths[of];
  const { ranks, isComplete } = combinations([...places].map(([place, of]) => lengthsAt(place, of).length));
  const shapes = new Map<string, ArgumentShapes["shapes"][number]>();
  for (const choice of ranks) {
    const used: string[] = [];
    const values = build((place, of) => {
      const length = at(lengthsAt(place, of), at(choice, order.indexOf(place)));
      used.push(`${place}=${length}`);
      return length;
    });
    shapes.set(used.join(), { values, data: encodeValues(values) });
  }
  const limits = [
    ...new Set(
      [...places]
        .toSorted(([, a], [, b]) => a.localeCompare(b, "en"))
        .map(([place, of]) => [of, listLengths(lengthsAt(place, of))])
        .map(([of, listed = ""]) =>
          of === "arrays" ? `arrays of ${listed} items` : `bytes and strings of ${listed} bytes`,
        ),
    ),
  ];
  const bound =
    limits.length === 0 ? undefined : limits.join("; ") + (isComplete ? "" : ", in some combinations");
  return { shapes: [...shapes.values()].sort((a, b) => a.data.length - b.data.length), bound };
}
