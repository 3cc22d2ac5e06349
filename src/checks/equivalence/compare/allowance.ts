import { GAS_LEFT, allowanceOf } from "../../../symbolic/evm/gas.js";
import type { OutgoingCall } from "../../../symbolic/evm/state.js";
import { lt } from "../../../symbolic/terms/compare.js";
import { ite } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { constant, intern, subterms } from "../../../symbolic/terms/term.js";

/** Stands for all that is left, as does any larger number. */
export const ALL_GAS = constant(1n << 40n);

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

/** What a callee gets, stipend included. Readings of `gasleft()` are numbered anew, so that one formula is one term. */
export function gasGiven(call: OutgoingCall): Term {
  let readings = 0;
  const renumber = renamer((name) =>
    name.startsWith(GAS_LEFT) ? `${GAS_LEFT} reading ${readings++}` : name,
  );
  const given = renumber(allowanceOf(call) ?? ALL_GAS);
  return ite(lt(given, ALL_GAS), given, ALL_GAS);
}
