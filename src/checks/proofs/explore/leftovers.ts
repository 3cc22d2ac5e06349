// What the cheatcodes that a constructor and `setUp` used leave behind, and so who must run those.
import { CHEATCODES, CONSOLE, SVM } from "../../../forge/probe/addresses.js";
import type { ObservedCall } from "../../../forge/probe/played.js";
import type { Account } from "../../../forge/probe/start-state.js";
import { JUMPDEST, immediateSize } from "../../../symbolic/evm/code.js";
import { bytesOfHex } from "../../../symbolic/terms/bytes.js";
import { cheatcodeName, type ForgeModel } from "../cheatcodes/hooks.js";

const anyOf = (...names: string[]): RegExp => new RegExp(`^(${names.join("|")})$`);

/** These change nothing that the EVM can see, so Forge's answer is all there is to them. */
export const HAS_NO_EFFECT = anyOf(
  "(env|parse|write|serialize|to[A-Z]|compute|keyExists|is[A-Z]|eip712)\\w*|read(?!Callers)\\w*",
  "get(?!Nonce|Block|ChainId|Blob)\\w*|record\\w*|accesses|(start|stop)(Mapping|StateDiff)Recording|stopAndReturn\\w*",
  "(pause|resume)Tracing|(create|remove|close|copy)(Dir|File)|dumpState|snapshotValue",
  "createWallet|deriveKey|rememberKeys?|publicKeyP256|signP256|allowCheatcodes|makePersistent|rpcUrl",
  "ffi|tryFfi|exists|projectRoot|setEnv|split|trim|replace|indexOf|contains",
);

/** These leave nothing behind but accounts, block values and pranks, which Forge tells. */
export const IS_TOLD_BY_FORGE = anyOf(
  "(assert|get|expect(Revert|PartialRevert|Emit)|revertTo|delete\\w*Snapshot|snapshotGas|(re)?setNonce)\\w*",
  "(start|stop)?[pP]rank|readCallers|resetGasMetering|sign(Compact)?",
  "warp|roll|fee|chainId|coinbase|prevrandao|difficulty|txGasPrice|blobBaseFee|blobhashes|setBlockhash",
  "addr|assume|label|load|store|etch|deal|deployCode|loadAllocs|cloneAccount|skip",
);

/** What these leave is kept outside the EVM, and the model gets it by taking the same calls. */
export const IS_REPEATED = anyOf(
  "mockCall|mockCallRevert|clearMockedCalls|(pause|resume)GasMetering|(start|stop)SnapshotGas|snapshot(State)?",
);

const NEEDS_THE_MODEL = anyOf("random\\w+|setArbitraryStorage|expectCall");

export function cheatcodesIn(
  calls: readonly ObservedCall[],
  names: ForgeModel["names"],
): (ObservedCall & { name: string })[] {
  return calls.flatMap((call) =>
    call.to === CHEATCODES ? { ...call, name: cheatcodeName(names, call.data.slice(0, 10)) } : [],
  );
}

const TSTORE = 0x5d;
const ENDS_A_BLOCK = [0x00, 0x56, 0xf3, 0xfd, 0xfe];

function writesTransients({ code }: Account): boolean {
  const bytes = bytesOfHex(code);
  for (let [pc, isReached] = [0, true]; pc < bytes.length; pc++) {
    const opcode = bytes[pc] ?? 0;
    if (isReached && opcode === TSTORE) return true;
    isReached = opcode === JUMPDEST || (isReached && !ENDS_A_BLOCK.includes(opcode));
    pc += immediateSize(opcode);
  }
  return false;
}

export const usesTransients = (accounts: ReadonlyMap<bigint, Account>): boolean =>
  [...accounts.values()].some(writesTransients);

/** Whether they leave values open, or leave what neither Forge's dump nor a repeated call would give. */
export function leavesChoices(calls: readonly ObservedCall[], names: ForgeModel["names"]): boolean {
  return (
    calls.some(({ to }) => to === SVM) ||
    cheatcodesIn(calls, names).some(({ name }) => NEEDS_THE_MODEL.test(name))
  );
}

/** Forge can dump only what one transaction did, and under `isolate` each of these is one of its own. */
export const makesTransactions = (calls: readonly ObservedCall[]): boolean =>
  calls.some(({ kind, to }) => kind === "CALL" && to !== CHEATCODES && to !== CONSOLE);
