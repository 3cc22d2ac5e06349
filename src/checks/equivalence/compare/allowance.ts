import { GAS_LEFT, allowanceOf } from "../../../symbolic/evm/gas.js";
import type { OutgoingCall } from "../../../symbolic/evm/state.js";
import { lt } from "../../../symbolic/terms/compare.js";
import { ite } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { constant } from "../../../symbolic/terms/term.js";
import { renamer } from "./renaming.js";

/** Stands for all that is left, as does any larger number. */
export const ALL_GAS = constant(1n << 40n);

/** What a callee gets, stipend included. Readings of `gasleft()` are numbered anew, so that one formula is one term. */
export function gasGiven(call: OutgoingCall): Term {
  let readings = 0;
  const renumber = renamer((name) =>
    name.startsWith(GAS_LEFT) ? `${GAS_LEFT} reading ${readings++}` : name,
  );
  const given = renumber(allowanceOf(call) ?? ALL_GAS);
  return ite(lt(given, ALL_GAS), given, ALL_GAS);
}
