import { eq, isZero, negated, truthy } from "./compare.js";
import { at, type Term } from "./shape.js";
import { slice } from "./slice.js";
import { add, asSwitch, sub, sum, type Addend } from "./sum.js";
import { ONE, ZERO, commutative, constant, isFlag, operation } from "./term.js";
import { lowBits, powerOfTwo, trailingZeros } from "./word.js";

/** A mask with more runs of ones than this is a bit trick, not a selection of fields. */
const MOST_FIELDS = 6;

/** What `term` comes to where `flag` holds. */
function given(flag: Term, term: Term): Term {
  if (term === flag) return ONE;
  if (negated(term) === flag || negated(flag) === term) return ZERO;
  const inner = negated(term);
  if (inner?.kind === "ite" && given(flag, inner) !== inner) return isZero(given(flag, inner));
  if (term.kind !== "ite") return term;
  if (term.args[0] === flag) return at(term.args, 1);
  return term.args[0] === negated(flag) ? at(term.args, 2) : term;
}

export function ite(condition: Term, whenTrue: Term, whenFalse: Term): Term {
  const flag = truthy(condition);
  if (flag.kind === "constant") return flag === ONE ? whenTrue : whenFalse;
  const opposite = negated(flag);
  if (opposite) return ite(opposite, whenFalse, whenTrue);
  const [a, b] = [given(flag, whenTrue), given(isZero(flag), whenFalse)];
  if (a === b) return a;
  if (a.kind === "constant" && b.kind === "constant") {
    return a.value > b.value
      ? sum(b.value, [[a.value - b.value, flag]])
      : sum(a.value, [[b.value - a.value, isZero(flag)]]);
  }
  if (isFlag(a) && isFlag(b)) {
    if (a.kind === "constant") return a === ONE ? or(flag, b) : and(isZero(flag), b);
    if (b.kind === "constant") return b === ONE ? or(isZero(flag), a) : and(flag, a);
  }
  return operation("ite", flag, a, b);
}

function masked(term: Term, mask: bigint): Term {
  if ((term.bits & ~mask) === 0n) return term;
  const fields: Addend[] = [];
  for (let rest = mask; (rest & term.bits) !== 0n;) {
    if (fields.length === MOST_FIELDS) return commutative("and", term, constant(mask & term.bits));
    const low = trailingZeros(rest);
    const width = trailingZeros((rest >> BigInt(low)) + 1n);
    fields.push([powerOfTwo(low), slice(term, low, width)]);
    rest &= ~lowBits(low + width);
  }
  return sum(0n, fields);
}

function bothFlags(a: Term, b: Term): Term {
  const second = given(a, b);
  if (second !== b) return and(a, second);
  const first = given(b, a);
  return first === a ? commutative("and", a, b) : and(first, b);
}

/** Bitwise, and so also the conjunction of two truth values. */
export function and(a: Term, b: Term): Term {
  if (a.kind === "constant") return b.kind === "constant" ? constant(a.value & b.value) : masked(b, a.value);
  if (b.kind === "constant") return masked(a, b.value);
  if (a === b) return a;
  if ((a.bits & b.bits) === 0n) return ZERO;
  if (isFlag(a) || isFlag(b)) {
    return isFlag(a) && isFlag(b) ? bothFlags(a, b) : and(slice(a, 0, 1), slice(b, 0, 1));
  }
  return overSwitch(and, a, b) ?? commutative("and", a, b);
}

export function or(a: Term, b: Term): Term {
  if (a === b) return a;
  if ((a.bits & b.bits) === 0n) return add(a, b);
  if (isFlag(a) && isFlag(b)) return isZero(and(isZero(a), isZero(b)));
  if (a.kind === "constant") return add(a, and(b, constant(~a.value)));
  if (b.kind === "constant") return or(b, a);
  return commutative("or", a, b);
}

export function xor(a: Term, b: Term): Term {
  if (a === b) return ZERO;
  if (a.kind === "constant" && b.kind === "constant") return constant(a.value ^ b.value);
  if ((a.bits & b.bits) === 0n) return add(a, b);
  if (isFlag(a) && isFlag(b)) return isZero(eq(a, b));
  for (const [x, y] of [
    [a, b],
    [b, a],
  ] as const) {
    if (x.kind === "constant" && (y.bits & ~x.value) === 0n) return sub(x, y);
    if (x.kind === "xor" && x.args.includes(y)) return at(x.args, x.args[0] === y ? 1 : 0);
    // Branchless code chooses between two values by masking their difference.
    if (x.kind === "ite" && x.args.includes(ZERO)) {
      return ite(at(x.args, 0), xor(at(x.args, 1), y), xor(at(x.args, 2), y));
    }
  }
  return overSwitch(xor, a, b) ?? commutative("xor", a, b);
}

/** `combine(a, b)` case by case, where one of them is a choice between two constants. */
export function overSwitch(combine: (a: Term, b: Term) => Term, a: Term, b: Term): Term | undefined {
  const first = asSwitch(a);
  if (first) return ite(first.flag, combine(first.on, b), combine(first.off, b));
  const second = asSwitch(b);
  return second && ite(second.flag, combine(a, second.on), combine(a, second.off));
}

export const all = (flags: readonly Term[]): Term => flags.reduce(and, ONE);
export const any = (flags: readonly Term[]): Term => flags.reduce(or, ZERO);
export const implies = (premise: Term, conclusion: Term): Term => or(isZero(premise), conclusion);
