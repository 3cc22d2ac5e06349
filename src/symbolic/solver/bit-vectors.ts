import { at, isWord, type IntegerOperator, type Term, type TermOf } from "../terms/shape.js";
import {
  WORD_BITS,
  bitLength,
  centred,
  greatest,
  isPowerOfTwo,
  magnitude,
  trailingZeros,
} from "../terms/word.js";
import { Encoding } from "./encoding.js";

const DIRECT: Partial<Record<Term["kind"], string>> = {
  and: "bvand",
  or: "bvor",
  xor: "bvxor",
  shl: "bvshl",
  shr: "bvlshr",
};

function resized(value: string, from: number, to: number): string {
  if (from === to) return value;
  return to > from ? `((_ zero_extend ${to - from}) ${value})` : `((_ extract ${to - 1} 0) ${value})`;
}

/** Exact arithmetic on more bits than this is left abstract. */
const WIDEST = 800;

const signedWidth = ({ min, max }: Term): number => bitLength(greatest(magnitude(min), magnitude(max))) + 1;

function exactly(term: TermOf<"integer">, operands: string[], literal: (value: bigint) => string): string {
  const [a = "", b = "", c = ""] = operands;
  const zero = literal(0n);
  const values: Record<IntegerOperator, string> = {
    sum: term.factors.reduce(
      (total, factor, index) =>
        `(${factor < 0n ? "bvsub" : "bvadd"} ${total} (bvmul ${literal(magnitude(factor))} ${at(operands, index)}))`,
      literal(term.offset),
    ),
    mul: `(bvmul ${a} ${b})`,
    div: `(ite (= ${b} ${zero}) ${zero} (bvudiv ${a} ${b}))`,
    mod: `(ite (= ${b} ${zero}) ${zero} (bvurem ${a} ${b}))`,
    abs: `(ite (bvslt ${a} ${zero}) (bvneg ${a}) ${a})`,
    ite: `(ite (= ${a} ${zero}) ${c} ${b})`,
    less: `(bvslt ${a} ${b})`,
    equal: `(= ${a} ${b})`,
    word: a,
  };
  return values[term.operator];
}

/** Words as 256-bit vectors, which suits masks and shifts. */
export class BitVectorEncoding extends Encoding {
  protected readonly sort = `(_ BitVec ${WORD_BITS})`;
  protected readonly lessThan = "bvult";

  protected literal(value: bigint): string {
    return `(_ bv${value} ${WORD_BITS})`;
  }

  private within(value: string, { min, max }: Term): string {
    this.assert(`(and (bvule ${this.literal(min)} ${value}) (bvule ${value} ${this.literal(max)}))`);
    return value;
  }

  protected unknown(term: Term): string {
    // Whatever depends on an unknown integer is left abstract, so this value is never used.
    if (!isWord(term)) return this.literal(0n);
    const width = bitLength(term.max);
    this.write(`(declare-const u${term.id} (_ BitVec ${width}))`);
    const value = resized(`u${term.id}`, width, WORD_BITS);
    return term.kind === "symbol" ? value : this.within(value, term);
  }

  private sum(term: TermOf<"sum">): string {
    return term.factors.reduce((total, word, index) => {
      const [factor, atom] = [magnitude(centred(word)), this.operand(term, index)];
      const scaled = isPowerOfTwo(factor)
        ? `(bvshl ${atom} ${this.literal(BigInt(trailingZeros(factor)))})`
        : `(bvmul ${this.literal(factor)} ${atom})`;
      return `(${centred(word) < 0n ? "bvsub" : "bvadd"} ${total} ${scaled})`;
    }, this.literal(term.offset));
  }

  /** Works at the least width that holds the operands and the result, since the cost is its square. */
  private arithmetic(term: Term): string {
    const [first, second] = [at(term.args, 0).max, at(term.args, 1).max];
    const multiplies = term.kind === "mul" || term.kind === "mulhi" || term.kind === "mulmod";
    const largest = multiplies ? first * second : term.kind === "addmod" ? first + second : 0n;
    const needed = Math.max(1, ...[largest, ...term.args.map(({ max }) => max)].map(bitLength));
    const width = term.kind === "mul" ? Math.min(needed, WORD_BITS) : needed;
    const operand = (index: number): string => resized(this.operand(term, index), WORD_BITS, width);
    const combined = `(${multiplies ? "bvmul" : "bvadd"} ${operand(0)} ${operand(1)})`;
    const zero = `(_ bv0 ${width})`;
    const divided = (name: string, dividend: string, divisor: string): string =>
      resized(`(ite (= ${divisor} ${zero}) ${zero} (${name} ${dividend} ${divisor}))`, width, WORD_BITS);
    switch (term.kind) {
      case "mul":
        return resized(combined, width, WORD_BITS);
      case "mulhi":
        return `((_ extract 511 256) ${resized(combined, width, 512)})`;
      case "div":
        return divided("bvudiv", operand(0), operand(1));
      case "mod":
        return divided("bvurem", operand(0), operand(1));
      default:
        return divided("bvurem", combined, operand(2));
    }
  }

  /** A term outside a word's range is a signed vector that is just wide enough. */
  protected integer(term: TermOf<"integer">): string {
    const width = Math.max(...[term, ...term.args].map(signedWidth), WORD_BITS + 1);
    const isNonLinear = ["mul", "div", "mod"].includes(term.operator);
    const own = isWord(term) ? WORD_BITS : Math.min(signedWidth(term), WIDEST);
    const sort = `(_ BitVec ${own})`;
    if (width > WIDEST || (isNonLinear && !this.exact)) {
      if (isWord(term)) return `${sort} ${this.unknown(term)}`;
      this.write(`(declare-const u${term.id} ${sort})`);
      return `${sort} u${term.id}`;
    }
    const operands = term.args.map((arg) =>
      isWord(arg)
        ? resized(this.word(arg), WORD_BITS, width)
        : `((_ sign_extend ${width - signedWidth(arg)}) ${this.word(arg)})`,
    );
    const value = exactly(term, operands, (number) => `(_ bv${BigInt.asUintN(width, number)} ${width})`);
    const isComparison = term.operator === "less" || term.operator === "equal";
    return isComparison ? `Bool ${value}` : `${sort} ${resized(value, width, own)}`;
  }

  protected expression(term: Term): string {
    if (term.kind === "sum") return this.sum(term);
    if (term.kind === "slice") {
      const field = `((_ extract ${term.low + term.width - 1} ${term.low}) ${this.operand(term, 0)})`;
      return resized(field, term.width, WORD_BITS);
    }
    const operands = term.args.map((arg) => this.word(arg));
    const direct = DIRECT[term.kind];
    if (direct !== undefined) return `(${direct} ${operands.join(" ")})`;
    return this.exact
      ? this.arithmetic(term)
      : this.within(this.apply(`some-${term.kind}`, ...operands), term);
  }
}
