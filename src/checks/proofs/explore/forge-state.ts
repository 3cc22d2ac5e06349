import { CHEATCODES, CHEATCODES_HASH, SVM } from "../../../forge/probe/addresses.js";
import { selectorOf } from "../../../forge/probe/deployment.js";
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
import { NO_CHEATS, type Prank, type Rules, type TestState } from "../cheatcodes/state.js";
import type { SuiteJob } from "../jobs.js";
import { HAS_NO_EFFECT, IS_REPEATED, IS_TOLD_BY_FORGE, cheatcodesIn } from "./leftovers.js";

const PRANKS_DELEGATE_CALLS = ["prank", "startPrank"].flatMap((name) =>
  ["address,bool", "address,address,bool"].map((types) => selectorOf(`${name}(${types})`)),
);
const STAND_IN: Account = { code: "0x00", balance: 0n, nonce: 0n, storage: new Map() };

/** `svm` is there only for sources that name it, since on Forge it is an address like any other. */
export function worldOf(accounts: ReadonlyMap<bigint, Account>, { literals }: SuiteJob): World {
  const namesSvm = literals.numbers.includes(SVM) || literals.texts.includes("svm cheat code");
  const listed = [...accounts, ...(namesSvm ? [[SVM, STAND_IN] as const] : [])];
  return {
    accounts: new Map(
      listed.map(([address, { code, nonce, storage }]) => [
        address,
        {
          code: new Code(bytesOfHex(code)),
          codeHash: address === CHEATCODES ? CHEATCODES_HASH : undefined,
          nonce,
          storage: Store.of(storage),
          transient: new Store(),
        },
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

/** The state that Forge's own run of `setUp` left, or why the model cannot hold it. */
export function stateFromForge(job: SuiteJob, rules: Rules): TestState | string {
  const { start, deployment } = job;
  const state = new State(worldOf(start.accounts, job), environmentOf(start.environment), {
    ...NO_CHEATS,
    pranks: pranksOf(start),
    touched: [...new Set([start.address, ...start.calls.map(({ to }) => to)])],
    hasCalled: deployment.some(({ kind }) => kind === "enter"),
  });
  for (const { name, data } of cheatcodesIn(start.calls, job.cheatcodeNames).filter(
    ({ success }) => success,
  )) {
    const selector = data.slice(0, 10);
    const repeated = IS_REPEATED.test(name) ? MODELLED.get(selector) : undefined;
    const isTold = IS_TOLD_BY_FORGE.test(name) && !(start.prank && PRANKS_DELEGATE_CALLS.includes(selector));
    if (!repeated && !isTold && !HAS_NO_EFFECT.test(name))
      return `its \`setUp\` uses the cheatcode \`${name}\`, which is not modelled`;
    const calldata = bytesOfHex(data);
    // No frame has this depth, so nothing goes back to a snapshot that is taken here.
    const caller = { from: constant(start.address), depth: 0 };
    repeated?.run({ ...rules, state, caller, calldata, args: new Arguments(calldata.slice(4), state.path) });
  }
  return state;
}
