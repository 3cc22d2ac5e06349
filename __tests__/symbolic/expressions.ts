// Random expressions of EVM opcodes, with a meaning in BigInt that owes nothing to the code under test.
import fc from "fast-check";
import { ARITHMETIC } from "../../src/symbolic/evm/instructions/arithmetic.js";
import { LoopCounter } from "../../src/symbolic/evm/loops.js";
import { Model } from "../../src/symbolic/terms/model.js";
import type { Term, TermOf } from "../../src/symbolic/terms/shape.js";
import { constant, symbol } from "../../src/symbolic/terms/term.js";

const word = (value: bigint) => BigInt.asUintN(256, value);
const signed = (value: bigint) => BigInt.asIntN(256, value);
const flag = (value: boolean) => (value ? 1n : 0n);
const capped = (distance: bigint) => (distance > 256n ? 256n : distance);

function power(base: bigint, exponent: bigint): bigint {
  if (exponent === 0n) return 1n;
  const half = power(base, exponent / 2n);
  return word(half * half * (exponent % 2n === 1n ? base : 1n));
}

type Meaning = (...operands: bigint[]) => bigint;
export const OPCODES = {
  add: [0x01, (a, b) => a + b],
  mul: [0x02, (a, b) => a * b],
  sub: [0x03, (a, b) => a - b],
  div: [0x04, (a, b) => (b ? a / b : 0n)],
  sdiv: [0x05, (a, b) => (b ? signed(a) / signed(b) : 0n)],
  mod: [0x06, (a, b) => (b ? a % b : 0n)],
  smod: [0x07, (a, b) => (b ? signed(a) % signed(b) : 0n)],
  addmod: [0x08, (a, b, n) => (n ? (a + b) % n : 0n)],
  mulmod: [0x09, (a, b, n) => (n ? (a * b) % n : 0n)],
  exp: [0x0a, power],
  signextend: [0x0b, (size, a) => (size < 32n ? BigInt.asIntN(8 * Number(size + 1n), a) : a)],
  lt: [0x10, (a, b) => flag(a < b)],
  gt: [0x11, (a, b) => flag(a > b)],
  slt: [0x12, (a, b) => flag(signed(a) < signed(b))],
  sgt: [0x13, (a, b) => flag(signed(a) > signed(b))],
  eq: [0x14, (a, b) => flag(a === b)],
  iszero: [0x15, (a) => flag(a === 0n)],
  and: [0x16, (a, b) => a & b],
  or: [0x17, (a, b) => a | b],
  xor: [0x18, (a, b) => a ^ b],
  not: [0x19, (a) => ~a],
  byte: [0x1a, (index, a) => (index < 32n ? (a >> (248n - 8n * index)) & 255n : 0n)],
  shl: [0x1b, (distance, a) => a << capped(distance)],
  shr: [0x1c, (distance, a) => a >> capped(distance)],
  sar: [0x1d, (distance, a) => signed(a) >> capped(distance)],
  clz: [0x1e, (a) => (a ? BigInt(256 - a.toString(2).length) : 256n)],
} satisfies Record<string, [number, Meaning]>;
export type Name = keyof typeof OPCODES;

/** A constant, the index of an unknown, or an operation. */
export type Expression = bigint | number | [Name, ...Expression[]];

const WIDTHS = [256, 256, 160, 128, 8, 1];
export const UNKNOWNS = WIDTHS.map((width, index) => symbol(`x${index}`, width) as TermOf<"symbol">);

const bit = fc.oneof(fc.constantFrom(0, 1, 8, 64, 96, 127, 128, 160, 248, 255, 256), fc.nat(256)).map(BigInt);
export const anyWord = fc
  .oneof(
    fc.bigInt(-3n, 40n),
    bit,
    fc.tuple(bit, fc.bigInt(-1n, 1n)).map(([exponent, near]) => (1n << exponent) + near),
    fc.tuple(bit, bit).map(([low, high]) => (1n << high) - (1n << low)),
    fc.bigInt(0n, 2n ** 256n - 1n),
  )
  .map(word);

export const assignment = fc
  .tuple(
    fc.array(anyWord, { minLength: 6, maxLength: 6 }),
    fc.array(fc.nat(5), { minLength: 6, maxLength: 6 }),
    fc.boolean(),
  )
  .map(([values, aliases, shares]) =>
    WIDTHS.map((width, i) => BigInt.asUintN(width, values[shares ? aliases[i] : i])),
  );

/** The idioms that the simplifier looks for, which chance alone would seldom build. */
const IDIOMS: ((a: Expression, b: Expression, k: bigint, m: bigint) => Expression)[] = [
  (a, b) => ["lt", ["add", a, b], a],
  (a, b) => ["gt", ["sub", a, b], a],
  (a, b) => ["gt", a, ["not", b]],
  (a, b) => ["lt", ["not", a], ["not", b]],
  (a, b) => ["slt", ["add", a, b], b],
  (a, b) => ["eq", ["div", ["mul", a, b], a], b],
  (a, b) => ["or", ["iszero", a], ["eq", b, ["div", ["mul", a, b], a]]],
  (a, b) => ["and", ["iszero", ["iszero", a]], ["gt", b, ["div", word(-1n), a]]],
  (a, _, k) => ["eq", ["and", a, word((1n << k) - 1n)], a],
  (a, _, k) => ["eq", ["signextend", k % 32n, a], a],
  (a, b, k) => ["or", ["shl", k, a], ["and", b, word((1n << k) - 1n)]],
  (a, b, k, m) => ["shr", m, ["add", ["shl", k, a], ["and", b, word((1n << k) - 1n)]]],
  (a, b, k, m) => [
    "or",
    ["and", a, word(~((1n << m) - (1n << k)))],
    ["and", ["shl", k, b], word((1n << m) - (1n << k))],
  ],
  (a, _, k) => ["or", ["shl", k, ["shr", k, a]], ["and", a, word((1n << k) - 1n)]],
  (a, b) => ["xor", a, ["mul", ["xor", a, b], ["lt", b, a]]],
  (a, b, k) => ["and", ["sub", 0n, ["lt", a, k]], b],
  (a, b, k, m) => ["eq", ["add", ["mul", ["lt", a, b], k], m], k],
  (a, _, k, m) => ["div", ["add", ["mul", ["and", a, 255n], k * 3n], m], k],
];

export function expressions(names: Name[], depth: number): fc.Arbitrary<Expression> {
  const leaf = fc.oneof(
    { arbitrary: fc.nat(WIDTHS.length - 1), weight: 2 },
    { arbitrary: anyWord, weight: 1 },
  );
  if (depth === 0) return leaf;
  const inner = expressions(names, depth - 1);
  const operation = fc
    .tuple(fc.constantFrom(...names), inner, inner, leaf)
    .map(([name, ...operands]): Expression => [name, ...operands.slice(0, OPCODES[name][1].length)]);
  const idiom = fc
    .tuple(fc.constantFrom(...IDIOMS), inner, inner, bit, bit)
    .map(([make, ...parts]) => make(...parts));
  return fc.oneof(
    { arbitrary: leaf, weight: 1 },
    { arbitrary: operation, weight: 3 },
    { arbitrary: idiom, weight: 2 },
  );
}

export const ALL_NAMES = Object.keys(OPCODES) as Name[];

export function meaningOf(expression: Expression, values: bigint[]): bigint {
  if (!Array.isArray(expression)) return typeof expression === "number" ? values[expression] : expression;
  const [name, ...operands] = expression;
  return word((OPCODES[name][1] as Meaning)(...operands.map((operand) => meaningOf(operand, values))));
}

const machine = { frame: { pc: 0, loops: new LoopCounter() } } as never;

export function termOf(expression: Expression): Term {
  if (!Array.isArray(expression))
    return typeof expression === "number" ? UNKNOWNS[expression] : constant(expression);
  const [name, ...operands] = expression;
  return ARITHMETIC[OPCODES[name][0]].run(machine, ...operands.map(termOf))!;
}

export const modelOf = (values: bigint[]) =>
  new Model().with(UNKNOWNS.map((unknown, i) => [unknown, values[i]] as const));

/** `SOLASSAY_FUZZ=50 npm test -- __tests__/symbolic` tries fifty times as many cases. */
export const runs = (usual: number) => ({ numRuns: usual * Number(process.env.SOLASSAY_FUZZ ?? 1) });
