// Exact arithmetic. A word is the number that it holds; a term outside a word's range is only ever an operand here.
import { atMost, eq, isNegative, isZero, lt } from "./compare.js";
import { and, ite, or } from "./logic.js";
import { mul } from "./arithmetic.js";
import { at, isWord, type IntegerOperator, type Term } from "./shape.js";
import { linear, sum, type Addend } from "./sum.js";
import { ONE, ZERO, constant, intern, operation, symbol } from "./term.js";
import { unwrappedRange } from "./range.js";
import { ANY_WIDTH, MAX_WORD, MODULUS, centred, magnitude } from "./word.js";

/** A number past this is refused, so that the range that stands for "any integer" lies far beyond all others. */
const LARGEST = 1n << 2048n;

export class NumberTooLarge extends Error {}

export const anyInteger = (name: string, args: readonly Term[] = []): Term => symbol(name, ANY_WIDTH, args);

function exact(operator: IntegerOperator, args: Term[], offset = 0n, factors: bigint[] = []): Term {
  const term = intern({ kind: "integer", operator, args, offset, factors });
  if (term.min > LARGEST || term.max < -LARGEST) throw new NumberTooLarge("a number beyond 2^2048");
  if (term.min !== term.max || args.length === 0) return term;
  return integer(term.min);
}

export function integer(value: bigint): Term {
  return value >= 0n && value <= MAX_WORD ? constant(value) : exact("sum", [], value);
}

export const fixedValue = ({ min, max }: Term): bigint | undefined => (min === max ? min : undefined);

const isOperator = (term: Term, operator: IntegerOperator): term is Term & { kind: "integer" } =>
  term.kind === "integer" && term.operator === operator;

/** A sum of words counts as one only where it cannot wrap. */
function addendsOf(term: Term): { offset: bigint; addends: Addend[] } {
  if (isOperator(term, "sum")) {
    return { offset: term.offset, addends: term.args.map((arg, index) => [at(term.factors, index), arg]) };
  }
  if (term.kind === "constant") return linear(term);
  if (term.kind === "sum" && isWord(unwrappedRange(term, term.args))) {
    const { offset, addends } = linear(term);
    return { offset: centred(offset), addends: addends.map(([factor, atom]) => [centred(factor), atom]) };
  }
  return { offset: 0n, addends: [[1n, term]] };
}

export function integerSum(start: bigint, given: readonly Addend[]): Term {
  let offset = start;
  const factors = new Map<Term, bigint>();
  for (const [factor, term] of given) {
    const inner = addendsOf(term);
    offset += factor * inner.offset;
    for (const [each, atom] of inner.addends) factors.set(atom, (factors.get(atom) ?? 0n) + factor * each);
  }
  const entries = [...factors].filter(([, factor]) => factor !== 0n).sort(([a], [b]) => a.id - b.id);
  if (entries.length === 0) return integer(offset);
  if (entries.length === 1 && offset === 0n && at(entries, 0)[1] === 1n) return at(entries, 0)[0];
  const atoms = entries.map(([atom]) => atom);
  const total = exact(
    "sum",
    atoms,
    offset,
    entries.map(([, factor]) => factor),
  );
  if (!isWord(total) || !atoms.every(isWord)) return total;
  return sum(
    offset,
    entries.map(([atom, factor]) => [factor, atom]),
  );
}

export const plus = (a: Term, b: Term): Term =>
  integerSum(0n, [
    [1n, a],
    [1n, b],
  ]);

export const minus = (a: Term, b: Term): Term =>
  integerSum(0n, [
    [1n, a],
    [-1n, b],
  ]);

export const negative = (term: Term): Term => integerSum(0n, [[-1n, term]]);

export function choose(flag: Term, a: Term, b: Term): Term {
  if (isWord(a) && isWord(b)) return ite(flag, a, b);
  if (flag.kind === "constant" || a === b) return flag === ZERO ? b : a;
  return exact("ite", [flag, a, b]);
}

/** The two sides of `difference ? 0`, with no addend on the side where it would be subtracted. */
function sidesOf(difference: Term): [Term, Term] {
  const { offset, addends } = addendsOf(difference);
  const side = (sign: bigint): Term =>
    integerSum(
      sign * offset > 0n ? sign * offset : 0n,
      addends.filter(([factor]) => sign * factor > 0n).map(([factor, atom]) => [sign * factor, atom]),
    );
  return [side(1n), side(-1n)];
}

export function less(a: Term, b: Term): Term {
  if (isWord(a) && isWord(b)) return lt(a, b);
  const difference = minus(a, b);
  if (difference.max < 0n || difference.min >= 0n) return difference.max < 0n ? ONE : ZERO;
  const sides = sidesOf(difference);
  return sides.every(isWord) ? lt(...sides) : exact("less", sides);
}

export function equal(a: Term, b: Term): Term {
  if (isWord(a) && isWord(b)) return eq(a, b);
  const difference = minus(a, b);
  if (difference === ZERO) return ONE;
  if (difference.max < 0n || difference.min > 0n) return ZERO;
  const sides = sidesOf(difference).sort((x, y) => x.id - y.id);
  return sides.every(isWord) ? eq(...sides) : exact("equal", sides);
}

export function within(term: Term, min: bigint, max: bigint): Term {
  return isZero(or(less(term, integer(min)), less(integer(max), term)));
}

function absolute(term: Term): Term {
  if (term.min >= 0n) return term;
  return term.max <= 0n ? negative(term) : exact("abs", [term]);
}

/** `unsigned` on the operands' magnitudes, with the sign of their product. */
function signed(a: Term, b: Term, unsigned: (a: Term, b: Term) => Term): Term {
  const size = unsigned(absolute(a), absolute(b));
  return choose(eq(less(a, ZERO), less(b, ZERO)), size, negative(size));
}

export function times(a: Term, b: Term): Term {
  const [first, second] = [fixedValue(a), fixedValue(b)];
  if (first !== undefined) return integerSum(0n, [[first, b]]);
  if (second !== undefined) return integerSum(0n, [[second, a]]);
  return signed(a, b, (x, y) =>
    x.max * y.max <= MAX_WORD ? mul(x, y) : exact("mul", x.id <= y.id ? [x, y] : [y, x]),
  );
}

/** Rounds towards zero, and is zero for a divisor of zero. */
export function quotient(a: Term, b: Term): Term {
  return signed(a, b, (x, y) => {
    if (y === ONE) return x;
    return isWord(x) && isWord(y) ? operation("div", x, y) : exact("div", [x, y]);
  });
}

/** Never negative, and zero for a divisor of zero. */
export function remainder(a: Term, b: Term): Term {
  const [x, y] = [absolute(a), absolute(b)];
  const rest = isWord(x) && isWord(y) ? operation("mod", x, y) : exact("mod", [x, y]);
  return choose(and(less(a, ZERO), less(ZERO, rest)), minus(y, rest), rest);
}

/** Two's complement. */
export function wordOf(term: Term): Term {
  if (isWord(term)) return term;
  if (isOperator(term, "sum")) {
    const { offset, addends } = addendsOf(term);
    return sum(
      offset,
      addends.map(([factor, atom]) => [factor, wordOf(atom)]),
    );
  }
  const [first = ZERO, second = ZERO, third = ZERO] = term.args;
  if (isOperator(term, "ite")) return ite(first, wordOf(second), wordOf(third));
  return isOperator(term, "mul") ? mul(wordOf(first), wordOf(second)) : exact("word", [term]);
}

/** The number that `bits` bits stand for in two's complement. */
export function signedOf(word: Term, bits = 256): Term {
  const sign = bits === 256 ? isNegative(word) : atMost(constant(1n << BigInt(bits - 1)), word);
  return integerSum(0n, [
    [1n, word],
    [bits === 256 ? -MODULUS : -(1n << BigInt(bits)), sign],
  ]);
}

export function power(base: Term, exponent: bigint): Term {
  const known = fixedValue(base);
  if (known !== undefined && magnitude(known) <= 1n)
    return integer(known ** (exponent > 2n ? 2n - (exponent % 2n) : exponent));
  if (exponent > (known === undefined ? 16n : 2048n)) throw new NumberTooLarge(`a power of ${exponent}`);
  return Array.from({ length: Number(exponent) }, () => base).reduce(times, ONE);
}

/** The same operator on other operands. */
export function reapply(term: Term & { kind: "integer" }, args: readonly Term[]): Term {
  const [a = ZERO, b = ZERO, c = ZERO] = args;
  const operators: Record<IntegerOperator, () => Term> = {
    sum: () =>
      integerSum(
        term.offset,
        args.map((arg, index) => [at(term.factors, index), arg]),
      ),
    mul: () => times(a, b),
    div: () => quotient(a, b),
    mod: () => remainder(a, b),
    abs: () => absolute(a),
    ite: () => choose(a, b, c),
    less: () => less(a, b),
    equal: () => equal(a, b),
    word: () => wordOf(a),
  };
  return operators[term.operator]();
}
