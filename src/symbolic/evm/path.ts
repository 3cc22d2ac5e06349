import { eq, negated, truthy } from "../terms/compare.js";
import { Model } from "../terms/model.js";
import { rangeOf } from "../terms/range.js";
import { at, type Range, type Term } from "../terms/shape.js";
import { ONE, ZERO, isFlag } from "../terms/term.js";
import { MAX_WORD, greatest, least } from "../terms/word.js";
import { Interruption, unsupported } from "./interruption.js";

const LONGEST_DATA = 1n << 20n;

const intersect = (a: Range, b: Range): Range => ({ min: greatest(a.min, b.min), max: least(a.max, b.max) });

/** What must hold for execution to come this way, and what follows from it without the solver. */
export class Path {
  /** Truth values, in the order in which they were met. */
  conditions: readonly Term[] = [];
  /** The last model found on the way here. It need not satisfy every condition. */
  hint = new Model();
  private bounds = new Map<Term, Range>();
  private ranges = new Map<Term, Range>();

  fork(): Path {
    return Object.assign(new Path(), {
      conditions: this.conditions,
      hint: this.hint,
      bounds: new Map(this.bounds),
    });
  }

  range(term: Term): Range {
    if (term.kind === "constant") return term;
    let range = this.ranges.get(term);
    if (!range) {
      const bound = this.bounds.get(term) ?? term;
      const isSettled = bound.min === bound.max || term.kind === "symbol" || term.kind === "hash";
      const args = isSettled ? undefined : term.args.map((arg) => this.range(arg));
      const narrowed = args ? intersect(bound, rangeOf(term, args)) : bound;
      // Only a path that cannot be taken has an empty range, and any answer is right on it.
      range = narrowed.min <= narrowed.max ? narrowed : bound;
      this.ranges.set(term, range);
    }
    return range;
  }

  /** Whether a word is other than zero, if that is already plain. */
  known(condition: Term): boolean | undefined {
    const { min, max } = this.range(truthy(condition));
    return min === max ? min === 1n : undefined;
  }

  private narrow(term: Term, range: Range): void {
    const narrowed = intersect(this.bounds.get(term) ?? term, range);
    if (narrowed.min > narrowed.max || term.kind === "constant") return;
    this.bounds.set(term, narrowed);
    this.ranges = new Map();
  }

  private learn(flag: Term, holds: boolean): void {
    const value = holds ? ONE : ZERO;
    const denied = negated(flag);
    const isNews = this.bounds.get(flag)?.min !== value.min || this.bounds.get(flag)?.max !== value.max;
    this.bounds.set(flag, value);
    this.ranges = new Map();
    if (!isNews) return;
    if (denied) this.learn(denied, !holds);
    else if (flag.kind === "and" && flag.args.every(isFlag)) {
      const open = holds ? flag.args : flag.args.filter((arg) => this.known(arg) !== true);
      if (holds || open.length === 1) for (const arg of open) this.learn(arg, holds);
    } else if (flag.kind === "lt") {
      const [lower, upper] = holds
        ? [at(flag.args, 0), at(flag.args, 1)]
        : [at(flag.args, 1), at(flag.args, 0)];
      const gap = holds ? 1n : 0n;
      this.narrow(lower, { min: 0n, max: this.range(upper).max - gap });
      this.narrow(upper, { min: this.range(lower).min + gap, max: MAX_WORD });
    } else if (flag.kind === "eq") {
      const [a, b] = [at(flag.args, 0), at(flag.args, 1)];
      const [{ min, max }, other] = [this.range(a), this.range(b)];
      if (holds) {
        this.narrow(a, other);
        this.narrow(b, { min, max });
      } else if (other.min === other.max) {
        this.narrow(a, { min: min === other.min ? min + 1n : min, max: max === other.min ? max - 1n : max });
      }
    }
  }

  /** Adds a condition without asking whether it can hold. */
  assume(condition: Term): void {
    const flag = truthy(condition);
    if (flag === ONE) return;
    if (!this.conditions.includes(flag)) this.conditions = [...this.conditions, flag];
    if (flag !== ZERO) this.learn(flag, true);
  }

  /** Assumes that a term has one value, whatever form the simplifier gives that equation. */
  fix(term: Term, value: Term): void {
    this.assume(eq(term, value));
    this.bounds.set(term, value);
    this.ranges = new Map();
  }

  /** Whether a word is other than zero. Where both can be, the step runs again on a fork for each. */
  decide(condition: Term, isJump = false): boolean {
    const known = this.known(condition);
    if (known === undefined) throw new Interruption({ kind: "branch", condition: truthy(condition), isJump });
    return known;
  }

  /** Goes on only where the condition holds; the rest of the path is dropped. */
  require(condition: Term): void {
    if (this.known(condition) !== true)
      throw new Interruption({ kind: "requirement", condition: truthy(condition) });
  }

  /** The value of a term, on a fork for each of the few that it can have. `what` names it if there are many. */
  concrete(term: Term, what: string): bigint {
    const { min, max } = this.range(term);
    if (min !== max) throw new Interruption({ kind: "value", term, what });
    return min;
  }

  /** A number of bytes. Where there can be many, a few are tried and the rest is a bound. */
  length(term: Term, what: string): number {
    const { min, max } = this.range(term);
    if (min !== max) throw new Interruption({ kind: "length", term, what });
    return min > LONGEST_DATA ? unsupported(`${what} of more than a megabyte`) : Number(min);
  }
}
