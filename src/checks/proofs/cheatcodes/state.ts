import type { TestSettings } from "../../../forge/test-rules.js";
import { encodeValues } from "../../../symbolic/abi.js";
import type { CallResult, Message, State } from "../../../symbolic/evm/state.js";
import type { Log } from "../../../symbolic/evm/world.js";
import { bytesOfHex, bytesOfWord, type Bytes } from "../../../symbolic/terms/bytes.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import type { Arguments } from "./arguments.js";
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
  readonly mocks: readonly Mock[];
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
  mocks: [],
  clamps: [],
  wallets: [],
  signatures: [],
};

export function update(state: TestState, changes: Partial<Cheats>): void {
  state.extension = { ...state.extension, ...changes };
}

export interface Use {
  state: TestState;
  caller: Pick<Message, "from" | "depth">;
  args: Arguments;
  settings: TestSettings;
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

/** The selector of `CheatcodeError(string)`. */
export const CHEATCODE_ERROR = bytesOfHex("eeaa9e6f");

export function refusal(why: string): CallResult & { data: Bytes } {
  return { success: false, data: [...CHEATCODE_ERROR, ...encodedBytes(textBytes(why))] };
}

export const FAILED_ASSERTION = refusal("assertion failed");
/** How `assume` turns an input away. */
export const REJECTION = { success: false, data: textBytes("FOUNDRY::ASSUME") };
