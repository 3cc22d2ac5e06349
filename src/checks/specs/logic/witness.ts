import { LARGEST, calculate, subterms, type Term } from "./terms.js";

const SPARE_STEPS = 200;

/** A value that a term should take. */
type Wish = [Term, bigint];

/**
 * Looks for values that make some goals true, by changing one unknown at a time towards a goal that is false.
 * Nearly every question about a sound spec has such an answer, and then no solver needs to start.
 */
export class WitnessSearch {
  /** The unknowns' values by name and arguments, kept from one question to the next. */
  private readonly cells = new Map<string, bigint>();
  private readonly values: bigint[] = [];
  private seed = 1;

  /** True only when values were found. False proves nothing. */
  finds(goals: readonly Term[]): boolean {
    const terms = subterms(goals);
    for (let step = 0; step < SPARE_STEPS + 2 * goals.length; step++) {
      if (!this.evaluate(terms)) return false;
      const stray = terms.find((term) => this.clamped(term, this.valueOf(term)) !== this.valueOf(term));
      const unmet = stray ?? this.pick(goals.filter((goal) => this.valueOf(goal) === 0n));
      if (!unmet) return true;
      if (unmet.op === "constant") return false;
      let wish: Wish | undefined = [unmet, stray ? this.valueOf(stray) : 1n];
      while (wish) wish = this.pursue(wish);
    }
    return false;
  }

  private random(below: number): number {
    this.seed = (this.seed * 48_271) % 2_147_483_647;
    return this.seed % below;
  }

  private pick<Item>(items: readonly Item[]): Item | undefined {
    return items[this.random(Math.max(1, items.length))];
  }

  private valueOf(term: Term): bigint {
    return this.values[term.id] ?? 0n;
  }

  private cellOf({ name, args }: Term): string {
    return `${name ?? ""} ${args.map((arg) => this.valueOf(arg).toString(16)).join()}`;
  }

  private clamped({ range }: Term, value: bigint): bigint {
    if (!range) return value;
    return value < range[0] ? range[0] : value > range[1] ? range[1] : value;
  }

  private evaluate(terms: readonly Term[]): boolean {
    for (const term of terms) {
      let value = term.value ?? 0n;
      if (term.op === "unknown") {
        const cell = this.cellOf(term);
        value = this.cells.get(cell) ?? this.clamped(term, BigInt(this.cells.size + 2));
        this.cells.set(cell, value);
      } else if (term.op !== "constant") {
        value = calculate(
          term.op,
          term.args.map((arg) => this.valueOf(arg)),
        );
      }
      if (value > LARGEST || value < -LARGEST) return false;
      this.values[term.id] = value;
    }
    return true;
  }

  /** Passes a wish down to an operand, until an unknown grants it. */
  private pursue([term, wanted]: Wish): Wish | undefined {
    const operand = this.pick(term.args.filter(({ op }) => op !== "constant"));
    if (term.op === "unknown") {
      // Two calls with equal arguments can differ only once the arguments do.
      if (operand && this.random(5) === 0) return [operand, BigInt(this.random(1000))];
      this.cells.set(this.cellOf(term), this.clamped(term, wanted));
      return undefined;
    }
    const [first, second, third] = term.args;
    if (!operand || !first) return undefined;
    const isFirst = operand === first;
    const other = this.valueOf((isFirst ? second : first) ?? first);
    const margin = BigInt(this.random(2) * this.random(100));
    switch (term.op) {
      case "not":
        return [operand, 1n - wanted];
      case "and":
      case "or":
        return [this.pick(term.args.filter((arg) => this.valueOf(arg) !== wanted)) ?? operand, wanted];
      case "ite": {
        const taken = this.valueOf(first) === 1n ? second : third;
        const switches = !taken || taken.op === "constant" || this.random(3) === 0;
        return switches ? [first, 1n - this.valueOf(first)] : [taken, wanted];
      }
      case "=":
        if (wanted === 1n) return [operand, other];
        return [operand, operand.isBoolean ? 1n - other : other + (this.random(2) ? 1n + margin : -1n)];
      case "<":
        return [operand, other + (isFirst === (wanted === 1n) ? -1n : 1n) * (wanted + margin)];
      case "+":
        return [operand, wanted - other];
      case "-":
        return [operand, isFirst ? wanted + other : other - wanted];
      case "*":
        return [operand, other === 0n ? 1n : wanted / other + BigInt(this.random(2))];
      case "div":
        return [operand, isFirst ? wanted * other : other / (wanted || 1n) + BigInt(wanted === 0n)];
      default:
        return [operand, isFirst ? wanted : wanted + 1n + margin];
    }
  }
}
