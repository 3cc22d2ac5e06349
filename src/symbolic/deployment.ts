// One contract in an arbitrary state, in a world where everything else is unknown.
import { Code } from "./evm/code.js";
import type { Transaction } from "./evm/explore.js";
import { State } from "./evm/state.js";
import { Store } from "./evm/store.js";
import {
  ADDRESS_BITS,
  EMPTY_ACCOUNT,
  ETHER_BITS,
  UNKNOWN_ENVIRONMENT,
  openWorld,
  type Account,
} from "./evm/world.js";
import { bytesOfHex, bytesOfWord, type Byte, type Bytes } from "./terms/bytes.js";
import type { Term } from "./terms/shape.js";
import { add } from "./terms/sum.js";
import { constant, symbol } from "./terms/term.js";

/** Where the contract is. */
export const TARGET = 0x5a1a55a900000000000000000000000000c0de01n;
export const SENDER = symbol("msg.sender", ADDRESS_BITS);
export const VALUE = symbol("msg.value", ETHER_BITS);

export interface Deployment {
  /** Runtime code as hex, already linked. */
  code: string;
  /** The value of each immutable, and the byte offsets at which it belongs. */
  immutables: readonly { value: Term; starts: readonly number[] }[];
  libraries: readonly { address: bigint; code: string }[];
  /** Unknown unless given. */
  storage?: Store;
}

export function runtimeCode({ code, immutables }: Pick<Deployment, "code" | "immutables">): Bytes {
  const bytes: Byte[] = bytesOfHex(code);
  for (const { value, starts } of immutables)
    for (const start of starts) bytes.splice(start, 32, ...bytesOfWord(value));
  return bytes;
}

/** Any storage, balances and block. The sender holds `VALUE` and any amount besides. */
export function arbitraryState<X>(deployment: Deployment, extension: X): State<X> {
  const accounts = new Map<bigint, Account>(
    deployment.libraries.map(({ address, code }) => [
      address,
      { ...EMPTY_ACCOUNT, code: new Code(bytesOfHex(code)) },
    ]),
  );
  accounts.set(TARGET, {
    code: new Code(runtimeCode(deployment)),
    nonce: 1n,
    storage: deployment.storage ?? Store.unknown("storage"),
    transient: Store.unknown("transient"),
  });
  const world = openWorld(accounts);
  const balances = world.balances.write(SENDER, add(world.balances.read(SENDER), VALUE));
  return new State({ ...world, balances }, UNKNOWN_ENVIRONMENT, extension);
}

/** From any sender, with any value. */
export const arbitraryCall = (data: Bytes): Transaction => ({
  from: SENDER,
  to: constant(TARGET),
  value: VALUE,
  data,
});
