// Looks for a model by trying values, which settles most satisfiable questions without Z3.
import type { Model } from "../terms/model.js";
import { at, isWord, type Range, type Term, type TermOf } from "../terms/shape.js";
import { isFlag } from "../terms/term.js";
import {
  MAX_WORD,
  bitLength,
  centred,
  greatest,
  least,
  magnitude,
  lowBits,
  powerOfTwo,
  wrap,
} from "../terms/word.js";

type Wish = readonly [term: Term, value: bigint];

const STEPS_BETWEEN_RESTARTS = 24;
const BOUNDARY_WIDTHS = [8, 16, 32, 64, 96, 127, 128, 160, 255];

/** An exact operator is inverted as that of words is. */
function kindOf(term: Term): string {
  if (term.kind !== "integer") return term.kind;
  return term.operator === "less" ? "lt" : term.operator === "equal" ? "eq" : term.operator;
}

/** Values beyond this are no likelier to help, and only slow the arithmetic. */
const FAR = 1n << 258n;
const near = ({ min, max }: Range): Range => ({ min: greatest(min, -FAR), max: least(max, FAR) });

class Search {
  private seed = 0x9e3779b9;

  constructor(public model: Model) {}

  below(count: number): number {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.seed / 2 ** 32) * count);
  }

  pick<T>(items: readonly T[]): T {
    return at(items, this.below(items.length));
  }

  private boundaryValue(term: Term): bigint {
    const { min, max } = near(term);
    const kind = this.below(8);
    if (kind < 3) return BigInt(this.below(kind === 0 ? 3 : 12));
    if (kind === 3) return this.pick([min, max, max - 1n]);
    if (kind === 4) return powerOfTwo(this.pick(BOUNDARY_WIDTHS)) - BigInt(this.below(2));
    if (kind === 5) return powerOfTwo(this.below(bitLength(magnitude(max)))) + BigInt(this.below(3) - 1);
    let noise = 0n;
    for (let part = 0; part < 16; part++) noise = (noise << 16n) | BigInt(this.below(65536));
    return noise & lowBits(1 + this.below(bitLength(magnitude(max))));
  }

  /** A value for operand `index` that would give `term` the value wanted, or near it. */
  private invert(term: Term, index: number, wanted: bigint): bigint | undefined {
    const operand = at(term.args, index);
    const current = this.model.valueOf(operand);
    const other = this.model.valueOf(term.args[index === 0 ? 1 : 0] ?? operand);
    const missing = wanted - this.model.valueOf(term);
    if (term.kind === "sum") return current + centred(wrap(missing)) / centred(at(term.factors, index));
    if (term.kind === "integer" && term.operator === "sum")
      return current + missing / at(term.factors, index);
    if (term.kind === "slice")
      return current ^ (((this.model.valueOf(term) ^ wanted) & lowBits(term.width)) << BigInt(term.low));
    switch (kindOf(term)) {
      case "abs":
      case "word":
        return wanted;
      case "eq":
        if (wanted !== 0n) return other;
        if (isFlag(operand)) return 1n - current;
        return this.below(2) === 0 ? other + 1n : undefined;
      case "lt": {
        const strict = wanted === 0n ? 0n : 1n;
        const mustRise = (index === 1) === (wanted !== 0n);
        if (!mustRise) return this.pick([other - strict, other / 2n, near(operand).min]);
        return this.pick([other + strict, other + strict, other * 2n + 1n, near(operand).max]);
      }
      case "ite":
        return index === 0 ? 1n - current : wanted;
      case "and":
        return isFlag(term) ? wanted : (current & ~other) | wanted;
      case "or":
        return wanted;
      case "xor":
        return wanted ^ other;
      case "mul":
        return other === 0n ? undefined : wanted / other;
      case "mulhi":
        return wanted === 0n
          ? BigInt(this.below(3))
          : this.pick([MAX_WORD / (other || 1n) + 1n, operand.max]);
      case "div":
        return index === 0 ? wanted * other : other / (wanted || 1n);
      case "mod":
        return index === 0 ? current - this.model.valueOf(term) + wanted : undefined;
      default:
        return undefined;
    }
  }

  private operandsToTry(term: Term, wanted: bigint): number[] {
    const open = [...term.args.keys()].filter((index) => at(term.args, index).kind !== "constant");
    const valueAt = (index: number): bigint => this.model.valueOf(at(term.args, index));
    if (kindOf(term) === "ite") return open.filter((index) => index !== (valueAt(0) === 0n ? 1 : 2));
    return term.kind === "and" && isFlag(term) ? open.filter((index) => valueAt(index) !== wanted) : open;
  }

  /** Follows a wish down to one symbol. */
  follow([term, wanted]: Wish): readonly [TermOf<"symbol">, bigint] | undefined {
    if (term.kind === "symbol") return [term, wanted & term.bits];
    const choices = this.operandsToTry(term, wanted);
    if (choices.length === 0) return undefined;
    const index = this.pick(choices);
    const operand = at(term.args, index);
    const strays = !isFlag(operand) && this.below(8) === 0;
    const value = (strays ? undefined : this.invert(term, index, wanted)) ?? this.boundaryValue(operand);
    return this.follow([operand, isWord(operand) ? wrap(value) : value]);
  }
}

/** Mends `start` one symbol at a time until every condition holds. The same question gets the same answer. */
export function searchModel(conditions: readonly Term[], start: Model, steps: number): Model | undefined {
  const search = new Search(start);
  const brokenBy = (model: Model): Term[] =>
    conditions.filter((condition) => model.valueOf(condition) === 0n);
  let broken = brokenBy(start);
  for (let step = 1; step <= steps && broken.length > 0; step++) {
    if (step % STEPS_BETWEEN_RESTARTS === 0) [search.model, broken] = [start, brokenBy(start)];
    const change = search.follow([search.pick(broken), 1n]);
    if (!change) continue;
    const next = search.model.with([change]);
    const stillBroken = brokenBy(next);
    if (stillBroken.length <= broken.length || search.below(4) === 0)
      [search.model, broken] = [next, stillBroken];
  }
  return broken.length === 0 ? search.model : undefined;
}
