import { WORD_OPERATORS, compute } from "./meaning.js";
import { at, type Operator, type Range, type Shape } from "./shape.js";
import {
  ANY_WIDTH,
  BOUNDLESS,
  MAX_WORD,
  bitLength,
  centred,
  greatest,
  isPowerOfTwo,
  least,
  lowBits,
  trailingZeros,
  wrap,
} from "./word.js";

type Sum = Extract<Shape, { kind: "sum" }>;

const ANY: Range = { min: 0n, max: MAX_WORD };
const FALSE: Range = { min: 0n, max: 0n };
const TRUE: Range = { min: 1n, max: 1n };
const EITHER: Range = { min: 0n, max: 1n };

/** Nobody can find an input whose hash is this near to zero, from either side. */
export const HASH_RANGE: Range = { min: 1n << 128n, max: MAX_WORD - (1n << 128n) };

const upTo = (max: bigint): Range => ({ min: 0n, max });
const filled = (value: bigint): bigint => lowBits(bitLength(value));

/** The range of the low `width` bits of the integers from `min` to `max`. */
function truncated(min: bigint, max: bigint, width = 256): Range {
  const mask = lowBits(width);
  return min >> BigInt(width) === max >> BigInt(width) ? { min: min & mask, max: max & mask } : upTo(mask);
}

function linearRange(offset: bigint, factors: readonly bigint[], ranges: readonly Range[]): Range {
  let [min, max] = [offset, offset];
  factors.forEach((factor, index) => {
    const range = at(ranges, index);
    min += factor * (factor > 0n ? range.min : range.max);
    max += factor * (factor > 0n ? range.max : range.min);
  });
  return { min, max };
}

/** The range of a sum before it wraps, with its factors centred on zero. */
export function unwrappedRange({ offset, factors }: Sum, ranges: readonly Range[]): Range {
  return linearRange(centred(offset), factors.map(centred), ranges);
}

const OPERATOR_RANGES: Record<Operator, (a: Range, b: Range, c: Range) => Range> = {
  eq: (a, b) => (a.max < b.min || b.max < a.min ? FALSE : EITHER),
  lt: (a, b) => (a.max < b.min ? TRUE : a.min >= b.max ? FALSE : EITHER),
  ite(condition, a, b) {
    if (condition.min > 0n) return a;
    return condition.max === 0n ? b : { min: least(a.min, b.min), max: greatest(a.max, b.max) };
  },
  and: (a, b) => upTo(least(a.max, b.max)),
  or: (a, b) => ({ min: greatest(a.min, b.min), max: filled(a.max | b.max) }),
  xor: (a, b) => upTo(filled(a.max | b.max)),
  mul: (a, b) => truncated(a.min * b.min, a.max * b.max),
  mulhi: (a, b) => ({ min: (a.min * b.min) >> 256n, max: (a.max * b.max) >> 256n }),
  div: (a, b) => (b.min === 0n ? upTo(a.max) : { min: a.min / b.max, max: a.max / b.min }),
  mod: (a, b) => upTo(least(a.max, greatest(b.max - 1n, 0n))),
  addmod: (_a, _b, n) => upTo(greatest(n.max - 1n, 0n)),
  mulmod: (_a, _b, n) => upTo(greatest(n.max - 1n, 0n)),
  exp: () => ANY,
  shl: (a, by) => (by.max > 255n ? ANY : truncated(a.min << by.min, a.max << by.max)),
  shr: (a, by) => ({ min: a.min >> least(by.max, 256n), max: a.max >> least(by.min, 256n) }),
};

function integerRange(shape: Extract<Shape, { kind: "integer" }>, ranges: readonly Range[]): Range {
  const [a = ANY, b = ANY, c = ANY] = ranges;
  switch (shape.operator) {
    case "sum":
      return linearRange(shape.offset, shape.factors, ranges);
    case "mul":
      return { min: a.min * b.min, max: a.max * b.max };
    case "abs":
      return { min: greatest(0n, greatest(a.min, -a.max)), max: greatest(a.max, -a.min) };
    case "word":
      return truncated(a.min, a.max);
    default:
      return OPERATOR_RANGES[WORD_OPERATORS[shape.operator]](a, b, c);
  }
}

/** The values that a term can take, given those that its arguments can. */
export function rangeOf(shape: Shape, ranges: readonly Range[]): Range {
  if (shape.kind === "symbol")
    return shape.width === ANY_WIDTH ? { min: -BOUNDLESS, max: BOUNDLESS } : upTo(lowBits(shape.width));
  if (shape.kind === "hash") return HASH_RANGE;
  if (shape.kind === "constant" || ranges.every(({ min, max }) => min === max)) {
    const value = compute(
      shape,
      ranges.map(({ min }) => min),
    );
    return { min: value, max: value };
  }
  if (shape.kind === "integer") return integerRange(shape, ranges);
  if (shape.kind === "sum") {
    const { min, max } = unwrappedRange(shape, ranges);
    return truncated(min, max);
  }
  const first = at(ranges, 0);
  if (shape.kind === "slice") {
    return truncated(first.min >> BigInt(shape.low), first.max >> BigInt(shape.low), shape.width);
  }
  return OPERATOR_RANGES[shape.kind](first, at(ranges, 1), ranges[2] ?? ANY);
}

interface Field {
  low: number;
  max: bigint;
  bits: bigint;
}

/** Addends that cannot carry into each other keep their own bits, as the fields of a packed word do. */
function bitsOfFields(fields: readonly Field[]): bigint {
  let finished = 0n;
  let open: Field = { low: 0, max: 0n, bits: 0n };
  for (const field of fields.toSorted((a, b) => a.low - b.low)) {
    if (bitLength(open.max) <= field.low) {
      finished |= open.bits;
      open = field;
    } else {
      const max = open.max + field.max;
      open = { low: open.low, max, bits: filled(max) & ~lowBits(open.low) };
    }
  }
  return wrap(finished | open.bits);
}

function bitsOfSum({ offset, factors, args }: Sum): bigint {
  const fields = args.map((atom, index): Field => {
    const factor = at(factors, index);
    const [low, max] = [trailingZeros(factor), factor * atom.max];
    const isExact = isPowerOfTwo(factor) || atom.max === 1n;
    return { low, max, bits: isExact ? factor * atom.bits : filled(max) & ~lowBits(low) };
  });
  const bits = bitsOfFields(fields);
  if ((bits & offset) === 0n) return bits | offset;
  return bitsOfFields([...fields, { low: trailingZeros(offset), max: offset, bits: offset }]);
}

/** The bits that a term can have set, as far as its shape tells. */
export function bitsOf(shape: Shape): bigint {
  const operand = (index: number): bigint => at(shape.args, index).bits;
  switch (shape.kind) {
    case "constant":
      return shape.value;
    case "sum":
      return bitsOfSum(shape);
    case "slice":
      return (operand(0) >> BigInt(shape.low)) & lowBits(shape.width);
    case "and":
      return operand(0) & operand(1);
    case "or":
    case "xor":
      return operand(0) | operand(1);
    case "ite":
      return operand(1) | operand(2);
    default:
      return MAX_WORD;
  }
}
