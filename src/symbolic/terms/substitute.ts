import { addmod, div, exp, mod, mul, mulmod, shl, shr } from "./arithmetic.js";
import { eq, lt } from "./compare.js";
import { hash } from "./hash.js";
import { reapply } from "./integer.js";
import { and, ite, or, xor } from "./logic.js";
import { at, type Operator, type Term } from "./shape.js";
import { slice } from "./slice.js";
import { sum } from "./sum.js";
import { ZERO, commutative, symbol } from "./term.js";

const BUILDERS: Record<Operator, (a: Term, b: Term, c: Term) => Term> = {
  ...{ eq, lt, ite, and, or, xor, mul, div, mod, addmod, mulmod, exp, shl, shr },
  mulhi: (a, b) => commutative("mulhi", a, b),
};

function rebuilt(term: Term, args: Term[]): Term {
  switch (term.kind) {
    case "constant":
      return term;
    case "symbol":
      return symbol(term.name, term.width, args);
    case "sum":
      return sum(
        term.offset,
        args.map((arg, index) => [at(term.factors, index), arg]),
      );
    case "slice":
      return slice(at(args, 0), term.low, term.width);
    case "hash":
      return hash(term.algorithm, term.length, args);
    case "integer":
      return reapply(term, args);
    default:
      return BUILDERS[term.kind](at(args, 0), at(args, 1), args[2] ?? ZERO);
  }
}

/** The term with some of its parts replaced, simplified anew. A replacement must lie within its part's range. */
export function substitute(root: Term, replacements: ReadonlyMap<Term, Term>): Term {
  const done = new Map(replacements);
  const oldest = Math.min(...[...replacements.keys()].map(({ id }) => id));
  const visit = (term: Term): Term => {
    let result = term.id < oldest ? term : done.get(term);
    if (!result) {
      const args = term.args.map(visit);
      result = args.every((arg, index) => arg === term.args[index]) ? term : rebuilt(term, args);
      done.set(term, result);
    }
    return result;
  };
  return visit(root);
}
