export type Space = "storage" | "transient";

/** Bits `low` to `low + width` of a slot. */
export interface SlotPart {
  space: Space;
  /** The Solidity that computes it. */
  slot: string;
  low: number;
  width: number;
}

/** Byte strings are hex without `0x`. */
export type Expectation =
  | { kind: "outcome" }
  | { kind: "returned"; data: string }
  | { kind: "stored"; part: SlotPart; value: bigint }
  /** As the callee finds it, in the call that gets answer number `answer`. */
  | { kind: "seen"; part: SlotPart; value: bigint; answer: number }
  /** How many logs there are when the call that gets answer number `answer` is made. */
  | { kind: "ordered"; logs: number; answer: number }
  /** A call that is given exactly `gas`, or with `isLeast` that much or more. */
  | { kind: "allowed"; to: bigint; value: bigint; data: string; gas: bigint; isLeast: boolean }
  /** The hash of the init code of a creation. What the call does after it is left open. */
  | { kind: "created"; hash: bigint }
  | { kind: "logged"; logs: { topics: bigint[]; data: string }[] }
  /** `watched` holds every address that either side calls. */
  | { kind: "called"; calls: { kind: string; to: bigint; value: bigint; data: string }[]; watched: bigint[] };

/** One concrete call on one side, and what the model says comes of it. */
export interface Scenario {
  /** Runtime code with its immutables filled in. */
  code: string;
  immutables: { name: string; value: bigint; starts: number[] }[];
  /** Set where `code` is a constructor's, which these arguments follow. */
  constructorArguments?: string;
  /** A deployment that gives the immutables and the slots marked `isDeployed`. */
  deployment?: { sender: bigint; arguments: string };
  /** The words of the code that a wrapper takes its settings from, by their positions. */
  callerWords: Map<number, bigint>;
  libraries: { address: bigint; code: string }[];
  slots: { space: Space; slot: string; value: bigint; label: string; isDeployed?: boolean }[];
  balances: { address: bigint; value: bigint }[];
  /** Block and transaction values by their Solidity names, and block hashes by number. */
  environment: Map<string, bigint>;
  blockHashes: Map<bigint, bigint>;
  /** The other addresses that have code, and what they answer, call by call. */
  callees: bigint[];
  answers: { success: boolean; data: string }[];
  signers: { input: string; signer: bigint }[];
  sender: bigint;
  value: bigint;
  calldata: string;
  succeeds: boolean;
  expected: Expectation;
}
