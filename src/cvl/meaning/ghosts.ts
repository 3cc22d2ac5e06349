// A ghost variable, mapping or function is a table of scalars with no, one or several keys.
import { isZero } from "../../symbolic/terms/compare.js";
import { anyInteger, choose, equal, less, minus, plus } from "../../symbolic/terms/integer.js";
import { all, and, any, implies } from "../../symbolic/terms/logic.js";
import { at, type Term } from "../../symbolic/terms/shape.js";
import { ZERO } from "../../symbolic/terms/term.js";
import type { CvlType, ScalarType } from "./types.js";
import { keyOf, unknownTerm, unknownValue } from "./values.js";

/** A key for each position, or undefined for those that are summed over. */
export type KeyPattern = readonly (Term | undefined)[];

export interface Table {
  read: (keys: readonly Term[]) => Term;
  sum: (pattern: KeyPattern) => Term;
}

export type Ghosts = ReadonlyMap<string, Table>;

function cached<Keys extends KeyPattern>(compute: (keys: Keys) => Term): (keys: Keys) => Term {
  const known = new Map<string, Term>();
  return (keys) => {
    const name = keys.map((key) => key?.id).join();
    const term = known.get(name) ?? compute(keys);
    known.set(name, term);
    return term;
  };
}

const matches = (pattern: KeyPattern, keys: readonly Term[]): Term =>
  all(pattern.flatMap((key, index) => (key ? equal(key, at(keys, index)) : [])));

/** Any contents. Every table with one name has the same. */
export class UnknownTable implements Table {
  private readonly reads: (readonly Term[])[] = [];
  private readonly sums: KeyPattern[] = [];

  constructor(
    private readonly name: string,
    private readonly keyTypes: readonly CvlType[],
    private readonly type: ScalarType,
  ) {}

  readonly read = cached((keys: readonly Term[]) => {
    this.reads.push(keys);
    return unknownTerm(this.type, this.name, keys);
  });

  readonly sum = cached((pattern: KeyPattern) => {
    this.sums.push(pattern);
    const fixed = pattern.filter((key) => key !== undefined);
    return anyInteger(`sum of ${this.name}[${pattern.map((key) => (key ? "" : "*")).join()}]`, fixed);
  });

  /** What a sum has beyond the entries that were looked at comes from some other entry, of the same sign. */
  factsOfSums(isGround: (term: Term) => boolean): Term[] {
    const reads = this.reads.filter((keys) => keys.every(isGround));
    const patterns = this.sums.filter((pattern) => pattern.every((key) => !key || isGround(key)));
    return patterns.flatMap((pattern, number) => {
      const isAmong = (keys: readonly Term[], count?: number): Term =>
        any(reads.slice(0, count).map((earlier) => matches(earlier, keys)));
      const parts = reads.map((keys, index) =>
        choose(and(matches(pattern, keys), isZero(isAmong(keys, index))), this.read(keys), ZERO),
      );
      const rest = minus(this.sum(pattern), parts.reduce(plus, ZERO));
      const other = pattern.map(
        (key, index) =>
          key ??
          keyOf(unknownValue(at(this.keyTypes, index), `key ${index} of sum ${number} of ${this.name}`)),
      );
      const entry = unknownTerm(this.type, this.name, other);
      const isNew = isZero(isAmong(other));
      return [
        implies(less(ZERO, rest), and(isNew, less(ZERO, entry))),
        implies(less(rest, ZERO), and(isNew, less(entry, ZERO))),
      ];
    });
  }
}

export function written(table: Table, keys: readonly Term[], value: Term): Table {
  return {
    read: cached((asked) => {
      const isSame = matches(keys, asked);
      return isSame.min === 1n ? value : choose(isSame, value, table.read(asked));
    }),
    sum: cached((pattern) =>
      plus(table.sum(pattern), choose(matches(pattern, keys), minus(value, table.read(keys)), ZERO)),
    ),
  };
}

function eitherTable(condition: Term, a: Table, b: Table): Table {
  if (a === b) return a;
  return {
    read: cached((keys) => choose(condition, a.read(keys), b.read(keys))),
    sum: cached((pattern) => choose(condition, a.sum(pattern), b.sum(pattern))),
  };
}

export function eitherGhosts(condition: Term, a: Ghosts, b: Ghosts): Ghosts {
  if (a === b) return a;
  return new Map([...a].map(([name, table]) => [name, eitherTable(condition, table, b.get(name) ?? table)]));
}
