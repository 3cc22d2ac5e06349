import { readFileSync } from "node:fs";
import { Interface } from "ethers/abi";
import { toBeHex } from "ethers/utils";
import * as z from "zod";
import type { ForgeConfig } from "../config.js";
import {
  CHEATCODES,
  CONSOLE,
  CREATE2_FACTORY,
  DEFAULT_SENDER,
  LIBRARY_DEPLOYER,
  SVM,
  TEST_ADDRESSES,
} from "./addresses.js";
import { selectorOf } from "./deployment.js";
import type { ObservedCall, Played, Step } from "./played.js";
import type { Probe } from "./probe.js";

export interface Account {
  /** Hex, with `0x`. */
  code: string;
  balance: bigint;
  nonce: bigint;
  storage: Map<bigint, bigint>;
}

const ENVIRONMENT_OPCODES = {
  origin: 0x32,
  gasPrice: 0x3a,
  coinbase: 0x41,
  timestamp: 0x42,
  number: 0x43,
  prevrandao: 0x44,
  gasLimit: 0x45,
  chainId: 0x46,
  baseFee: 0x48,
  blobBaseFee: 0x4a,
};
export type Environment = Record<keyof typeof ENVIRONMENT_OPCODES, bigint>;

/** What Forge leaves after a test contract's constructor and `setUp`. */
export interface StartState {
  address: bigint;
  /** Who calls the tests. */
  sender: bigint;
  accounts: Map<bigint, Account>;
  environment: Environment;
  /** Before the constructor ran. */
  initialEnvironment: Environment;
  /** The highest of the numbered precompiles in this version of the EVM. */
  lastPrecompile: bigint;
  /** A prank that is still on. */
  prank?: { sender: bigint; origin: bigint; isSingle: boolean; isUsed: boolean };
  /** Every call that the constructor and `setUp` made, in order. */
  calls: ObservedCall[];
  /** What each of the questions returned; undefined where it reverted. */
  answers: (string | undefined)[];
}

interface StateRequest {
  deployment: Step[];
  /** Calldata for the test contract, sent after the state is taken. */
  questions: string[];
}

const vm = new Interface([
  "function etch(address, bytes)",
  "function setEnv(string, string)",
  "function dumpState(string)",
  "function cloneAccount(address, address)",
  "function readCallers() returns (uint8, address, address)",
]);
const SCRATCH = 0x50a55a8n;
const FIRST_CLONE = 0x50a55b0n;
/** How `readCallers` numbers `prank` and `startPrank`. */
const [SINGLE_PRANK, RUNNING_PRANK] = [3n, 4n];

const STARTS_PRANK = ["startPrank(address)", "startPrank(address,address)"].map(selectorOf);

/** The last of Prague's and of Cancun's. Where they exist, they refuse an empty input. */
const LATER_PRECOMPILES = [0x11n, 0x0an];
const LAST_OLD_PRECOMPILE = 0x09n;

const RETURN_WORD = "60005260206000f3";
const CALLER = 0x33;

const cheat = (name: string, ...args: unknown[]): Step => ({
  kind: "call",
  onFailure: "abandon",
  target: CHEATCODES,
  data: vm.encodeFunctionData(name, args),
});

export const etch = (address: bigint, code: string): Step => cheat("etch", toBeHex(address, 20), code);

export const setVariable = (name: string, value: string): Step => cheat("setEnv", name, value);

/** Collects steps, and gives for each a way to read its result once they are played. */
class Script {
  readonly steps: Step[] = [];
  results: { success: boolean; data: string }[] = [];

  ask(step: Step): () => string | undefined {
    const position = this.steps.push(step) - 1;
    return () => (this.results[position]?.success ? this.results[position].data : undefined);
  }

  /** What an opcode leaves on the stack; zero if this version of the EVM lacks it. */
  evaluate(opcode: number): () => bigint {
    this.steps.push(etch(SCRATCH, toBeHex(opcode) + RETURN_WORD));
    const answer = this.ask({ kind: "call", onFailure: "continue", target: SCRATCH, data: "0x" });
    return () => BigInt(answer() ?? 0);
  }

  environment(): () => Environment {
    const values = Object.entries(ENVIRONMENT_OPCODES).map(
      ([name, opcode]) => [name, this.evaluate(opcode)] as const,
    );
    return () => Object.fromEntries(values.map(([name, value]) => [name, value()])) as Environment;
  }
}

const dump = z.record(
  z.string(),
  z.object({
    nonce: z.coerce.bigint().default(0n),
    balance: z.coerce.bigint(),
    code: z.string().default("0x"),
    storage: z.record(z.string(), z.coerce.bigint()).default({}),
  }),
);

function readDump(file: string, originals: ReadonlyMap<bigint, bigint>): Map<bigint, Account> {
  const accounts = Object.entries(dump.parse(JSON.parse(readFileSync(file, "utf8"))));
  return new Map(
    accounts.map(([address, account]) => {
      const written = Object.entries(account.storage).filter(([, value]) => value !== 0n);
      const storage = new Map(written.map(([slot, value]) => [BigInt(slot), value]));
      return [originals.get(BigInt(address)) ?? BigInt(address), { ...account, storage }];
    }),
  );
}

function prankFrom(callers: string | undefined, calls: readonly ObservedCall[]): StartState["prank"] {
  const [mode, sender, origin] = vm.decodeFunctionResult("readCallers", callers ?? "") as unknown as [
    bigint,
    string,
    string,
  ];
  if (mode !== SINGLE_PRANK && mode !== RUNNING_PRANK) return undefined;
  const since = calls.slice(
    calls.findLastIndex(({ to, data }) => to === CHEATCODES && STARTS_PRANK.includes(data.slice(0, 10))),
  );
  const isSingle = mode === SINGLE_PRANK;
  const isUsed = !isSingle && since.some(({ to }) => to !== CHEATCODES && to !== CONSOLE);
  return { sender: BigInt(sender), origin: BigInt(origin), isSingle, isUsed };
}

interface Plan {
  steps: Step[];
  read: (played: Extract<Played, { outcome: "passed" }>) => StartState;
}

function plan({ deployment, questions }: StateRequest, file: string, sender: bigint): Plan {
  const script = new Script();
  const [address, initialEnvironment] = [script.evaluate(CALLER), script.environment()];
  const precompiles = LATER_PRECOMPILES.map((target) => ({
    target,
    answer: script.ask({ kind: "call", onFailure: "continue", target, data: "0x" }),
  }));
  // With code there, a call to `svm` shows in the trace, and is not stopped by the check for a contract.
  script.steps.push(etch(SVM, "0x00"), ...deployment);
  const environment = script.environment();
  // The dump leaves out Forge's own accounts and any that were not touched, but not their clones.
  const hidden = [
    sender,
    DEFAULT_SENDER,
    CHEATCODES,
    CONSOLE,
    CREATE2_FACTORY,
    LIBRARY_DEPLOYER,
    ...TEST_ADDRESSES,
  ];
  const originals = new Map(hidden.map((original, index) => [FIRST_CLONE + BigInt(index), original]));
  for (const [clone, original] of originals) {
    script.steps.push(cheat("cloneAccount", toBeHex(original, 20), toBeHex(clone, 20)));
  }
  // From a stand-in, which is as deep in the call stack as the test's code, and which the dump leaves out.
  const indirectly = (step: Step): Step => ({ ...step, kind: "send", sender: SCRATCH });
  const callers = script.ask(indirectly(cheat("readCallers")));
  script.steps.push(indirectly(cheat("dumpState", file)));
  const answers = questions.map((data) => script.ask({ kind: "enter", onFailure: "continue", data }));

  const read: Plan["read"] = (played) => {
    script.results = played.results;
    const accounts = readDump(file, originals);
    // Its code is the probe's doing.
    accounts.delete(SVM);
    return {
      address: address(),
      sender,
      accounts,
      environment: environment(),
      initialEnvironment: initialEnvironment(),
      lastPrecompile: precompiles.find(({ answer }) => answer() === undefined)?.target ?? LAST_OLD_PRECOMPILE,
      prank: prankFrom(callers(), played.calls),
      calls: played.calls,
      answers: answers.map((answer) => answer()),
    };
  };
  return { steps: script.steps, read };
}

/** Has Forge run each test contract's constructor and `setUp`, all in one go. */
export async function startStates(
  probe: Probe,
  config: ForgeConfig,
  requests: readonly StateRequest[],
  signal: AbortSignal,
): Promise<(StartState | Exclude<Played, { outcome: "passed" }>)[]> {
  const sender = z.coerce.bigint().catch(DEFAULT_SENDER).parse(config.sender);
  const plans = requests.map((request, index) => plan(request, probe.fileNamed(`${index}.json`), sender));
  const played = await probe.play(
    plans.map(({ steps }) => steps),
    { traces: true, signal },
  );
  return plans.flatMap(({ read }, index) => {
    const result = played[index];
    return result?.outcome === "passed" ? read(result) : (result ?? []);
  });
}
