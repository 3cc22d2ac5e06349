import { CHEATCODES } from "../../../forge/probe/addresses.js";
import { Code, NO_CODE } from "../../../symbolic/evm/code.js";
import { cut, unsupported } from "../../../symbolic/evm/interruption.js";
import { isPrecompile } from "../../../symbolic/evm/precompiles.js";
import { slotOf } from "../../../symbolic/evm/slots.js";
import { isBefore } from "../../../symbolic/evm/versions.js";
import { accountAt, withAccount, type Environment, type World } from "../../../symbolic/evm/world.js";
import { wordOfBytes, sliceBytes } from "../../../symbolic/terms/bytes.js";
import { eq, lt } from "../../../symbolic/terms/compare.js";
import { ite } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { add, sub } from "../../../symbolic/terms/sum.js";
import { ZERO, constant } from "../../../symbolic/terms/term.js";
import {
  STOPPED,
  answer,
  textBytes,
  update,
  type Cheatcode,
  type Cheatcodes,
  type TestState,
  type Use,
} from "./state.js";

/** Where assertions that do not revert record a failure, in the cheatcode account. */
export const FAILED_SLOT = wordOfBytes(sliceBytes(textBytes("failed"), 0, 32));

/** halmos takes no balance to be larger, so its users' tests do not guard against one that overflows. */
const MOST_ETHER = constant(1n << 128n);

type Field = { [Key in keyof Environment]: Environment[Key] extends Term ? Key : never }[keyof Environment];

/** Beyond `bits`, versions of Forge differ: they refuse the value, cap it or take it. */
function setter(field: Field, bits = 256): Cheatcode {
  return ({ state, args, settings }) => {
    const value = args.word(0);
    if (field === "prevrandao" && isBefore(settings.evmVersion, "paris"))
      unsupported("`prevrandao` before Paris");
    if (bits < 256 && !state.path.decide(lt(value, constant(1n << BigInt(bits))))) {
      unsupported(`a \`${field}\` of more than ${bits} bits`);
    }
    state.environment = { ...state.environment, [field]: value };
    return answer();
  };
}

function getter(field: Field): Cheatcode {
  return ({ state }) => answer(state.environment[field]);
}

function accountToChange({ state: { path }, args }: Use, cheatcode: string): bigint {
  if (path.decide(isPrecompile(args.word(0)))) unsupported(`\`${cheatcode}\` on a precompile`);
  return path.concrete(args.word(0), `the address given to \`${cheatcode}\``);
}

export function store(state: TestState, address: bigint, slot: Term, value: Term): void {
  const storage = accountAt(state.world, address).storage.write(slot, value);
  state.world = withAccount(state.world, address, { storage });
  const { failedAfter, jumps } = state.extension;
  if (address === CHEATCODES) update(state, { failedAfter: failedAfter ?? jumps });
}

/** Changes what a revert goes back to, for a cheatcode that Forge undoes only when the whole transaction fails. */
function onRevert(state: TestState, change: (world: World) => World): void {
  for (const frame of state.frames.slice(1))
    frame.before = { ...frame.before, world: change(frame.before.world) };
}

export const WORLD: Cheatcodes = {
  "warp(uint256)": setter("timestamp"),
  "roll(uint256)": setter("number"),
  "fee(uint256)": setter("baseFee", 64),
  "chainId(uint256)": setter("chainId", 64),
  "txGasPrice(uint256)": setter("gasPrice", 64),
  "coinbase(address)": setter("coinbase"),
  "prevrandao(bytes32)": setter("prevrandao"),
  "prevrandao(uint256)": setter("prevrandao"),
  "getBlockTimestamp()": getter("timestamp"),
  "getBlockNumber()": getter("number"),
  "getChainId()": getter("chainId"),
  "deal(address,uint256)": ({ state, args, isSymbolic }) => {
    const [address, amount] = [args.word(0), args.word(1)];
    if (isSymbolic && amount.kind !== "constant" && state.path.decide(lt(MOST_ETHER, amount)))
      cut({ kind: "bound", reason: "balances of up to 2^128 wei" });
    const gain = sub(amount, state.world.balances.read(address, state.path));
    state.world = { ...state.world, balances: state.world.balances.write(address, amount) };
    onRevert(state, (world) => {
      const { balances } = world;
      return { ...world, balances: balances.write(address, add(balances.read(address, state.path), gain)) };
    });
    return answer();
  },
  "load(address,bytes32)": ({ state: { world, path }, args }) => {
    const [address, slot] = [args.word(0), args.word(1)];
    if (path.decide(isPrecompile(address))) unsupported("`load` on a precompile");
    const candidates = [...world.accounts].filter(
      ([known]) => path.known(eq(address, constant(known))) !== false,
    );
    return answer(
      candidates.reduce(
        (rest, [known, account]) =>
          ite(eq(address, constant(known)), account.storage.read(slotOf(path, account, slot), path), rest),
        ZERO,
      ),
    );
  },
  "store(address,bytes32,bytes32)": (use) => {
    const { state, args, isSymbolic } = use;
    const [address, value] = [accountToChange(use, "store"), args.word(2)];
    const slot = slotOf(state.path, accountAt(state.world, address), args.word(1));
    if (isSymbolic && address === CHEATCODES && slot === FAILED_SLOT && state.path.decide(value))
      cut({ kind: "stopped", reason: STOPPED.failed });
    store(state, address, slot, value);
    return answer();
  },
  "etch(address,bytes)": (use) => {
    const [address, bytes] = [accountToChange(use, "etch"), use.args.bytes(1)];
    if (typeof bytes[0] === "object" || bytes[0] === 0xef) unsupported("`etch` of unknown or delegated code");
    use.state.world = withAccount(use.state.world, address, { code: new Code(bytes) });
    // Forge undoes it as it would a deployment, by leaving no code.
    onRevert(use.state, (world) => withAccount(world, address, { code: NO_CODE }));
    return answer();
  },
};
