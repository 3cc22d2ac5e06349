// The state that one side's run starts from.
import { TARGET, arbitraryState } from "../../../symbolic/deployment.js";
import { Code, NO_CODE } from "../../../symbolic/evm/code.js";
import type { Frame, State } from "../../../symbolic/evm/state.js";
import { Store } from "../../../symbolic/evm/store.js";
import { accountAt, withAccount } from "../../../symbolic/evm/world.js";
import { bytesOfHex } from "../../../symbolic/terms/bytes.js";
import { CALLER } from "../caller.js";
import { codeOf } from "../inputs/callers.js";
import { leftovers } from "../inputs/dirt.js";
import type { Input } from "../inputs/inputs.js";
import type { SideName } from "../job.js";
import type { SharedState } from "../storage/shared-state.js";

/** A constructor runs as the code of an account that has nothing yet. */
export function startOf(shared: SharedState, side: SideName, input: Input, isRaw: boolean): State {
  const version = shared.versions[side];
  const immutables = shared.isDeploying
    ? []
    : version.immutables.map((each) => ({ value: shared.immutable(side, each), starts: each.starts }));
  const state = arbitraryState({ ...version, immutables, storage: shared.storage(side, isRaw) }, undefined);
  if (shared.isDeploying) {
    const code = new Code([...bytesOfHex(version.creation?.code ?? ""), ...input.calldata[side]]);
    state.world = withAccount(state.world, TARGET, { code, transient: new Store() });
  }
  if (input.caller) state.world = withAccount(state.world, CALLER, { code: new Code(codeOf(input.caller)) });
  return state;
}

/** What can only be set once the first frame is there. All compiled code jumps before it can tell. */
export function settleIn(shared: SharedState, input: Input, state: State, frame: Frame): void {
  if (state.frames.length > 1) return;
  if (input.caller?.isDirty) frame.memory.unwritten = leftovers;
  if (shared.isDeploying && accountAt(state.world, TARGET).code !== NO_CODE)
    state.world = withAccount(state.world, TARGET, { code: NO_CODE });
}
