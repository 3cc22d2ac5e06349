import { CHEATCODES } from "../../../forge/probe/addresses.js";
import { unsupported } from "../../../symbolic/evm/interruption.js";
import { accountAt, type World } from "../../../symbolic/evm/world.js";
import { or } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { ONE, ZERO, constant } from "../../../symbolic/terms/term.js";
import { answer, update, type Cheatcode, type Cheatcodes, type TestState, type Use } from "./state.js";
import { FAILED_SLOT, store } from "./world.js";

/** Going back restores Forge's own idea of the call depth, which is sound only within the outermost frame. */
const OUTERMOST = 1;

const take: Cheatcode = ({ state, caller }) => {
  const { world, environment, extension } = state;
  update(state, {
    snapshots: [...extension.snapshots, caller.depth === OUTERMOST ? { world, environment } : undefined],
  });
  return answer(constant(extension.snapshots.length));
};

/** Undefined where there is no such snapshot. */
function idIn({ state: { path, extension }, args }: Use): number | undefined {
  const id = path.concrete(args.word(0), "the id of a snapshot");
  return id < extension.snapshots.length && extension.snapshots[Number(id)] !== null ? Number(id) : undefined;
}

function forget(state: TestState, id: number): void {
  update(state, { snapshots: state.extension.snapshots.with(id, null) });
}

const remove: Cheatcode = (use) => {
  const id = idIn(use);
  if (id !== undefined) forget(use.state, id);
  return answer(id === undefined ? ZERO : ONE);
};

function revertTo(deletes: boolean): Cheatcode {
  return (use) => {
    const [{ state, caller }, id] = [use, idIn(use)];
    if (id === undefined) return answer(ZERO);
    const snapshot = state.extension.snapshots[id];
    if (!snapshot || caller.depth !== OUTERMOST)
      unsupported("going back to a snapshot from another call or transaction");
    const failed = (of: World): Term => accountAt(of, CHEATCODES).storage.read(FAILED_SLOT);
    const hasFailed = or(failed(state.world), failed(snapshot.world));
    const { origin, gasPrice } = state.environment;
    state.world = snapshot.world;
    state.environment = { ...snapshot.environment, origin, gasPrice };
    if (hasFailed !== ZERO) store(state, CHEATCODES, FAILED_SLOT, hasFailed);
    if (deletes) forget(state, id);
    return answer(ONE);
  };
}

export const SNAPSHOTS: Cheatcodes = {
  "snapshotState()": take,
  "snapshot()": take,
  "revertToState(uint256)": revertTo(false),
  "revertTo(uint256)": revertTo(false),
  "revertToStateAndDelete(uint256)": revertTo(true),
  "revertToAndDelete(uint256)": revertTo(true),
  "deleteStateSnapshot(uint256)": remove,
  "deleteSnapshot(uint256)": remove,
};
