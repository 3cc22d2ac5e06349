import { mul, productOverflows } from "./arithmetic.js";
import { hashesEqual } from "./hash.js";
import { and, ite, overSwitch } from "./logic.js";
import { at, type Term } from "./shape.js";
import { slice } from "./slice.js";
import { add, asSwitch, complement, linear, scale, sub, sum, type Addend } from "./sum.js";
import { ALL_ONES, ONE, ZERO, constant, isFlag, operation } from "./term.js";
import { MAX_WORD, SIGN_BIT, bitLength, centred, powerOfTwo, trailingZeros } from "./word.js";

/** The truth value that `term` denies, if it is a negation. */
export function negated(term: Term): Term | undefined {
  const [inner, other] = term.args;
  return term.kind === "eq" && other === ZERO && inner && isFlag(inner) ? inner : undefined;
}

export function isZero(term: Term): Term {
  if (term.kind === "constant") return term === ZERO ? ONE : ZERO;
  if (!isFlag(term) || term.kind === "sum") return eq(term, ZERO);
  return negated(term) ?? operation("eq", term, ZERO);
}

/** 1 for any word but zero. */
export const truthy = (term: Term): Term => (isFlag(term) ? term : isZero(isZero(term)));
export const differs = (a: Term, b: Term): Term => isZero(eq(a, b));

function equalsConstant(term: Term, value: Term & { kind: "constant" }): Term | undefined {
  if ((value.value & ~term.bits) !== 0n) return ZERO;
  const choice = asSwitch(term);
  if (choice) return ite(choice.flag, eq(choice.on, value), eq(choice.off, value));
  if (isFlag(term) && term.kind !== "sum") return value === ONE ? term : isZero(term);
  const operand = (index: number): Term => at(term.args, index);
  if (term.kind === "ite" && (operand(1).kind === "constant" || operand(2).kind === "constant")) {
    return ite(operand(0), eq(operand(1), value), eq(operand(2), value));
  }
  if (term.kind === "sum" && term.args.length === 1 && at(term.factors, 0) * operand(0).max <= MAX_WORD) {
    const factor = at(term.factors, 0);
    return value.value % factor === 0n ? eq(operand(0), constant(value.value / factor)) : ZERO;
  }
  if (value !== ZERO) return undefined;
  if (term.kind === "xor") return eq(operand(0), operand(1));
  if (term.kind === "or") return and(isZero(operand(0)), isZero(operand(1)));
  const isShift = term.kind === "slice" && term.low > 0 && term.low + term.width >= bitLength(operand(0).max);
  return isShift ? lt(operand(0), constant(powerOfTwo(term.low))) : undefined;
}

/** Recognises `x * y / x == y` and `uintN(x) == x` in a difference that is compared with zero. */
function roundTrip(difference: Term): Term | undefined {
  for (const [factor, atom] of linear(difference).addends) {
    if ((factor !== 1n && factor !== MAX_WORD) || (atom.kind !== "div" && atom.kind !== "slice")) continue;
    const other = sub(atom, scale(factor, difference));
    const inner = at(atom.args, 0);
    if (atom.kind === "slice") {
      if (atom.low === 0 && inner === other) return lt(inner, constant(powerOfTwo(atom.width)));
    } else if (other !== ZERO && inner === mul(at(atom.args, 1), other)) {
      const divisor = at(atom.args, 1);
      return ite(isZero(divisor), isZero(other), isZero(productOverflows(divisor, other)));
    }
  }
  return undefined;
}

export function eq(a: Term, b: Term): Term {
  if (a === b) return ONE;
  if (a.max < b.min || b.max < a.min) return ZERO;
  const difference = sub(a, b);
  if (difference.min > 0n) return ZERO;
  if (difference === ZERO) return ONE;
  const recognised = roundTrip(difference);
  if (recognised) return recognised;

  // Each addend goes to the side where it is positive, and the oldest goes to the left.
  const { offset, addends } = linear(difference);
  if (addends.every(([factor]) => trailingZeros(factor) > trailingZeros(offset))) return ZERO;
  const sign = centred(at(addends, 0)[0]) > 0n ? 1n : -1n;
  const signed = addends.map(([factor, atom]): Addend => [sign * centred(factor), atom]);
  const left = sum(
    0n,
    signed.filter(([factor]) => factor > 0n),
  );
  const right = scale(
    -1n,
    sum(
      sign * offset,
      signed.filter(([factor]) => factor < 0n),
    ),
  );
  if (left.max < right.min || right.max < left.min) return ZERO;
  const simpler = right.kind === "constant" ? equalsConstant(left, right) : undefined;
  return simpler ?? hashesEqual(left, right) ?? operation("eq", left, right);
}

const sizeOf = (term: Term): number =>
  term.kind === "constant" ? 0 : term.kind === "sum" ? term.args.length : 1;

function isComplement(term: Term): boolean {
  return term.kind === "sum" && term.offset === MAX_WORD && term.factors.every((factor) => factor > SIGN_BIT);
}

/** Gives every spelling of an overflow check one form. */
function overflowCheck(a: Term, b: Term): Term | undefined {
  // x + y < x is ~y < x, and x < x - y is x < y.
  const gap = sub(a, b);
  if (sizeOf(gap) < sizeOf(a)) return lt(complement(gap), b);
  if (sizeOf(gap) < sizeOf(b)) return lt(a, gap);
  if (isComplement(a)) {
    const addend = complement(a);
    if (isComplement(b)) return lt(complement(b), addend);
    const mirrored = complement(b);
    if (addend.id > b.id && isComplement(mirrored)) return operation("lt", mirrored, addend);
  }
  if (a.kind !== "div" || a.args[0] !== ALL_ONES) return undefined;
  const divisor = at(a.args, 1);
  return ite(isZero(divisor), truthy(b), productOverflows(divisor, b));
}

export function lt(a: Term, b: Term): Term {
  if (a.max < b.min) return ONE;
  if (a === b || a.min >= b.max) return ZERO;
  if (a.kind === "constant") return isZero(lt(b, constant(a.value + 1n)));
  if (b.kind !== "constant") return overflowCheck(a, b) ?? operation("lt", a, b);
  if (b === ONE) return isZero(a);
  if (b === ALL_ONES) return differs(a, b);
  if (isComplement(a)) return lt(complement(b), complement(a));
  return overSwitch(lt, a, b) ?? operation("lt", a, b);
}

export const atMost = (a: Term, b: Term): Term => isZero(lt(b, a));
export const isNegative = (term: Term): Term => slice(term, 255, 1);

export function slt(a: Term, b: Term): Term {
  if (a.max < SIGN_BIT && b.max < SIGN_BIT) return lt(a, b);
  if (b === ZERO) return isNegative(a);
  return lt(add(a, constant(SIGN_BIT)), add(b, constant(SIGN_BIT)));
}
