import { at, type Term, type TermOf } from "../terms/shape.js";
import { WORD_BITS, bitLength, centred, isPowerOfTwo, magnitude, trailingZeros } from "../terms/word.js";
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
