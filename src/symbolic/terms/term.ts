import { bitsOf, rangeOf } from "./range.js";
import { isWord, type Operator, type Shape, type Term } from "./shape.js";
import { MAX_WORD, WORD_BITS, bitLength, least, lowBits, wrap } from "./word.js";

const NO_ARGS: readonly Term[] = [];
const LARGEST_NUMBER_KEY = BigInt(Number.MAX_SAFE_INTEGER);

// Not keyed by bigint: V8 hashes only the low 64 bits of one, which are zero in every left-aligned word.
const terms = new Map<string | number, Term>();
let nextId = 0;

let lastingTerms: Map<string | number, Term> | undefined;
let firstPassingId = 0;

/** Drops every term that was made since the first call. */
export function forgetTerms(): void {
  if (!lastingTerms) [lastingTerms, firstPassingId] = [new Map(terms), nextId];
  terms.clear();
  for (const [key, term] of lastingTerms) terms.set(key, term);
  nextId = firstPassingId;
}

export function constant(given: bigint | number): Term {
  const value = wrap(BigInt(given));
  const key = value <= LARGEST_NUMBER_KEY ? Number(value) : value.toString(32);
  let term = terms.get(key);
  if (!term) {
    term = { kind: "constant", args: NO_ARGS, value, id: nextId++, min: value, max: value, bits: value };
    terms.set(key, term);
  }
  return term;
}

export const ZERO = constant(0);
export const ONE = constant(1);
export const ALL_ONES = constant(MAX_WORD);

function detailOf(shape: Shape): string {
  switch (shape.kind) {
    case "symbol":
      return `${shape.width} ${shape.name}`;
    case "integer":
      return [shape.operator, shape.offset, ...shape.factors].map((part) => part.toString(32)).join();
    case "sum":
      return [shape.offset, ...shape.factors].map((word) => word.toString(32)).join();
    case "slice":
      return `${shape.low} ${shape.width}`;
    case "hash":
      return `${shape.algorithm} ${shape.length}`;
    default:
      return "";
  }
}

/** The one term of this shape, with no rewriting but that a term with one possible value is a constant. */
export function intern(shape: Shape): Term {
  const key = `${shape.kind}(${shape.args.map(({ id }) => id).join()})${detailOf(shape)}`;
  let term = terms.get(key);
  if (!term) {
    const range = rangeOf(shape, shape.args);
    if (!isWord(range)) {
      term = { ...shape, id: nextId++, ...range, bits: -1n };
      terms.set(key, term);
      return term;
    }
    const bits = bitsOf(shape) & lowBits(bitLength(range.max));
    const [min, max] = [range.min, least(range.max, bits)];
    term = min === max ? constant(min) : { ...shape, id: nextId++, min, max, bits };
    terms.set(key, term);
  }
  return term;
}

export function operation(kind: Operator, ...args: Term[]): Term {
  return intern({ kind, args });
}

export function commutative(kind: Operator, a: Term, b: Term, ...rest: Term[]): Term {
  return a.id <= b.id ? operation(kind, a, b, ...rest) : operation(kind, b, a, ...rest);
}

/** An unknown of `width` bits. With `args` it is an unknown function. A name must keep one width. */
export function symbol(name: string, width = WORD_BITS, args: readonly Term[] = NO_ARGS): Term {
  return intern({ kind: "symbol", name, width, args });
}

/** An unknown that is unlike every other. Its name is `label#N`. */
export function freshSymbol(label: string, width = WORD_BITS): Term {
  return symbol(`${label}#${nextId}`, width);
}

export const isFlag = (term: Term): boolean => term.max <= 1n && term.min >= 0n;

/** Every term under `roots`, arguments first. It does not look inside those for which `enter` is false. */
export function subterms(roots: Iterable<Term>, enter: (term: Term) => boolean = () => true): Term[] {
  const found = new Set(roots);
  for (const term of found) if (enter(term)) for (const arg of term.args) found.add(arg);
  return [...found].sort((a, b) => a.id - b.id);
}
