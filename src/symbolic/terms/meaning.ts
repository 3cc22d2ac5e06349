import { createHash } from "node:crypto";
import { keccak_256 } from "@noble/hashes/sha3";
import { at, type HashAlgorithm, type Operator, type Shape } from "./shape.js";
import { hexOf, lowBits, magnitude, wrap, wrappedPower } from "./word.js";

const OPERATIONS: Record<Operator, (a: bigint, b: bigint, c: bigint) => bigint> = {
  eq: (a, b) => (a === b ? 1n : 0n),
  lt: (a, b) => (a < b ? 1n : 0n),
  ite: (condition, a, b) => (condition === 0n ? b : a),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  mul: (a, b) => wrap(a * b),
  mulhi: (a, b) => (a * b) >> 256n,
  div: (a, b) => (b === 0n ? 0n : a / b),
  mod: (a, b) => (b === 0n ? 0n : a % b),
  addmod: (a, b, n) => (n === 0n ? 0n : (a + b) % n),
  mulmod: (a, b, n) => (n === 0n ? 0n : (a * b) % n),
  exp: wrappedPower,
  shl: (value, distance) => (distance > 255n ? 0n : wrap(value << distance)),
  shr: (value, distance) => (distance > 255n ? 0n : value >> distance),
};

const MOST_REMEMBERED_DIGESTS = 50_000;
const digests = new Map<string, bigint>();

export function digest(algorithm: HashAlgorithm, length: number, words: readonly bigint[]): bigint {
  const hex = words.map((word, index) => hexOf(word, Math.min(32, length - index * 32))).join("");
  let value = digests.get(algorithm + hex);
  if (value === undefined) {
    const input = Buffer.from(hex, "hex");
    const output =
      algorithm === "sha256"
        ? createHash("sha256").update(input).digest()
        : keccak_256(Uint8Array.from(input));
    value = BigInt(`0x${Buffer.from(output).toString("hex")}`);
    if (digests.size >= MOST_REMEMBERED_DIGESTS) digests.clear();
    digests.set(algorithm + hex, value);
  }
  return value;
}

/** The exact operators that mean on any integers what they mean on words. */
export const WORD_OPERATORS = { div: "div", mod: "mod", ite: "ite", less: "lt", equal: "eq" } as const;

function computeExactly(shape: Extract<Shape, { kind: "integer" }>, values: readonly bigint[]): bigint {
  const [a = 0n, b = 0n, c = 0n] = values;
  switch (shape.operator) {
    case "sum":
      return shape.factors.reduce((total, factor, i) => total + factor * at(values, i), shape.offset);
    case "mul":
      return a * b;
    case "abs":
      return magnitude(a);
    case "word":
      return wrap(a);
    default:
      return OPERATIONS[WORD_OPERATORS[shape.operator]](a, b, c);
  }
}

/** The value of a term, given those of its arguments. */
export function compute(shape: Exclude<Shape, { kind: "symbol" }>, values: readonly bigint[]): bigint {
  switch (shape.kind) {
    case "constant":
      return shape.value;
    case "sum":
      return wrap(shape.factors.reduce((total, factor, i) => total + factor * at(values, i), shape.offset));
    case "slice":
      return (at(values, 0) >> BigInt(shape.low)) & lowBits(shape.width);
    case "integer":
      return computeExactly(shape, values);
    case "hash":
      return digest(shape.algorithm, shape.length, values);
    default:
      return OPERATIONS[shape.kind](at(values, 0), at(values, 1), values[2] ?? 0n);
  }
}
