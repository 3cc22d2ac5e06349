import type { TestSettings } from "../../../forge/test-rules.js";
import type { JsonFragment } from "ethers/abi";
import * as failures from "../../../forge/probe/failures.js";
import { encodeValues, type PlacedLengths } from "../../../symbolic/abi.js";
import { cut } from "../../../symbolic/evm/interruption.js";
import type { CallResult, Message, State } from "../../../symbolic/evm/state.js";
import type { Store } from "../../../symbolic/evm/store.js";
import type { Environment, Log, World } from "../../../symbolic/evm/world.js";
import { bytesOfHex, bytesOfWord, wordOfBytes, type Bytes } from "../../../symbolic/terms/bytes.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { hexOf } from "../../../symbolic/terms/word.js";
import type { Arguments } from "./arguments.js";
import type { PoolClient } from "../explore/pool-client.js";
import type { Signature, Wallet } from "./signing.js";

export interface Prank {
  /** The depth of the calls that it applies to. */
  depth: number;
  prankster: Term;
  sender: Term;
  origin?: Term;
  formerOrigin: Term;
  isSingle: boolean;
  isUsed: boolean;
}

export interface ExpectedRevert {
  depth: number;
  data?: Bytes;
  isPartial?: boolean;
  reverter?: Term;
  /** The first account that has reverted since. */
  revertedBy?: Term;
}

export interface ExpectedLog {
  depth: number;
  /** Whether each topic counts, and then the data. */
  checks: boolean[];
  emitter?: Term;
  /** The log that the test emits as a pattern. */
  pattern?: Log;
  isFound: boolean;
}

export interface ExpectedCall {
  callee: Term;
  /** Matches calldata that starts with it. */
  data: Bytes;
  value?: Term;
  count: bigint;
  /** More calls than `count` are a failure too. */
  isExact: boolean;
  seen: bigint;
}

/** What `svm` or `vm.random*` left open. The replay is told the values that the solver found. */
export type Choice =
  /** `answer` is what the cheatcode returned; `call` is the function that it is calldata for. */
  | { label: string; type: string; answer: Bytes; call?: JsonFragment }
  /** `storage` is the account's just afterwards, and reads its open slots from the function `unknown`. */
  | { address: bigint; storage: Store; unknown: string };

export interface Mock {
  callee: Term;
  /** Matches calldata that starts with it. */
  data: Bytes;
  value?: Term;
  result: CallResult & { data: Bytes };
}

/** An unknown that stands in for a result of `bound`. */
interface Clamp {
  /** That it equals the argument. */
  isUnwrapped: Term;
  /** That it equals the real result. */
  definition: Term;
}

/** The jumps of the test contract's code, the latest first. */
interface Jumps {
  pc: number;
  earlier: Jumps | undefined;
}

/** What Forge keeps outside the EVM, and what is noted about a path. A revert undoes none of it. */
export interface Cheats {
  readonly pranks: readonly Prank[];
  readonly expectedRevert?: ExpectedRevert;
  readonly expectedLogs: readonly ExpectedLog[];
  /** The depth of the call whose revert would only turn the input away. */
  readonly assumedNotToRevert?: number;
  readonly expectedCalls: readonly ExpectedCall[];
  readonly mocks: readonly Mock[];
  readonly choices: readonly Choice[];
  /** The call of `setUpSymbolic` that the path began with. */
  readonly setUp?: Bytes;
  /** The accounts whose zeros Forge replaces with random values in each transaction. */
  readonly randomised: readonly bigint[];
  /** By id. Null for one that was deleted, and undefined for one that the model cannot go back to. */
  readonly snapshots: readonly ({ world: World; environment: Environment } | null | undefined)[];
  readonly isMeasuringGas?: boolean;
  readonly hasCalled?: boolean;
  /** The contracts that a successful call has reached or created. */
  readonly touched: readonly bigint[];
  /** What `isolate` has put aside for the length of a call. */
  readonly outside?: { world: World; environment: Environment };
  /** The limits within which the path's inputs were chosen. */
  readonly bounds: readonly string[];
  readonly clamps: readonly Clamp[];
  readonly wallets: readonly Wallet[];
  readonly signatures: readonly Signature[];
  /** `toString` gave text that stands in for the real one, which is right only if it goes straight to the console. */
  readonly hasStandInText?: boolean;
  /** The path was cut where the input is likely to fail. */
  readonly isWorthTrying?: boolean;
  readonly startedPrank?: boolean;
  readonly metAssertion?: boolean;
  readonly jumps?: Jumps;
  /** Where an assertion failed without reverting. */
  readonly failedAfter?: Jumps;
}

export type TestState = State<Cheats>;

export const NO_CHEATS: Cheats = {
  pranks: [],
  expectedLogs: [],
  expectedCalls: [],
  mocks: [],
  choices: [],
  randomised: [],
  snapshots: [],
  touched: [],
  bounds: [],
  clamps: [],
  wallets: [],
  signatures: [],
};

export function update(state: TestState, changes: Partial<Cheats>): void {
  state.extension = { ...state.extension, ...changes };
}

/** How a test is run. */
export interface Rules {
  settings: TestSettings;
  /** As in halmos and hevm, a failed assertion or assumption counts at once, however deep it is. */
  isSymbolic: boolean;
  lengths: (fragment: JsonFragment) => PlacedLengths;
  enumSizes: ReadonlyMap<string, number>;
  pool: PoolClient;
}

export interface Use extends Rules {
  state: TestState;
  caller: Pick<Message, "from" | "depth">;
  args: Arguments;
  calldata: Bytes;
}

/** It may be run again on each fork that it asks for, so it changes nothing before its last question. */
export type Cheatcode = (use: Use) => CallResult;
export type Cheatcodes = Record<string, Cheatcode>;

export const textBytes = (text: string): Bytes => [...Buffer.from(text)];
export const encodedBytes = (bytes: Bytes): Bytes => encodeValues([{ kind: "bytes", type: "bytes", bytes }]);

export const answer = (...words: Term[]): CallResult => ({
  success: true,
  data: words.flatMap((word) => bytesOfWord(word)),
});

export const ERROR_STRING = bytesOfHex(failures.ERROR_STRING);
export const CHEATCODE_ERROR = bytesOfHex(failures.CHEATCODE_ERROR);

/** The model's words are not Forge's, so they end in a byte that no test would expect. */
export const errorText = (why: Bytes): Bytes => encodedBytes([...why, 0]);

export function refusal(why: string | Bytes): CallResult & { data: Bytes } {
  return {
    success: false,
    data: [...CHEATCODE_ERROR, ...errorText(typeof why === "string" ? textBytes(why) : why)],
  };
}

/** How `assume` turns an input away. */
export const REJECTION = { success: false, data: textBytes(failures.REJECTED_INPUT) };

/** Why a hook stops a path of a symbolic test. */
export const STOPPED = { failed: "an assertion failed", rejected: "an assumption does not hold" };

/** The result of an expectation that was not met, which in a symbolic test is a failure whoever catches it. */
export function unmet({ isSymbolic }: Rules, result: CallResult): CallResult {
  return isSymbolic ? cut({ kind: "stopped", reason: STOPPED.failed }) : result;
}

/** Whether it is a revert in Forge's eyes: running out of gas and the like are not. */
export const isRevert = ({ success, isFault }: CallResult): boolean => !success && isFault !== true;

/** Undefined for calldata that is too short to have one. */
export function selectorIn({ path }: TestState, data: Bytes): string | undefined {
  if (data.length < 4) return undefined;
  return `0x${hexOf(path.concrete(wordOfBytes(data.slice(0, 4)), "the choice of a cheatcode"), 4)}`;
}
