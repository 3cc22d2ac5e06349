// What else may be so, though Forge cannot be made to show it. A difference that needs it is `unknown`.
import { TARGET } from "../../../symbolic/deployment.js";
import { STIPEND } from "../../../symbolic/evm/gas.js";
import type { Path } from "../../../symbolic/evm/path.js";
import type { OutgoingCall, State } from "../../../symbolic/evm/state.js";
import { Store } from "../../../symbolic/evm/store.js";
import { ADDRESS_BITS, ETHER_BITS, accountAt, withAccount, type World } from "../../../symbolic/evm/world.js";
import { ite } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { constant, symbol } from "../../../symbolic/terms/term.js";
import type { SideName } from "../job.js";
import type { SharedState } from "../storage/shared-state.js";
import { gasGiven } from "./allowance.js";

export interface Liberties {
  /** A callee may call back and change whatever the contract can write. */
  reentry: boolean;
  /** Storage may hold values that their types do not allow. */
  rawSlots: boolean;
  /** `address(this)` may be any address. */
  anywhere: boolean;
}

export const STRICT: Liberties = { reentry: false, rawSlots: false, anywhere: false };
export const OWN_ADDRESS = symbol("address(this)", ADDRESS_BITS);

/** The account stays where it is, whatever it takes its address to be. */
export const accountFor = (address: Term): Term => (address === OWN_ADDRESS ? constant(TARGET) : address);

class Balances extends Store {
  constructor(private readonly held: Store) {
    super(held.initial);
  }

  override read(address: Term, path?: Path): Term {
    return this.held.read(accountFor(address), path);
  }

  override write(address: Term, value: Term): Store {
    return new Balances(this.held.write(accountFor(address), value));
  }
}

export const atAnyAddress = (world: World): World => ({
  ...world,
  ownAddress: OWN_ADDRESS,
  balances: new Balances(world.balances),
});

export const canChangeState = ({ kind, runsCode, answer }: OutgoingCall): boolean =>
  runsCode && answer.success && kind !== "staticcall";

export function afterReentry(
  shared: SharedState,
  side: SideName,
  isRaw: boolean,
  state: State,
  call: OutgoingCall,
): World {
  const { world } = call;
  const index = state.outgoing.length;
  const era = `after call ${index}: `;
  const transient = Store.unknown(`${era}transient`);
  // With what `transfer` and `send` give, a callee cannot write to storage.
  if (state.path.range(gasGiven(call)).max <= STIPEND) return withAccount(world, TARGET, { transient });
  const storage = shared.storage(side, isRaw, { call: index, earlier: accountAt(world, TARGET).storage });
  const outsideCodeSize = (address: Term): Term => {
    const later = symbol(`${era}codesize`, 16, [address]);
    const earlier = world.outsideCodeSize?.(address) ?? later;
    return ite(earlier, earlier, later);
  };
  const balances = new Balances(Store.unknown(`${era}balance`, ETHER_BITS));
  return withAccount({ ...world, balances, outsideCodeSize }, TARGET, { storage, transient });
}
