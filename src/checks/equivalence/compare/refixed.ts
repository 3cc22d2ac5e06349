import { TARGET } from "../../../symbolic/deployment.js";
import { accountAt } from "../../../symbolic/evm/world.js";
import type { Sides } from "../job.js";
import { variableOf } from "../../../slots/fields.js";
import type { SharedState } from "../storage/shared-state.js";
import { immutablesOf } from "./deployments.js";
import type { Finished } from "./pairs.js";

/** The immutables, and the variables that take their place, that two deployments may not fix alike. */
export function refixedBy(shared: SharedState, endings: Sides<Finished>): string[] {
  const sides = [["before", "after"] as const, ["after", "before"] as const];
  return sides.flatMap(([side, other]) => {
    const [own, others] = [side, other].map((each) => immutablesOf(shared.versions[each], endings[each]));
    const immutables = [...(own ?? [])]
      .filter(([name, value]) => others?.get(shared.matching.names[side].get(name) ?? "") !== value)
      .map(([name]) => name);
    const stored = accountAt(endings[side].state.world, TARGET)
      .storage.writtenSlots()
      .flatMap((slot) => shared.fields[side].at(slot) ?? [])
      .filter((field) => shared.becomesFixed(side, field))
      .map(variableOf);
    return [...immutables, ...stored];
  });
}
