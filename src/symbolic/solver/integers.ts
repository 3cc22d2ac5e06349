import { unwrappedRange } from "../terms/range.js";
import { at, isWord, type Range, type Term, type TermOf } from "../terms/shape.js";
import {
  BOUNDLESS,
  MAX_WORD,
  MODULUS,
  bitLength,
  centred,
  least,
  lowBits,
  powerOfTwo,
} from "../terms/word.js";
import { Encoding } from "./encoding.js";

/** An `and` that can set no more bits than this is spelled out bit by bit. */
const MOST_SPELLED_BITS = 8;

/** Words as integers, which suits arithmetic. Bitwise operations on wide words stay abstract. */
export class IntegerEncoding extends Encoding {
  protected readonly sort = "Int";
  protected readonly lessThan = "<";
  private cuts: Map<Term, Set<number>> | undefined;

  protected literal(value: bigint): string {
    return value < 0n ? `(- ${-value})` : String(value);
  }

  private within(value: string, { min, max }: Range): string {
    this.assert(`(<= ${min} ${value} ${max})`);
    return value;
  }

  private declare(name: string, range: Range): string {
    this.write(`(declare-const ${name} Int)`);
    return this.within(name, range);
  }

  /** Where slices cut an unknown, from bit 0 to its top. */
  private cutsOf(whole: Term): number[] {
    if (!this.cuts) {
      this.cuts = new Map();
      for (const term of this.terms.filter((each) => each.kind === "slice")) {
        const cuts = this.cuts.get(at(term.args, 0)) ?? new Set();
        this.cuts.set(at(term.args, 0), cuts.add(term.low).add(term.low + term.width));
      }
    }
    return [...new Set([0, bitLength(whole.max), ...(this.cuts.get(whole) ?? [])])].sort((a, b) => a - b);
  }

  /** An unknown is declared as the fields that are cut from it, so that slicing it takes no division. */
  private fields(whole: Term, low: number, top: number): string {
    const cuts = this.cutsOf(whole).filter((cut) => cut >= low && cut <= top);
    const fields = cuts.slice(0, -1).map((cut, index) => {
      const field = this.declare(`f${whole.id}_${cut}`, { min: 0n, max: lowBits(at(cuts, index + 1) - cut) });
      return cut === low ? field : `(* ${powerOfTwo(cut - low)} ${field})`;
    });
    return fields.length === 1 ? at(fields, 0) : `(+ ${fields.join(" ")})`;
  }

  protected hasFields(term: Term): term is TermOf<"symbol"> {
    return term.kind === "symbol";
  }

  protected unknown(term: Term): string {
    if (!isWord(term)) {
      this.write(`(declare-const u${term.id} Int)`);
      return `u${term.id}`;
    }
    return term.kind === "symbol" ? this.fields(term, 0, term.width) : this.declare(`u${term.id}`, term);
  }

  private wrapped(value: string, { min, max }: Range): string {
    const [first, last] = [min >> 256n, max >> 256n];
    const less = (turns: bigint): string =>
      turns === 0n ? value : `(- ${value} ${this.literal(turns * MODULUS)})`;
    if (first === last) return less(first);
    if (last - first > 3n) return `(mod ${value} ${MODULUS})`;
    const above = this.wrapped(value, { min: (first + 1n) * MODULUS, max });
    return `(ite (< ${value} ${this.literal((first + 1n) * MODULUS)}) ${less(first)} ${above})`;
  }

  private sum(term: TermOf<"sum">): string {
    const addends = term.factors.map((factor, index) =>
      factor === 1n
        ? this.operand(term, index)
        : `(* ${this.literal(centred(factor))} ${this.operand(term, index)})`,
    );
    const whole = `(+ ${this.literal(centred(term.offset))} ${addends.join(" ")})`;
    return `(let ((s ${whole})) ${this.wrapped("s", unwrappedRange(term, term.args))})`;
  }

  private slice({ args, low, width }: TermOf<"slice">): string {
    const whole = at(args, 0);
    if (this.hasFields(whole)) return this.fields(whole, low, low + width);
    const isTop = low + width >= bitLength(whole.max);
    if (isTop && width === 1) return `(ite (< ${this.word(whole)} ${powerOfTwo(low)}) 0 1)`;
    const shifted = low === 0 ? this.word(whole) : `(div ${this.word(whole)} ${powerOfTwo(low)})`;
    return isTop ? shifted : `(mod ${shifted} ${powerOfTwo(width)})`;
  }

  private product(a: string, b: string): string {
    if (this.exact || /^\d/.test(a) || /^\d/.test(b)) return `(* ${a} ${b})`;
    const product = this.apply("product", a, b);
    this.assert(`(= ${product} ${this.apply("product", b, a)})`);
    this.assert(`(ite (or (= ${a} 0) (= ${b} 0)) (= ${product} 0) (>= ${product} (+ ${a} ${b} (- 1))))`);
    this.assert(`(and (=> (= ${a} 1) (= ${product} ${b})) (=> (= ${b} 1) (= ${product} ${a})))`);
    return product;
  }

  private productOf(term: Term): string {
    const [a, b] = [at(term.args, 0), at(term.args, 1)];
    const product = this.product(this.word(a), this.word(b));
    return a.max * b.max < BOUNDLESS
      ? this.within(product, { min: a.min * b.min, max: a.max * b.max })
      : product;
  }

  /** Both are zero for a divisor of zero. */
  private divide(dividend: string, divisor: string): { quotient: string; remainder: string } {
    if (/^[1-9]/.test(divisor)) {
      return { quotient: `(div ${dividend} ${divisor})`, remainder: `(mod ${dividend} ${divisor})` };
    }
    const quotient = this.apply("quotient", dividend, divisor);
    const remainder = this.apply("remainder", dividend, divisor);
    const adds = `(= ${dividend} (+ ${this.product(quotient, divisor)} ${remainder}))`;
    this.assert(`(and (<= 0 ${quotient} ${dividend}) (<= 0 ${remainder}))`);
    this.assert(
      `(ite (= ${divisor} 0) (= 0 ${quotient} ${remainder}) (and ${adds} (< ${remainder} ${divisor})))`,
    );
    return { quotient, remainder };
  }

  protected named(name: string, value: string): string {
    this.write(`(define-fun ${name} () Int ${value})`);
    return name;
  }

  /** 2 to the power of a shift's distance; 2^256 for any distance that shifts everything out. */
  private powerOfTwo(distance: Term): string {
    const last = least(distance.max, 256n);
    let table = String(1n << last);
    for (let each = last - 1n; each >= distance.min; each--) {
      if ((each & ~distance.bits) === 0n)
        table = `(ite (= ${this.word(distance)} ${each}) ${1n << each} ${table})`;
    }
    return this.named(`p${distance.id}`, table);
  }

  private conjunction(term: Term): string {
    const [a, b] = [this.operand(term, 0), this.operand(term, 1)];
    const shared = at(term.args, 0).bits & at(term.args, 1).bits;
    const bits = Array.from({ length: bitLength(shared) }, (_, bit) => powerOfTwo(bit)).filter(
      (bit) => bit & shared,
    );
    if (bits.length <= MOST_SPELLED_BITS) {
      const has = (word: string, bit: bigint): string => `(= 1 (mod (div ${word} ${bit}) 2))`;
      return `(+ 0 0 ${bits.map((bit) => `(ite (and ${has(a, bit)} ${has(b, bit)}) ${bit} 0)`).join(" ")})`;
    }
    const both = this.within(this.apply("both", a, b), { min: 0n, max: shared });
    const either = at(term.args, 0).bits | at(term.args, 1).bits;
    this.assert(`(and (= ${both} ${this.apply("both", b, a)}) (=> (= ${a} ${b}) (= ${both} ${a})))`);
    this.assert(`(and (<= ${both} ${a}) (<= ${both} ${b}) (<= (+ ${a} ${b}) (+ ${both} ${either})))`);
    return both;
  }

  protected integer(term: TermOf<"integer">): string {
    const [a = "", b = "", c = ""] = term.args.map((arg) => this.word(arg));
    switch (term.operator) {
      case "sum": {
        const addends = term.factors.map(
          (factor, i) => `(* ${this.literal(factor)} ${this.operand(term, i)})`,
        );
        return `Int (+ 0 ${this.literal(term.offset)} ${addends.join(" ")})`;
      }
      case "mul":
        return `Int ${this.productOf(term)}`;
      case "div":
        return `Int ${this.divide(a, b).quotient}`;
      case "mod":
        return `Int ${this.divide(a, b).remainder}`;
      case "abs":
        return `Int (abs ${a})`;
      case "ite":
        return `Int (ite ${this.truth(at(term.args, 0))} ${b} ${c})`;
      case "less":
        return `Bool (< ${a} ${b})`;
      case "equal":
        return `Bool (= ${a} ${b})`;
      case "word": {
        const whole = at(term.args, 0);
        if (whole.max < BOUNDLESS && whole.min > -BOUNDLESS) return `Int ${this.wrapped(a, whole)}`;
        return `Int (ite (<= 0 ${a} ${MAX_WORD}) ${a} (mod ${a} ${MODULUS}))`;
      }
    }
  }

  protected expression(term: Term): string {
    if (term.kind === "sum") return this.sum(term);
    if (term.kind === "slice") return this.slice(term);
    const [a, b] = [this.operand(term, 0), this.operand(term, 1)];
    switch (term.kind) {
      case "and":
        return this.conjunction(term);
      case "or":
        return `(- (+ ${a} ${b}) ${this.conjunction(term)})`;
      case "xor":
        return `(- (+ ${a} ${b}) (* 2 ${this.conjunction(term)}))`;
      case "mul": {
        const product = this.productOf(term);
        if (at(term.args, 0).max * at(term.args, 1).max <= MAX_WORD) return product;
        return `(ite (< ${product} ${MODULUS}) ${product} (mod ${product} ${MODULUS}))`;
      }
      case "mulhi":
        return `(div ${this.productOf(term)} ${MODULUS})`;
      case "div":
        return this.divide(a, b).quotient;
      case "mod":
        return this.divide(a, b).remainder;
      case "addmod":
        return this.divide(`(+ ${a} ${b})`, this.operand(term, 2)).remainder;
      case "mulmod":
        return this.divide(this.productOf(term), this.operand(term, 2)).remainder;
      case "shl":
        return `(mod ${this.product(a, this.powerOfTwo(at(term.args, 1)))} ${MODULUS})`;
      case "shr":
        return this.divide(a, this.powerOfTwo(at(term.args, 1))).quotient;
      default:
        throw new Error(`A ${term.kind} has no integer expression.`);
    }
  }
}
