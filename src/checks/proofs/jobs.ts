import type { JsonFragment } from "ethers/abi";
import type { Step } from "../../forge/probe/probe.js";
import type { StartState } from "../../forge/probe/start-state.js";
import type { TestSettings } from "../../forge/test-rules.js";
import type { Proof } from "../../report/parts/proofs.js";
import type { Literals } from "../../symbolic/terms/preimages.js";
import type { Campaign, Target } from "./invariants/targets.js";

export interface SuiteJob {
  suite: string;
  start: StartState;
  deployment: Step[];
  settings: TestSettings;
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
  campaign: Campaign;
  depth: number;
  /** Whether a failed assertion in a target breaks the invariant even where reverts are allowed. */
  assertionsBreak: boolean;
}

export interface SequenceCall {
  target: Target;
  sender: bigint;
  senderMatters: boolean;
  /** It uses `startPrank`, which Forge allows only under another `startPrank`. */
  startsPrank: boolean;
  data: string;
}

/** Inputs that fail in the model. They count for nothing until Forge has replayed them. */
export interface Suspect {
  calls: SequenceCall[];
  /** The call to the test or invariant. Absent when the last of `calls` is what fails. */
  data?: string;
  trail: Trail;
}

/** The last jumps in the test contract's code, the latest first. */
export type Trail = number[];

export interface Verdict extends Pick<Proof, "reason" | "notes" | "seconds"> {
  /** What holds if Forge confirms none of the suspects. */
  status: Exclude<Proof["status"], "refuted">;
  suspects: Suspect[];
  /** Calldata that passes in the model, and so must on Forge. */
  witness?: string;
  /** For a vacuous test: where its last input was turned away. */
  rejectedAt?: Trail;
  /** Some runs pass, but none was seen to meet an assertion. */
  avoidsAssertions?: boolean;
  outOfTime?: boolean;
}
