import type { JsonFragment } from "ethers/abi";
import type { Bytecode } from "../../../forge/catalogue.js";
import { TARGET, arbitraryCall, arbitraryState } from "../../../symbolic/deployment.js";
import { explore } from "../../../symbolic/evm/explore.js";
import { mergeBranches } from "../../../symbolic/evm/merge.js";
import type { Hooks, State } from "../../../symbolic/evm/state.js";
import { Store } from "../../../symbolic/evm/store.js";
import { ETHER_BITS, accountAt, withAccount } from "../../../symbolic/evm/world.js";
import type { Oracle } from "../../../symbolic/solver/oracle.js";
import { differs } from "../../../symbolic/terms/compare.js";
import { any } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { ONE, symbol } from "../../../symbolic/terms/term.js";
import { inputsOf } from "../explore/inputs.js";

export interface FunctionJob {
  kind: "function";
  runtime: Bytecode;
  fragment: JsonFragment;
  loopBound: number;
  shouldAct: boolean;
  /** The length of an argument cannot decide what it does, so a few lengths stand for all. */
  ignoresLengths: boolean;
}

export type Sanity = "sane" | "always-reverts" | "no-effect" | "undecided";

const SECONDS_FOR_A_PATH = 2;

const HOOKS: Hooks<undefined> = {
  onJump: (state, frame) => {
    mergeBranches(state, frame);
  },
  // The callee may call back, as in a flash loan, and so leave anything behind.
  afterOutsideCall({ outgoing }, { kind, world }) {
    if (kind === "staticcall") return world;
    const unknown = (name: string, width?: number): Store =>
      Store.unknown(`${name} after call ${outgoing.length}`, width);
    const changed = withAccount(world, TARGET, {
      storage: unknown("storage"),
      transient: unknown("transient"),
    });
    return { ...changed, balances: unknown("balance", ETHER_BITS) };
  },
};

/** When a path that succeeds has done something. */
function effectOf({ world, logs, outgoing, path }: State): Term {
  const { storage, transient } = accountAt(world, TARGET);
  if (logs.length + transient.writtenSlots().length > 0 || outgoing.some(({ kind }) => kind !== "staticcall"))
    return ONE;
  return any(storage.writtenSlots().map((slot) => differs(storage.read(slot, path), storage.initial(slot))));
}

/** Runs a function from any state, for any caller. It is faulted only when every path has been closed. */
export async function examineFunction(job: FunctionJob, oracle: Oracle): Promise<Sanity> {
  const { runtime, fragment, loopBound, shouldAct, ignoresLengths } = job;
  const immutables = runtime.immutables.map((starts, index) => ({
    value: symbol(`immutable ${index}`),
    starts,
  }));
  const start = arbitraryState({ code: runtime.hex, immutables, libraries: [] }, undefined);
  const { calls, bound } = inputsOf(fragment, new Map(), "arg");
  let [isComplete, succeeds] = [bound === undefined || ignoresLengths, false];

  for (const { data } of calls) {
    for await (const { kind, state } of explore(start, arbitraryCall(data), {
      oracle,
      loopBound,
      hooks: HOOKS,
    })) {
      if (kind === "revert") continue;
      const statusOf = async (condition: Term): Promise<string> =>
        (await oracle.solve([...state.path.conditions, condition], state.path.hint, SECONDS_FOR_A_PATH))
          .status;
      const taken = await statusOf(ONE);
      if (taken === "unsat") continue;
      const acts = kind !== "success" ? "unknown" : shouldAct ? await statusOf(effectOf(state)) : taken;
      if (acts === "sat") return "sane";
      isComplete &&= acts === "unsat" && taken === "sat";
      succeeds = true;
    }
  }
  if (!isComplete) return "undecided";
  return succeeds ? "no-effect" : "always-reverts";
}
