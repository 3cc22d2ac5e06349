import { eq } from "../terms/compare.js";
import { preimageOf, samePreimage, sameSlot } from "../terms/hash.js";
import { all, implies } from "../terms/logic.js";
import { equal } from "../terms/integer.js";
import { at, isWord, type Term } from "../terms/shape.js";
import { ONE, ZERO, operation, subterms } from "../terms/term.js";

/** Z3 sees these as plain unknowns, and never what is inside them. */
export const isOpaque = ({ kind }: Term): boolean => kind === "symbol" || kind === "hash" || kind === "exp";

export const visibleTerms = (roots: readonly Term[]): Term[] => subterms(roots, (term) => !isOpaque(term));

function familyOf(term: Term): string | undefined {
  if (term.kind === "symbol") return term.args.length > 0 ? `symbol ${term.name}` : undefined;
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

/** The conditions, and that a function has one value for the same arguments, and a hash for those alone. */
export function withAxioms(conditions: readonly Term[]): Term[] {
  const result = [...conditions];
  const seen = new Set<Term>();
  const families = new Map<string, Term[]>();
  for (let checked = 0; checked < result.length;) {
    const fresh = subterms(result.slice(checked), (term) => !isOpaque(term) && !seen.has(term));
    checked = result.length;
    for (const term of fresh.filter((each) => !seen.has(each))) {
      seen.add(term);
      const family = familyOf(term);
      if (family === undefined) continue;
      const relatives = families.get(family) ?? [];
      result.push(...relatives.map((other) => relate(other, term)).filter((axiom) => axiom !== ONE));
      families.set(family, [...relatives, term]);
    }
  }
  return result;
}
