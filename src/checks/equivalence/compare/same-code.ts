import { onBothSides } from "../job.js";
import type { SharedState } from "../storage/shared-state.js";

/** Whether both sides run the very same bytes on the same state, which needs no exploring and no bounds. */
export function isSameCode(shared: SharedState): boolean {
  const { before, after } = onBothSides((side) => {
    const { code, selector, libraries, immutables, facts } = shared.versions[side];
    const values = immutables.map((each) => `${shared.immutable(side, each).id} at ${each.starts.join()}`);
    const linked = libraries.map((library) => library.code);
    // The optimizer drops whatever follows a call to a stub, since a stub always reverts.
    return facts.hasStubs ? undefined : [code, selector, ...values.sort(), ...linked].join("\n");
  });
  return shared.matching.inPlace && before !== undefined && before === after;
}

export function readsSameImmutables(shared: SharedState): boolean {
  const { before, after } = onBothSides((side) => {
    const { immutables, facts } = shared.versions[side];
    return immutables
      .filter(({ name }) => facts.variablesUsed.includes(name))
      .map((each) => `${each.name} ${shared.immutable(side, each).id}`)
      .sort();
  });
  return before.join() === after.join();
}
