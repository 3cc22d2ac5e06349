import { eq } from "../terms/compare.js";
import { preimageOf, samePreimage, sameSlot } from "../terms/hash.js";
import { all, implies } from "../terms/logic.js";
import { equal } from "../terms/integer.js";
import { at, isWord, type Term, type TermOf } from "../terms/shape.js";
import { ONE, ZERO, operation, subterms, symbol } from "../terms/term.js";

const APPLIED = "applied ";
/** Pairs grow as the square, so past this many Z3 is told that there is a function. */
const MOST_PAIRS = 48;

/** The twin of a symbol that Z3 sees as a function of its arguments. */
export const isApplied = (term: Term): term is TermOf<"symbol"> =>
  term.kind === "symbol" && term.name.startsWith(APPLIED);

/** Z3 sees these as plain unknowns, and never what is inside them. */
export const isOpaque = (term: Term): boolean =>
  term.kind === "symbol" ? !isApplied(term) : term.kind === "hash" || term.kind === "exp";

export const visibleTerms = (roots: readonly Term[]): Term[] => subterms(roots, (term) => !isOpaque(term));

function familyOf(term: Term): string | undefined {
  if (term.kind === "symbol")
    return term.args.length > 0 && !isApplied(term) ? `symbol ${term.name}` : undefined;
  if (term.kind === "exp") return "exp";
  return preimageOf(term) && "hash";
}

function relate(a: Term, b: Term): Term {
  if (a.kind === "constant" && b.kind === "constant") return ONE;
  const [first, second] = [preimageOf(a), preimageOf(b)];
  // Not `eq`, which would rewrite the hashes away.
  if (first && second) return eq(operation("eq", a, b), samePreimage(first, second));
  const same = (x: Term, y: Term): Term =>
    a.kind === "symbol" && isWord(x) && isWord(y) ? sameSlot(x, y) : equal(x, y);
  const sameArguments = all(a.args.map((arg, index) => same(arg, at(b.args, index))));
  return sameArguments === ZERO ? ONE : implies(sameArguments, equal(a, b));
}

/** Z3 would let slots near different hashes meet, which `sameSlot` rules out. */
const hasPlainArguments = (term: Term): term is TermOf<"symbol"> =>
  term.kind === "symbol" && !visibleTerms(term.args).some((each) => preimageOf(each));

class Family {
  private readonly members: Term[] = [];
  private readonly applied = new Set<Term>();
  private pairs = 0;

  /** The axioms that relate a new member to the others. */
  admit(term: Term): Term[] {
    const axioms: Term[] = [];
    const newcomers =
      this.pairs <= MOST_PAIRS ? [] : this.applied.size > 0 ? [term] : [...this.members, term];
    for (const each of newcomers.filter(hasPlainArguments)) {
      this.applied.add(each);
      axioms.push(equal(each, symbol(APPLIED + each.name, each.width, each.args)));
    }
    const others = this.members.filter((other) => !(this.applied.has(term) && this.applied.has(other)));
    const pairs = others.map((other) => relate(other, term)).filter((axiom) => axiom !== ONE);
    this.pairs += pairs.length;
    this.members.push(term);
    return [...axioms, ...pairs];
  }
}

/** The conditions, and that a function has one value for the same arguments, and a hash for those alone. */
export function withAxioms(conditions: readonly Term[]): Term[] {
  const result = [...conditions];
  const seen = new Set<Term>();
  const families = new Map<string, Family>();
  for (let checked = 0; checked < result.length;) {
    const fresh = subterms(result.slice(checked), (term) => !isOpaque(term) && !seen.has(term));
    checked = result.length;
    for (const term of fresh.filter((each) => !seen.has(each))) {
      seen.add(term);
      const name = familyOf(term);
      if (name === undefined) continue;
      const family = families.get(name) ?? new Family();
      families.set(name, family);
      result.push(...family.admit(term));
    }
  }
  return result;
}
