// Adding, subtracting, negating, shifting left and packing all give one normal form: a linear sum.
import { isZero } from "./compare.js";
import { at, type Term } from "./shape.js";
import { slice } from "./slice.js";
import { constant, intern, isFlag } from "./term.js";
import { MAX_WORD, wrap } from "./word.js";

export type Addend = readonly [factor: bigint, term: Term];

interface Linear {
  offset: bigint;
  addends: Addend[];
}

export function linear(term: Term): Linear {
  if (term.kind === "constant") return { offset: term.value, addends: [] };
  if (term.kind !== "sum") return { offset: 0n, addends: [[1n, term]] };
  return { offset: term.offset, addends: term.args.map((atom, index) => [at(term.factors, index), atom]) };
}

class Accumulator {
  readonly factors = new Map<Term, bigint>();

  constructor(public offset: bigint) {}

  include(factor: bigint, term: Term): void {
    if (term.kind === "constant") this.offset += factor * term.value;
    else if (term.kind === "sum") {
      this.offset += factor * term.offset;
      for (const [index, atom] of term.args.entries()) this.include(factor * at(term.factors, index), atom);
    } else {
      const total = wrap((this.factors.get(term) ?? 0n) + factor);
      if (total === 0n) this.factors.delete(term);
      else this.factors.set(term, total);
    }
  }

  /** Joins two neighbouring slices, or undoes a cut whose upper part would be shifted out anyway. */
  joinSlices(): boolean {
    for (const [lower, factor] of this.factors) {
      if (lower.kind !== "slice") continue;
      const whole = at(lower.args, 0);
      const factorAbove = wrap(factor << BigInt(lower.width));
      if (factorAbove === 0n && lower.low === 0 && whole.kind !== "sum") {
        this.factors.delete(lower);
        this.include(factor, whole);
        return true;
      }
      for (const [upper, upperFactor] of this.factors) {
        if (upper.kind !== "slice" || upper.args[0] !== whole) continue;
        if (upper.low !== lower.low + lower.width || upperFactor !== factorAbove) continue;
        this.factors.delete(lower);
        this.factors.delete(upper);
        this.include(factor, slice(whole, lower.low, lower.width + upper.width));
        return true;
      }
    }
    return false;
  }
}

export function sum(offset: bigint, addends: readonly Addend[]): Term {
  const total = new Accumulator(offset);
  for (const [factor, term] of addends) total.include(factor, term);
  while (total.joinSlices());
  const rest = wrap(total.offset);
  const entries = [...total.factors].sort(([a], [b]) => a.id - b.id);
  if (entries.length === 0) return constant(rest);
  const [atom, factor] = at(entries, 0);
  if (entries.length === 1 && factor === 1n && rest === 0n) return atom;
  const isComparison = atom.kind === "eq" || atom.kind === "lt";
  if (entries.length === 1 && factor === MAX_WORD && rest === 1n && isComparison) return isZero(atom);
  return intern({
    kind: "sum",
    offset: rest,
    args: entries.map(([each]) => each),
    factors: entries.map(([, each]) => each),
  });
}

export function add(a: Term, b: Term): Term {
  if (a.kind === "constant" && b.kind === "constant") return constant(a.value + b.value);
  return sum(0n, [
    [1n, a],
    [1n, b],
  ]);
}

export function sub(a: Term, b: Term): Term {
  if (a.kind === "constant" && b.kind === "constant") return constant(a.value - b.value);
  return sum(0n, [
    [1n, a],
    [-1n, b],
  ]);
}

export const scale = (factor: bigint, term: Term): Term => sum(0n, [[factor, term]]);
export const complement = (term: Term): Term => sum(-1n, [[-1n, term]]);

/** For a sum that one truth value switches between two constants: that value, and the two. */
export function asSwitch(term: Term): { flag: Term; on: Term; off: Term } | undefined {
  if (term.kind !== "sum" || term.args.length !== 1 || !isFlag(at(term.args, 0))) return undefined;
  const on = constant(term.offset + at(term.factors, 0));
  return { flag: at(term.args, 0), on, off: constant(term.offset) };
}
