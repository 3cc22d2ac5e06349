import { isZero, truthy } from "../terms/compare.js";
import { and, implies } from "../terms/logic.js";
import { symbol } from "../terms/term.js";
import { isPrecompile } from "./precompiles.js";
import type { CallResult, Hooks, Message, OutgoingCall, State } from "./state.js";
import { ADDRESS_BITS, type World } from "./world.js";

/** An answer of 16 MB would cost more gas than a block has. */
const ANSWER_SIZE_BITS = 24;

/**
 * Calls or creates a contract that is not known. The answer depends only on how many such calls came before,
 * so two runs that make the same calls get the same answers. `paid` is the world with the value moved.
 */
export function callOutside<X>(state: State<X>, hooks: Hooks<X>, message: Message, paid: World): CallResult {
  const name = `call${state.outgoing.length}`;
  const succeeds = symbol(`${name}.success`, 1);
  const data = { source: `${name}.data`, size: symbol(`${name}.size`, ANSWER_SIZE_BITS) };
  const creates = message.kind === "create" || message.kind === "create2";
  if (!creates && paid.outsideCodeSize) {
    const isEmpty = and(isZero(paid.outsideCodeSize(message.to)), isZero(isPrecompile(message.to)));
    state.path.require(implies(isEmpty, and(succeeds, isZero(data.size))));
  }
  const success = state.path.decide(succeeds);
  const created = creates && success ? symbol(`${name}.address`, ADDRESS_BITS) : undefined;
  if (created) state.path.assume(truthy(created));
  const call: OutgoingCall = {
    ...message,
    world: paid,
    answer: { success, data: created ? [] : data, created },
  };
  if (success) state.world = hooks.afterOutsideCall?.(state, call) ?? paid;
  state.outgoing = [...state.outgoing, call];
  return call.answer;
}
