import { CHEATCODES } from "../../../forge/probe/addresses.js";
import type {
  Account,
  Environment as ForgeEnvironment,
  StartState,
} from "../../../forge/probe/start-state.js";
import { Code } from "../../../symbolic/evm/code.js";
import { State } from "../../../symbolic/evm/state.js";
import { Store } from "../../../symbolic/evm/store.js";
import { UNKNOWN_ENVIRONMENT, type Environment, type World } from "../../../symbolic/evm/world.js";
import { bytesOfHex } from "../../../symbolic/terms/bytes.js";
import { constant } from "../../../symbolic/terms/term.js";
import { Arguments } from "../cheatcodes/arguments.js";
import { MODELLED } from "../cheatcodes/catalogue.js";
import { NO_CHEATS, type Prank, type TestState } from "../cheatcodes/state.js";
import type { SuiteJob } from "../jobs.js";

/** Cheatcodes that leave nothing behind but accounts, block values and pranks, which Forge tells. */
const LEAVES_NO_TRACE = new RegExp(
  [
    "^(assert|env|parse|read|write|serialize|get|to[A-Z]|compute|keyExists|is[A-Z]|sign(Compact|P256)?$)",
    "^(record|(start|stop)(Mapping|StateDiff)Recording|stopAndReturn|expect(Revert|PartialRevert|Emit))",
    "^((start|stop)?[sS]napshot|revertTo|delete\\w*Snapshot|(pause|resume|reset)(GasMetering|Tracing))",
    "^((start|stop)?[pP]rank|(re)?setNonce\\w*|(create|remove|close|copy)(Dir|File)|eip712\\w*)$",
    "^(warp|roll|fee|chainId|coinbase|prevrandao|difficulty|txGasPrice|blobBaseFee|blobhashes|setBlockhash)$",
    "^(addr|assume|label|load|store|etch|deal|deployCode|loadAllocs|cloneAccount|dumpState|accesses|skip)$",
    "^(createWallet|deriveKey|rememberKeys?|publicKeyP256|allowCheatcodes|makePersistent|rpcUrl)$",
    "^(ffi|tryFfi|exists|projectRoot|setEnv|split|trim|replace|indexOf|contains)$",
  ].join("|"),
);
const MOCKING = /^(mockCall|mockCallRevert|clearMockedCalls)$/;

export function worldOf(accounts: ReadonlyMap<bigint, Account>): World {
  const listed = [...accounts];
  return {
    accounts: new Map(
      listed.map(([address, { code, nonce, storage }]) => [
        address,
        { code: new Code(bytesOfHex(code)), nonce, storage: Store.of(storage), transient: new Store() },
      ]),
    ),
    balances: Store.of(
      new Map(listed.flatMap(([address, { balance }]) => (balance > 0n ? [[address, balance]] : []))),
    ),
  };
}

export function environmentOf(values: ForgeEnvironment): Environment {
  const known = Object.entries(values).map(([name, value]) => [name, constant(value)] as const);
  return { ...UNKNOWN_ENVIRONMENT, ...Object.fromEntries(known) };
}

function pranksOf({ prank, address, environment }: StartState): Prank[] {
  if (!prank) return [];
  const origin = prank.origin === environment.origin ? undefined : constant(prank.origin);
  const [prankster, sender, formerOrigin] = [
    constant(address),
    constant(prank.sender),
    constant(environment.origin),
  ];
  return [
    { depth: 1, prankster, sender, origin, formerOrigin, isSingle: prank.isSingle, isUsed: prank.isUsed },
  ];
}

export function cheatcodeName({ cheatcodeNames }: SuiteJob, selector: string): string {
  return MODELLED.get(selector)?.name ?? cheatcodeNames.get(selector) ?? selector;
}

/** The state in which each test starts, or why the model cannot hold it. */
export function startOf(job: SuiteJob): TestState | string {
  const { start, settings } = job;
  if (settings.unmodelled !== undefined)
    return `its inline setting \`${settings.unmodelled}\` is not modelled`;
  const state = new State(worldOf(start.accounts), environmentOf(start.environment), {
    ...NO_CHEATS,
    pranks: pranksOf(start),
  });
  for (const { data } of start.calls.filter(({ to, success }) => to === CHEATCODES && success)) {
    const name = cheatcodeName(job, data.slice(0, 10));
    const mocking = MOCKING.test(name) ? MODELLED.get(data.slice(0, 10)) : undefined;
    if (!mocking && !LEAVES_NO_TRACE.test(name))
      return `its \`setUp\` uses the cheatcode \`${name}\`, which is not modelled`;
    const caller = { from: constant(start.address), depth: 1 };
    mocking?.run({ state, settings, caller, args: new Arguments(bytesOfHex(data.slice(10)), state.path) });
  }
  return state;
}
