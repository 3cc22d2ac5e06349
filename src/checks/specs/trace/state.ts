import type { Term, Terms } from "../logic/terms.js";
import type { Place } from "../../../cvl/project/spec-file.js";
import { either, type Value } from "./values.js";

/** A call without `@withrevert`, which leaves `lastReverted` false. */
export interface PlainCall extends Place {
  name: string;
}

/** What is known at one point of a rule, on all the paths that lead there. */
export interface State {
  /** When this point is reached. */
  readonly guard: Term;
  readonly locals: ReadonlyMap<string, Value>;
  /** Those given a value since they were last forgotten. The rest are unknowns of `ghostEra`. */
  readonly ghosts: ReadonlyMap<string, Value>;
  readonly ghostEra: Term;
  /** Stands for all that a view function can see. */
  readonly world: Term;
  /** Whether there has been a call with `@withrevert`, and whether the latest reverted. */
  readonly probed: Term;
  readonly reverted: Term;
  /** The calls that may have been the latest since then, each with when it was. */
  readonly plainCalls: ReadonlyMap<PlainCall, Term>;
}

export function withEntry<Key, Item>(map: ReadonlyMap<Key, Item>, key: Key, item: Item): Map<Key, Item> {
  return new Map(map).set(key, item);
}

/** When a call without `@withrevert` was the latest. */
export function whenOverwritten(terms: Terms, { plainCalls }: Pick<State, "plainCalls">): Term {
  return [...plainCalls.values()].reduce((any, when) => terms.or(any, when), terms.false);
}

/** The state after two paths meet: `a` where `condition` holds, and otherwise `b`. */
export function join(terms: Terms, condition: Term, a: State, b: State): State {
  if (a.guard === terms.false) return b;
  if (b.guard === terms.false) return a;
  const pick = (x: Term, y: Term): Term => terms.ite(condition, x, y);
  const values = (xs: State["locals"], ys: State["locals"]): State["locals"] =>
    xs === ys
      ? xs
      : new Map(
          [...xs].flatMap(([name, x]) => {
            const y = ys.get(name);
            return y ? [[name, x === y ? x : either(terms, condition, x, y)] as const] : [];
          }),
        );
  const ghosts = values(a.ghosts, b.ghosts);
  const losesGhost = ghosts.size < Math.max(a.ghosts.size, b.ghosts.size);
  const calls = new Set([...a.plainCalls.keys(), ...b.plainCalls.keys()]);
  const when = (state: State, call: PlainCall): Term => state.plainCalls.get(call) ?? terms.false;
  return {
    guard: terms.or(a.guard, b.guard),
    locals: values(a.locals, b.locals),
    ghosts,
    ghostEra: losesGhost ? terms.fresh() : pick(a.ghostEra, b.ghostEra),
    world: pick(a.world, b.world),
    probed: pick(a.probed, b.probed),
    reverted: pick(a.reverted, b.reverted),
    plainCalls: new Map([...calls].map((call) => [call, pick(when(a, call), when(b, call))])),
  };
}
