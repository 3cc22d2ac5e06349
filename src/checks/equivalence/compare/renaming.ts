import type { Term } from "../../../symbolic/terms/shape.js";
import { intern, subterms } from "../../../symbolic/terms/term.js";

/** Gives the same terms over other symbols. `rename` must not give two symbols one name. */
export function renamer(rename: (name: string) => string): (term: Term) => Term {
  const done = new Map<Term, Term>();
  return (root) => {
    for (const term of subterms([root], (each) => !done.has(each))) {
      if (done.has(term) || term.kind === "constant") continue;
      const args = term.args.map((arg) => done.get(arg) ?? arg);
      done.set(
        term,
        intern(term.kind === "symbol" ? { ...term, args, name: rename(term.name) } : { ...term, args }),
      );
    }
    return done.get(root) ?? root;
  };
}
