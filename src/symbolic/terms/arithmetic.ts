import { eq, isNegative, isZero, lt, truthy } from "./compare.js";
import { ite, overSwitch, xor } from "./logic.js";
import type { Term } from "./shape.js";
import { slice } from "./slice.js";
import { add, complement, linear, scale, sum, type Addend } from "./sum.js";
import { ONE, ZERO, commutative, constant, isFlag, operation } from "./term.js";
import { MAX_WORD, WORD_BITS, isPowerOfTwo, least, powerOfTwo, trailingZeros, wrappedPower } from "./word.js";

const MOST_UNROLLED_FACTORS = 8n;
const LARGEST_TABLED_EXPONENT = 255n;

export function mul(a: Term, b: Term): Term {
  if (a.kind === "constant") return b.kind === "constant" ? constant(a.value * b.value) : scale(a.value, b);
  if (b.kind === "constant") return scale(b.value, a);
  if (isFlag(a)) return ite(a, b, ZERO);
  if (isFlag(b)) return ite(b, a, ZERO);
  return overSwitch(mul, a, b) ?? commutative("mul", a, b);
}

export function productOverflows(a: Term, b: Term): Term {
  if (a.kind === "constant") return a === ZERO ? ZERO : lt(constant(MAX_WORD / a.value), b);
  return b.kind === "constant" ? productOverflows(b, a) : truthy(commutative("mulhi", a, b));
}

/** `term / divisor`, where every addend is a multiple and their sum cannot wrap. */
function exactQuotient(term: Term, divisor: bigint): Term | undefined {
  const { offset, addends } = linear(term);
  const largest = addends.reduce((total, [factor, atom]) => total + factor * atom.max, offset);
  if (largest > MAX_WORD || addends.some(([factor]) => factor % divisor !== 0n)) return undefined;
  return sum(
    offset / divisor,
    addends.map(([factor, atom]): Addend => [factor / divisor, atom]),
  );
}

export function div(a: Term, b: Term): Term {
  if (b === ZERO || a.max < b.min) return ZERO;
  if (a === b) return truthy(a);
  if (b.kind !== "constant") return operation("div", a, b);
  if (isPowerOfTwo(b.value)) return slice(a, trailingZeros(b.value), WORD_BITS);
  return exactQuotient(a, b.value) ?? operation("div", a, b);
}

export function mod(a: Term, b: Term): Term {
  if (b === ZERO || a === b) return ZERO;
  if (a.max < b.min) return a;
  const isMask = b.kind === "constant" && isPowerOfTwo(b.value);
  return isMask ? slice(a, 0, trailingZeros(b.value)) : operation("mod", a, b);
}

export function addmod(a: Term, b: Term, modulus: Term): Term {
  return a.max + b.max <= MAX_WORD ? mod(add(a, b), modulus) : commutative("addmod", a, b, modulus);
}

export function mulmod(a: Term, b: Term, modulus: Term): Term {
  return a.max * b.max <= MAX_WORD ? mod(mul(a, b), modulus) : commutative("mulmod", a, b, modulus);
}

const negatedIf = (flag: Term, term: Term): Term => ite(flag, scale(-1n, term), term);
const absolute = (term: Term): Term => negatedIf(isNegative(term), term);

export function sdiv(a: Term, b: Term): Term {
  return negatedIf(xor(isNegative(a), isNegative(b)), div(absolute(a), absolute(b)));
}

export function smod(a: Term, b: Term): Term {
  return negatedIf(isNegative(a), mod(absolute(a), absolute(b)));
}

export function exp(base: Term, exponent: Term): Term {
  if (base.kind !== "constant") {
    if (exponent.kind !== "constant" || exponent.value > MOST_UNROLLED_FACTORS) {
      return operation("exp", base, exponent);
    }
    return Array.from({ length: Number(exponent.value) }, () => base).reduce(mul, ONE);
  }
  if (exponent.kind === "constant") return constant(wrappedPower(base.value, exponent.value));
  if (base === ZERO) return isZero(exponent);
  if (isPowerOfTwo(base.value)) {
    const step = BigInt(trailingZeros(base.value));
    if (step * exponent.max <= MAX_WORD) return shl(ONE, scale(step, exponent));
    return ite(lt(exponent, constant(WORD_BITS)), shl(ONE, scale(step, exponent)), ZERO);
  }
  const last = least(exponent.max, LARGEST_TABLED_EXPONENT);
  let table = exponent.max > last ? operation("exp", base, exponent) : ZERO;
  for (let each = last; each >= exponent.min; each--) {
    table = ite(eq(exponent, constant(each)), constant(wrappedPower(base.value, each)), table);
  }
  return table;
}

export function shl(value: Term, distance: Term): Term {
  if (value === ZERO || distance.min > 255n) return ZERO;
  if (distance.kind === "constant") return mul(value, constant(1n << distance.value));
  return overSwitch(shl, value, distance) ?? operation("shl", value, distance);
}

export function shr(value: Term, distance: Term): Term {
  if (value === ZERO || distance.min > 255n) return ZERO;
  if (distance.kind === "constant") return slice(value, Number(distance.value), WORD_BITS);
  return overSwitch(shr, value, distance) ?? operation("shr", value, distance);
}

/** Bits `low` to `low + width` of a word, read as a signed number. */
export function signedSlice(term: Term, low: number, width: number): Term {
  return sum(0n, [
    [1n, slice(term, low, width)],
    [-powerOfTwo(width), slice(term, low + width - 1, 1)],
  ]);
}

export function sar(value: Term, distance: Term): Term {
  if (distance.kind !== "constant") {
    return ite(isNegative(value), complement(shr(complement(value), distance)), shr(value, distance));
  }
  const low = Number(least(distance.value, 255n));
  return signedSlice(value, low, WORD_BITS - low);
}

/** `pick(index)` for an index below `count`, and otherwise `rest`. */
function byIndex(index: Term, count: number, pick: (index: number) => Term, rest: Term): Term {
  let result = rest;
  for (let each = least(index.max, BigInt(count - 1)); each >= index.min; each--) {
    result = ite(eq(index, constant(each)), pick(Number(each)), result);
  }
  return result;
}

export function signExtend(lastByte: Term, value: Term): Term {
  return byIndex(lastByte, 31, (index) => signedSlice(value, 0, 8 * (index + 1)), value);
}

export function byteOf(position: Term, value: Term): Term {
  return byIndex(position, 32, (index) => slice(value, 248 - 8 * index, 8), ZERO);
}
