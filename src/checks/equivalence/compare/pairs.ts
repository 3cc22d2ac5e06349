// Explores the old code, and then the new code under the conditions of each old path.
import { arbitraryCall, TARGET, arbitraryState } from "../../../symbolic/deployment.js";
import { Code, NO_CODE } from "../../../symbolic/evm/code.js";
import type { Costs } from "../../../symbolic/evm/costs.js";
import { explore, type Ending, type Exploration } from "../../../symbolic/evm/explore.js";
import { mergeBranches } from "../../../symbolic/evm/merge.js";
import type { Hooks, OutgoingCall, Frame, State } from "../../../symbolic/evm/state.js";
import { Store } from "../../../symbolic/evm/store.js";
import { accountAt, withAccount } from "../../../symbolic/evm/world.js";
import { bytesOfHex } from "../../../symbolic/terms/bytes.js";
import { CALLER } from "../caller.js";
import { codeOf } from "../inputs/callers.js";
import { leftovers } from "../inputs/dirt.js";
import type { Input } from "../inputs/inputs.js";
import { onBothSides, type SideName, type Sides } from "../job.js";
import type { SharedState } from "../storage/shared-state.js";
import { accountFor, afterReentry, atAnyAddress, canChangeState, type Liberties } from "./liberties.js";

export type Finished = Extract<Ending, { kind: "success" | "revert" }>;
export type Unfinished = Exclude<Ending, Finished>;

/** How many logs came before each call whose callee can emit its own. */
export const logsBefore = new WeakMap<OutgoingCall, number>();

const isFinished = (ending: Ending): ending is Finished => "data" in ending;

// The state that one side's run starts from.
/** A constructor runs as the code of an account that has nothing yet. */
function startOf(shared: SharedState, side: SideName, input: Input, isRaw: boolean): State {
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
function settleIn(shared: SharedState, input: Input, state: State, frame: Frame): void {
  if (state.frames.length > 1) return;
  if (input.caller?.isDirty) frame.memory.unwritten = leftovers;
  if (shared.isDeploying && accountAt(state.world, TARGET).code !== NO_CODE)
    state.world = withAccount(state.world, TARGET, { code: NO_CODE });
}

function hooksFor(
  shared: SharedState,
  side: SideName,
  input: Input,
  liberties: Liberties,
  costs: Costs | undefined,
): Hooks<undefined> {
  return {
    onInstruction: (_, frame, opcode) => costs?.noteInstruction(frame, opcode),
    onJump(state, frame) {
      settleIn(shared, input, state, frame);
      mergeBranches(state, frame, { costs });
    },
    beforeCall: (_, message) => ({ ...message, to: accountFor(message.to) }),
    afterOutsideCall(state, call) {
      if (!canChangeState(call)) return call.world;
      logsBefore.set(call, state.logs.length);
      return liberties.reentry ? afterReentry(shared, side, liberties.rawSlots, state, call) : call.world;
    },
  };
}

/** Yields pairs of paths that one input may take, and the paths of either side that did not finish. */
export async function* pairsOfPaths(
  shared: SharedState,
  input: Input,
  liberties: Liberties,
  { costs, ...exploration }: Omit<Exploration<undefined>, "hooks" | "costs"> & { costs?: Sides<Costs> },
): AsyncGenerator<Sides<Finished> | Unfinished> {
  const starts = onBothSides((side) => {
    const state = startOf(shared, side, input, liberties.rawSlots);
    if (liberties.anywhere) state.world = atAnyAddress(state.world);
    return state;
  });
  const run = (side: SideName): AsyncGenerator<Ending> =>
    explore(starts[side], arbitraryCall(shared.isDeploying ? [] : input.calldata[side]), {
      ...exploration,
      hooks: hooksFor(shared, side, input, liberties, costs?.[side]),
      costs: costs?.[side],
    });
  for (const condition of [...shared.conditions, ...input.conditions]) starts.before.path.assume(condition);
  for await (const before of run("before")) {
    if (!isFinished(before)) {
      yield before;
      continue;
    }
    starts.after.path = before.state.path;
    for await (const after of run("after")) yield isFinished(after) ? { before, after } : after;
  }
}
