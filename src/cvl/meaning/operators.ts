import { sar, shl, shr } from "../../symbolic/terms/arithmetic.js";
import { eq, isZero, truthy } from "../../symbolic/terms/compare.js";
import {
  anyInteger,
  choose,
  equal,
  fixedValue,
  less,
  minus,
  negative,
  plus,
  power,
  quotient,
  remainder,
  signedOf,
  times,
  wordOf,
} from "../../symbolic/terms/integer.js";
import { all, and, or, xor } from "../../symbolic/terms/logic.js";
import { at, isWord, type Term } from "../../symbolic/terms/shape.js";
import { slice } from "../../symbolic/terms/slice.js";
import { scale } from "../../symbolic/terms/sum.js";
import { ALL_ONES, ONE, ZERO, constant, symbol } from "../../symbolic/terms/term.js";
import { powerOfTwo } from "../../symbolic/terms/word.js";
import type { BinaryOperator, UnaryOperator } from "../ast.js";
import { OPAQUE, type ScalarType } from "./types.js";
import { notSupported } from "./unsupported.js";
import { scalar, termOf, truth, type Scalar, type Value } from "./values.js";

const LARGEST_EXPONENT = 256n;

export const conditionOf = (value: Value): Term => {
  const term = termOf(value);
  return isWord(term) ? truthy(term) : isZero(equal(term, ZERO));
};

/** Division by zero has some value, and no rule may count on which. */
function divided(name: string, a: Term, b: Term, result: Term): Term {
  const anything = isWord(a)
    ? symbol(`${name} of a word by zero`, 256, [a])
    : anyInteger(`${name} by zero`, [a]);
  return choose(equal(b, ZERO), anything, result);
}

function raised(base: Term, exponent: Term): Term {
  const fixed = fixedValue(exponent);
  if (fixed !== undefined && fixed >= 0n) return power(base, fixed);
  if (fixedValue(base) === undefined || exponent.min < 0n || exponent.max > LARGEST_EXPONENT)
    return notSupported("`^` with an unknown exponent that can be negative or over 256, or an unknown base");
  let result = power(base, exponent.max);
  for (let each = exponent.max - 1n; each >= exponent.min; each--)
    result = choose(equal(exponent, constant(each)), power(base, each), result);
  return result;
}

const ARITHMETIC: Partial<Record<BinaryOperator, (a: Term, b: Term) => Term>> = {
  "+": plus,
  "-": minus,
  "*": times,
  "/": (a, b) => divided("quotient", a, b, quotient(a, b)),
  "%": (a, b) => divided("remainder", a, b, remainder(a, b)),
  "^": raised,
};

const COMPARISONS: Partial<Record<BinaryOperator, (a: Term, b: Term) => Term>> = {
  "<": less,
  ">": (a, b) => less(b, a),
  "<=": (a, b) => isZero(less(b, a)),
  ">=": (a, b) => isZero(less(a, b)),
};

/** Bitwise operators work on 256-bit words, and the result is as signed as the operands were. */
function fromWord(word: Term, { family }: ScalarType, isSigned: boolean): Scalar {
  const name = isSigned ? "int256" : family === "bytes" ? "bytes32" : "uint256";
  const type = {
    kind: "scalar",
    name,
    family: isSigned ? "int" : family === "bytes" ? family : "uint",
    bits: 256,
  } as const;
  return scalar(isSigned ? signedOf(word) : word, type);
}

const isSigned = ({ type, term }: Scalar): boolean => type.family === "int" || term.min < 0n;

function bitwise(operator: BinaryOperator, a: Scalar, b: Scalar): Scalar {
  const [x, y] = [wordOf(a.term), wordOf(b.term)];
  if (operator === "<<") return fromWord(shl(x, y), a.type, isSigned(a));
  if (operator === ">>>") return fromWord(shr(x, y), a.type, isSigned(a));
  if (operator === ">>") return fromWord(isSigned(a) ? sar(x, y) : shr(x, y), a.type, isSigned(a));
  const word = operator === "&" ? and(x, y) : operator === "|" ? or(x, y) : xor(x, y);
  const isClosed = a.type.name === b.type.name && (a.type.family === "bool" || a.type.family === "bytes");
  return isClosed ? scalar(word, a.type) : fromWord(word, a.type, isSigned(a) || isSigned(b));
}

/** For all but `==`, `!=`, `in` and the operators that may skip their right side. */
export function applyBinary(operator: BinaryOperator, left: Value, right: Value): Scalar {
  const [a, b] = [termOf(left), termOf(right)];
  if (operator === "<=>") return truth(eq(conditionOf(left), conditionOf(right)));
  const [compare, compute] = [COMPARISONS[operator], ARITHMETIC[operator]];
  if (compare) return truth(compare(a, b));
  if (compute) return scalar(compute(a, b));
  const operands = [left, right] as [Scalar, Scalar];
  // Its sign decides the result, and is not known.
  if (operands.some(({ type }) => type.family === "opaque"))
    return scalar(anyInteger(operator, [a, b]), OPAQUE);
  return bitwise(operator, ...operands);
}

export function applyUnary(operator: UnaryOperator, value: Value): Scalar {
  if (operator === "!") return truth(isZero(conditionOf(value)));
  const term = termOf(value);
  if (operator === "-") return scalar(negative(term));
  const { type } = value as Scalar;
  if (type.family === "opaque") return scalar(anyInteger(operator, [term]), OPAQUE);
  const inverse = xor(wordOf(term), ALL_ONES);
  if (type.family !== "bytes") return fromWord(inverse, type, isSigned(value as Scalar));
  return scalar(scale(powerOfTwo(256 - type.bits), slice(inverse, 256 - type.bits, type.bits)), type);
}

/** `==` on plain data. `other` compares what is not. */
export function areEqual(a: Value, b: Value, other: (a: Value, b: Value) => Term): Term {
  const pairwise = (xs: readonly Value[], ys: readonly Value[]): Term =>
    xs.length === ys.length ? all(xs.map((item, index) => areEqual(item, at(ys, index), other))) : ZERO;
  if (a.kind === "scalar" && b.kind === "scalar") {
    if (a.contract !== undefined && b.contract !== undefined) return a.contract === b.contract ? ONE : ZERO;
    return equal(a.term, b.term);
  }
  if (a.kind === "struct" && b.kind === "struct")
    return pairwise([...a.fields.values()], [...b.fields.values()]);
  if (a.kind === "tuple" && b.kind === "tuple") return pairwise(a.items, b.items);
  if (a.kind === "bytes" && b.kind === "bytes")
    return and(eq(a.length, b.length), eq(a.digest().hash, b.digest().hash));
  if (a.kind === "array" && b.kind === "array") {
    const count = fixedValue(a.length) ?? fixedValue(b.length);
    if (count === undefined) return other(a, b);
    const items = (list: typeof a): Value[] =>
      Array.from({ length: Number(count) }, (_, index) => list.at(constant(index)));
    return and(eq(a.length, b.length), pairwise(items(a), items(b)));
  }
  return other(a, b);
}
