import type { SpecLocation } from "../../../cvl/project/spec-file.js";
import { choose } from "../../../symbolic/terms/integer.js";
import { any, ite } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { ZERO } from "../../../symbolic/terms/term.js";

/** A call without `@withrevert`, which leaves `lastReverted` false. */
export interface PlainCall extends SpecLocation {
  name: string;
}

/** How `lastReverted` came by its value. */
export interface Reverts {
  /** Whether there has been a call with `@withrevert`, and whether the latest reverted. */
  readonly probed: Term;
  readonly reverted: Term;
  /** The calls that may have been the latest since then, each with when it was. */
  readonly plainCalls: ReadonlyMap<PlainCall, Term>;
}

/** The state of contracts whose code is not known. */
export interface World extends Reverts {
  /** Stands for all that a view function can see. */
  readonly view: Term;
}

/** When a call without `@withrevert` was the latest. */
export const whenOverwritten = ({ plainCalls }: Reverts): Term => any([...plainCalls.values()]);

export function eitherWorld(condition: Term, a: World, b: World): World {
  const calls = new Set([...a.plainCalls.keys(), ...b.plainCalls.keys()]);
  const when = ({ plainCalls }: World, call: PlainCall): Term => plainCalls.get(call) ?? ZERO;
  return {
    view: choose(condition, a.view, b.view),
    probed: ite(condition, a.probed, b.probed),
    reverted: ite(condition, a.reverted, b.reverted),
    plainCalls: new Map([...calls].map((call) => [call, ite(condition, when(a, call), when(b, call))])),
  };
}
