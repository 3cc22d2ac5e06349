import { MAX_WORD } from "./word.js";

export interface Range {
  readonly min: bigint;
  readonly max: bigint;
}

/** Each takes and gives unsigned words, as the opcode of that name does. A truth value is 0 or 1. */
export type Operator =
  | "eq"
  | "lt"
  | "ite"
  | "and"
  | "or"
  | "xor"
  | "mul"
  /** The upper word of the 512-bit product. */
  | "mulhi"
  | "div"
  | "mod"
  | "addmod"
  | "mulmod"
  | "exp"
  /** The value comes first, then the distance. */
  | "shl"
  | "shr";

/** Exact. `mul`, `div` and `mod` take no negative operand, and `word` is the residue modulo 2^256. */
export type IntegerOperator = "sum" | "mul" | "div" | "mod" | "abs" | "ite" | "less" | "equal" | "word";

export type HashAlgorithm = "keccak256" | "sha256";

export type Shape = { readonly args: readonly Term[] } & (
  | { readonly kind: "constant"; readonly value: bigint }
  /** An unknown value, or with arguments an unknown function. */
  | { readonly kind: "symbol"; readonly name: string; readonly width: number }
  /** `offset + Σ factors[i] · args[i]`, wrapped. No argument is a constant or a sum. */
  | { readonly kind: "sum"; readonly offset: bigint; readonly factors: readonly bigint[] }
  /** Bits `low` to `low + width` of its argument. */
  | { readonly kind: "slice"; readonly low: number; readonly width: number }
  /** Of `length` bytes, held 32 to an argument; the last argument may hold fewer. */
  | { readonly kind: "hash"; readonly algorithm: HashAlgorithm; readonly length: number }
  | {
      readonly kind: "integer";
      readonly operator: IntegerOperator;
      readonly offset: bigint;
      readonly factors: readonly bigint[];
    }
  | { readonly kind: Operator }
);

/** A 256-bit word, or in exact arithmetic any integer. Terms are shared: two that are built alike are the same object. */
export type Term = Shape &
  Range & {
    /** Greater than the ids of its arguments. */
    readonly id: number;
    /** The bits that can be set. */
    readonly bits: bigint;
  };

export type TermOf<Kind extends Term["kind"]> = Term & { kind: Kind };

/** Reads an operand that the term's kind guarantees. */
export function at<T>(items: readonly T[], index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`There is no operand ${index}.`);
  return item;
}

export const isWord = ({ min, max }: Range): boolean => min >= 0n && max <= MAX_WORD;
