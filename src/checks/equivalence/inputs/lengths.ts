// Lengths beyond the configured ones: those that the code names, their neighbours, and a long one.
import { unknownValue, type AbiParameter, type AbiValue, type Lengths } from "../../../symbolic/abi.js";
import type { Bytes } from "../../../symbolic/terms/bytes.js";
import type { Job, NamedNumber } from "../job.js";

export type Dimension = keyof Lengths | "calldata" | "suffix";

const BYTES = { long: 300, longest: 1 << 15 };
const SIZES: Record<Dimension, { long: number; longest: number; said: (lengths: string) => string }> = {
  arrays: { long: 20, longest: 1 << 11, said: (lengths) => `arrays of ${lengths} items` },
  bytes: { ...BYTES, said: (lengths) => `bytes and strings of ${lengths} bytes` },
  calldata: { ...BYTES, said: (lengths) => `calldata of ${lengths} bytes` },
  suffix: { ...BYTES, said: (lengths) => `${lengths} bytes after the arguments` },
};
const MOST_NUMBERS = 6;
/** A number that is not compared with a length is tried only up to this. */
const LONGEST_GUESS = 1024;
const USES: NamedNumber["use"][] = ["length", "limit", "other"];

export const describeLengths = (dimension: Dimension, lengths: readonly number[]): string =>
  `also ${SIZES[dimension].said(lengths.toSorted((a, b) => a - b).join(", "))}`;

/** Each number once, the likeliest to matter first. It is edited if only one side uses it in that way. */
export function numbersOf({ before, after }: Job): (NamedNumber & { isEdited: boolean })[] {
  const keyOf = ({ value, context }: NamedNumber): string => `${value} ${context}`;
  const [old, now] = [before, after].map(({ facts }) => new Set(facts.numbers.map(keyOf)));
  const rank = ({ use, isEdited }: NamedNumber & { isEdited: boolean }): number =>
    USES.indexOf(use) + (isEdited ? 0 : 1.5);
  return [...before.facts.numbers, ...after.facts.numbers]
    .map((each) => ({ ...each, isEdited: old?.has(keyOf(each)) !== now?.has(keyOf(each)) }))
    .sort((a, b) => rank(a) - rank(b) || a.value - b.value)
    .filter(({ value }, index, all) => all.findIndex((each) => each.value === value) === index);
}

/** `taken` is how much of a length that the code names is there already. */
export function lengthsNamedIn(
  job: Job,
  dimension: Dimension,
  tried: readonly number[],
  taken = 0,
): { lengths: { length: number; isUrgent: boolean }[]; doubts: string[] } {
  const { long, longest } = SIZES[dimension];
  const numbers = numbersOf(job).filter(
    ({ use, isEdited, value, context }) =>
      use === "length" || (value <= LONGEST_GUESS && (isEdited || use === "limit" || context !== "")),
  );
  const around = numbers
    .filter(({ value }) => value <= longest)
    .slice(0, MOST_NUMBERS)
    .flatMap(({ value, use, isEdited }) =>
      [value - 1, value, value + 1].flatMap((length) =>
        [length, length - taken].map((each) => ({ length: each, isUrgent: isEdited && use !== "other" })),
      ),
    );
  const lengths = [...around, { length: long, isUrgent: false }]
    .filter(({ length }) => length > 0 && !tried.includes(length))
    .filter(({ length }, index, all) => all.findIndex((each) => each.length === length) === index)
    .sort((a, b) => a.length - b.length);
  const doubts = numbers
    .filter(({ value, use, isEdited }) => value > longest && use === "length" && isEdited)
    .map(({ value }) => `it compares a length with ${value}, which is too long to try`);
  return { lengths, doubts: doubts.slice(0, 1) };
}

/** Arguments with that length in each place alone, beside short or empty ones, and in all the outermost at once. */
export function shapesOfLength(
  parameters: readonly AbiParameter[],
  dimension: keyof Lengths,
  length: number,
): AbiValue[][] {
  const build = (lengthAt: (place: string, of: keyof Lengths) => number): AbiValue[] =>
    parameters.map((parameter, index) => unknownValue(parameter, `arg${index}`, lengthAt));
  const places = new Set<string>();
  build((place, of) => (of === dimension && places.add(place), 1));
  const outermost = [...places].filter((place) => !place.includes("[]"));
  const choices = [...(outermost.length > 1 ? [outermost] : []), ...[...places].map((place) => [place])];
  const beside = (others: number) => (chosen: string[]) =>
    build((place) => (chosen.includes(place) ? length : others));
  const withEmpties = outermost.length > 1 ? outermost.map((place) => beside(0)([place])) : [];
  return [...choices.map(beside(1)), ...withEmpties];
}

export function unknownBytes(name: string, length: number): Bytes {
  const value = unknownValue({ type: "bytes" }, name, () => length);
  return value.kind === "bytes" ? value.bytes : [];
}
