// Explores the old code, and then the new code under the conditions of each old path.
import { TARGET, arbitraryCall, arbitraryState } from "../../../symbolic/deployment.js";
import { explore, type Ending, type Exploration } from "../../../symbolic/evm/explore.js";
import type { Hooks, OutgoingCall, State } from "../../../symbolic/evm/state.js";
import { Store } from "../../../symbolic/evm/store.js";
import { ETHER_BITS, accountAt, withAccount, type World } from "../../../symbolic/evm/world.js";
import { ite } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { symbol } from "../../../symbolic/terms/term.js";
import { onBothSides, type SideName, type Sides } from "../job.js";
import type { SharedState } from "../storage/shared-state.js";
import type { Finished } from "./differences.js";
import type { Input } from "./inputs.js";

export type Unfinished = Exclude<Ending, Finished>;

/** What is allowed beyond a well-formed state and callees that only answer. */
export interface Liberties {
  /** A callee may call back and change whatever the contract can write. */
  reentry: boolean;
  /** Storage may hold values that their types do not allow. */
  rawSlots: boolean;
}

/** With this much gas, as `transfer` and `send` give, a callee cannot write to storage. */
const STIPEND = 2300n;

export const canChangeState = ({ kind, runsCode, answer }: OutgoingCall): boolean =>
  runsCode && answer.success && kind !== "staticcall";

function afterReentry(
  shared: SharedState,
  side: SideName,
  isRaw: boolean,
  state: State,
  call: OutgoingCall,
): World {
  const { world, gas } = call;
  const index = state.outgoing.length;
  const era = `after call ${index}: `;
  const transient = Store.unknown(`${era}transient`);
  if (gas && state.path.range(gas).max <= STIPEND) return withAccount(world, TARGET, { transient });
  const storage = shared.storage(side, isRaw, { call: index, earlier: accountAt(world, TARGET).storage });
  const outsideCodeSize = (address: Term): Term => {
    const later = symbol(`${era}codesize`, 16, [address]);
    const earlier = world.outsideCodeSize?.(address) ?? later;
    return ite(earlier, earlier, later);
  };
  const balances = Store.unknown(`${era}balance`, ETHER_BITS);
  return withAccount({ ...world, balances, outsideCodeSize }, TARGET, { storage, transient });
}

function startOf(shared: SharedState, side: SideName, { rawSlots }: Liberties): State {
  const version = shared.versions[side];
  const immutables = version.immutables.map((each) => ({
    value: shared.immutable(side, each),
    starts: each.starts,
  }));
  return arbitraryState({ ...version, immutables, storage: shared.storage(side, rawSlots) }, undefined);
}

const isFinished = (ending: Ending): ending is Finished => "data" in ending;

/** Yields pairs of paths that one input may take, and the paths of either side that did not finish. */
export async function* pairsOfPaths(
  shared: SharedState,
  input: Input,
  liberties: Liberties,
  exploration: Exploration<undefined>,
): AsyncGenerator<Sides<Finished> | Unfinished> {
  const starts = onBothSides((side) => startOf(shared, side, liberties));
  const run = (side: SideName): AsyncGenerator<Ending> => {
    const afterOutsideCall: Hooks<undefined>["afterOutsideCall"] = (state, call) =>
      liberties.reentry && canChangeState(call)
        ? afterReentry(shared, side, liberties.rawSlots, state, call)
        : call.world;
    const hooks = { ...exploration.hooks, afterOutsideCall };
    return explore(starts[side], arbitraryCall(input.calldata[side]), { ...exploration, hooks });
  };
  for (const condition of input.conditions) starts.before.path.assume(condition);
  for await (const before of run("before")) {
    if (!isFinished(before)) {
      yield before;
      continue;
    }
    starts.after.path = before.state.path;
    for await (const after of run("after")) yield isFinished(after) ? { before, after } : after;
  }
}
