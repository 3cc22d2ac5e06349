import { isZero, truthy } from "../terms/compare.js";
import { and } from "../terms/logic.js";
import { symbol } from "../terms/term.js";
import { isPrecompile } from "./precompiles.js";
import type { CallResult, Hooks, Message, OutgoingCall, State } from "./state.js";
import { ADDRESS_BITS, type World } from "./world.js";

/** An answer of 16 MB would cost more gas than a block has. */
const ANSWER_SIZE_BITS = 24;

export const creates = ({ kind }: Pick<OutgoingCall, "kind">): boolean =>
  kind === "create" || kind === "create2";

function arbitraryAnswer<X>({ path, outgoing }: State<X>, message: Message): CallResult {
  const name = `call${outgoing.length}`;
  const success = path.decide(symbol(`${name}.success`, 1));
  if (!success || !creates(message)) {
    return { success, data: { source: `${name}.data`, size: symbol(`${name}.size`, ANSWER_SIZE_BITS) } };
  }
  const created = symbol(`${name}.address`, ADDRESS_BITS);
  path.assume(truthy(created));
  return { success, data: [], created };
}

/**
 * Calls or creates a contract that is not known. The answer depends only on how many such calls came before,
 * so two runs that make the same calls get the same answers. `paid` is the world with the value moved.
 */
export function callOutside<X>(state: State<X>, hooks: Hooks<X>, message: Message, paid: World): CallResult {
  const size = creates(message) ? undefined : paid.outsideCodeSize?.(message.to);
  const runsCode = !size || !state.path.decide(and(isZero(size), isZero(isPrecompile(message.to))));
  const answer = runsCode ? arbitraryAnswer(state, message) : { success: true, data: [] };
  const call: OutgoingCall = { ...message, world: paid, runsCode, answer };
  if (answer.success) state.world = (runsCode ? hooks.afterOutsideCall?.(state, call) : undefined) ?? paid;
  state.outgoing = [...state.outgoing, call];
  return answer;
}
