import type { JsonFragment } from "ethers/abi";
import type { Step } from "../../forge/probe/played.js";
import type { StartState } from "../../forge/probe/start-state.js";
import type { TestSettings } from "../../forge/test-rules.js";
import type { Proof } from "../../report/parts/proofs.js";
import type { Cost } from "../../symbolic/evm/costs.js";
import type { Literals } from "../../symbolic/terms/preimages.js";
import type { HalmosOptions } from "./halmos.js";

export interface SuiteJob {
  suite: string;
  start: StartState;
  deployment: Step[];
  /** The model runs the constructor and `setUp`, or this in its place, and `start` is the state before them. */
  preparation?: { setUp?: JsonFragment };
  settings: TestSettings;
  isSetUpIsolated: boolean;
  /** A `check_*` or `prove_*` function, in which an ordinary revert only ends the path. */
  isSymbolic: boolean;
  halmos: HalmosOptions;
  loopBound: number;
  literals: Literals;
  /** How many members each enum has, by its name in the ABI's `internalType`. */
  enumSizes: Map<string, number>;
  /** By selector. */
  cheatcodeNames: Map<string, string>;
}

export interface TestJob extends SuiteJob {
  kind: "test";
  fragment: JsonFragment;
  /** The jumps in the test's assertions. Absent when no run can pass without meeting one. */
  assertions?: number[];
}

export interface InvariantJob extends SuiteJob {
  kind: "invariant";
  fragments: JsonFragment[];
  hasAfterInvariant: boolean;
  depth: number;
  /** Whether a failed assertion in a target breaks the invariant even where reverts are allowed. */
  assertionsBreak: boolean;
}

/** A function that an invariant campaign may call. */
export interface Target {
  address: bigint;
  /** The id of the contract whose ABI it comes from. */
  contract: string;
  fragment: JsonFragment;
}

export interface SequenceCall {
  target: Target;
  sender: bigint;
  senderMatters: boolean;
  /** It uses `startPrank`, which Forge allows only under another `startPrank`. */
  startsPrank: boolean;
  /** It counts only for what a cheatcode in it leaves behind. */
  reverts: boolean;
  data: string;
}

/** What `svm` or `vm.random*` is to give. `answer` is that, ABI-encoded. */
export type MadeChoice = { answer: string } & (
  | { label: string; type: string; call?: JsonFragment }
  | { address: bigint; words: [slot: bigint, value: bigint][] }
);

/** Inputs that fail in the model. They count for nothing until Forge has replayed them. */
export interface Suspect {
  calls: SequenceCall[];
  /** The call to the test or invariant. Absent when the last of `calls` is what fails. */
  data?: string;
  trail: Trail;
  choices: MadeChoice[];
  /** The call of `setUpSymbolic`. */
  setUp?: string;
  /** It fails by the invalid opcode, as `assert` did before Solidity 0.8. */
  isOldAssertion?: boolean;
}

/** The last jumps in the test contract's code, the latest first. */
export type Trail = number[];

export interface ProofVerdict extends Pick<Proof, "reason" | "notes" | "seconds"> {
  /** What holds if Forge confirms none of the suspects. */
  status: Exclude<Proof["status"], "refuted">;
  suspects: Suspect[];
  /** Inputs that pass in the model, and so must on Forge. */
  witness?: Suspect;
  /** For a vacuous test: where its last input was turned away. */
  rejectedAt?: Trail;
  /** Some runs pass, but none was seen to meet an assertion. */
  avoidsAssertions?: boolean;
  outOfTime?: boolean;
  /** Only where it is `unknown` for lack of time. */
  costs?: Cost<string>[];
}

/** By runtime code in hex, or by a name that may be `path:Contract`. */
export type ContractQuery = { code: string } | { name: string; file?: string };

export interface KnownContract {
  id: string;
  abi: JsonFragment[];
}

export interface Topics {
  cheatcode: { query: string; answer: { success: boolean; data: string } };
  contract: { query: ContractQuery; answer: KnownContract | { problem: string } };
}

export type Question = {
  [Topic in keyof Topics]: { topic: Topic; query: Topics[Topic]["query"] };
}[keyof Topics];
