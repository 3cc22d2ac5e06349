// Under `isolate`, each call and CREATE from the outermost frame is a transaction of its own.
import type { Message } from "../../../symbolic/evm/state.js";
import type { Store } from "../../../symbolic/evm/store.js";
import { EMPTY_ACCOUNT, accountAt, withAccount, type World } from "../../../symbolic/evm/world.js";
import { eq } from "../../../symbolic/terms/compare.js";
import { ZERO, constant } from "../../../symbolic/terms/term.js";
import { update, type TestState } from "./state.js";

function withTransients(world: World, transientOf: (address: bigint) => Store): World {
  const accounts = [...world.accounts].map(
    ([address, each]) => [address, { ...each, transient: transientOf(address) }] as const,
  );
  return { ...world, accounts: new Map(accounts) };
}

/** The sender, where its nonce can be seen. Of an unknown one that is so only if it is the caller itself. */
function countedSender({ path, frames }: TestState, { from }: Message): bigint | undefined {
  if (from.kind === "constant") return from.value;
  const caller = frames.at(-1)?.address;
  return caller !== undefined && path.known(eq(from, constant(caller))) ? caller : undefined;
}

export function beginIsolation(state: TestState, message: Message): void {
  const { world, environment, extension } = state;
  const { kind, depth } = message;
  if (depth !== 1 || (kind !== "call" && kind !== "create") || extension.outside) return;
  const sender = kind === "call" ? countedSender(state, message) : undefined;
  update(state, { outside: { world, environment } });
  state.world = withTransients(world, () => EMPTY_ACCOUNT.transient);
  if (sender !== undefined)
    state.world = withAccount(state.world, sender, { nonce: accountAt(world, sender).nonce + 1n });
  state.environment = { ...environment, baseFee: ZERO, gasPrice: ZERO };
}

export function endIsolation(state: TestState, { depth }: Message): void {
  const { outside } = state.extension;
  if (depth !== 1 || !outside) return;
  const { baseFee, gasPrice, origin } = outside.environment;
  state.world = withTransients(state.world, (address) => accountAt(outside.world, address).transient);
  state.environment = { ...state.environment, baseFee, gasPrice, origin };
  update(state, { outside: undefined });
}
