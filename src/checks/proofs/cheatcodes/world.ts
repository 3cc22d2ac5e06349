import { CHEATCODES } from "../../../forge/probe/addresses.js";
import { Code } from "../../../symbolic/evm/code.js";
import { unsupported } from "../../../symbolic/evm/interruption.js";
import { isPrecompile } from "../../../symbolic/evm/precompiles.js";
import { accountAt, withAccount, type Environment } from "../../../symbolic/evm/world.js";
import { wordOfBytes, sliceBytes } from "../../../symbolic/terms/bytes.js";
import { eq, lt } from "../../../symbolic/terms/compare.js";
import { ite } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { ZERO, constant } from "../../../symbolic/terms/term.js";
import {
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

type Field = { [Key in keyof Environment]: Environment[Key] extends Term ? Key : never }[keyof Environment];

/** Beyond `bits`, versions of Forge differ: they refuse the value, cap it or take it. */
function setter(field: Field, bits = 256): Cheatcode {
  return ({ state, args }) => {
    const value = args.word(0);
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
  "deal(address,uint256)": ({ state, args }) => {
    state.world = { ...state.world, balances: state.world.balances.write(args.word(0), args.word(1)) };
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
        (rest, [known, { storage }]) => ite(eq(address, constant(known)), storage.read(slot, path), rest),
        ZERO,
      ),
    );
  },
  "store(address,bytes32,bytes32)": (use) => {
    store(use.state, accountToChange(use, "store"), use.args.word(1), use.args.word(2));
    return answer();
  },
  "etch(address,bytes)": (use) => {
    const [address, bytes] = [accountToChange(use, "etch"), use.args.bytes(1)];
    if (typeof bytes[0] === "object" || bytes[0] === 0xef) unsupported("`etch` of unknown or delegated code");
    use.state.world = withAccount(use.state.world, address, { code: new Code(bytes) });
    return answer();
  },
};
