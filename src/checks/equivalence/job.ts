// What passes between the check and its workers. All of it is plain data.
import type { JsonFragment } from "ethers/abi";
import type { StorageLayout } from "../../forge/storage-layout.js";
import type { AbiParameter, Lengths } from "../../symbolic/abi.js";
import type { Scenario } from "./replay/scenario.js";

export interface Sides<T> {
  before: T;
  after: T;
}

export type SideName = keyof Sides<unknown>;

export function onBothSides<T>(make: (side: SideName) => T): Sides<T> {
  return { before: make("before"), after: make("after") };
}

/** The unknown contract that a harness asks in place of a function that is left to heirs. */
export const HEIR = 0x4e12_4e12n;
/** What a harness reverts with where it cannot ask. */
export const UNIMPLEMENTED = 0x5a1a55a9_ab57_2ac7n;

export interface Immutable {
  name: string;
  /** As Solidity spells it, such as `contract IERC20`. */
  type: string;
  /** Byte offsets in the runtime code. */
  starts: number[];
}

/** What the sources say that the bytecode does not. */
export interface SourceFacts {
  /** The contract's constants, by name. */
  constants: string[];
  /** The state variables that are declared with a known number. */
  initialValues: Map<string, bigint>;
  /** The expressions that each immutable is given, as text. */
  immutableSources: Map<string, string>;
  /** Whether a harness had to stand in for functions that are left to heirs. */
  hasStubs: boolean;
  /** The state variables that nothing writes after deployment. */
  neverWritten: string[];
  /** How many members each enum has, by its bare name. */
  enumSizes: Map<string, number>;
  /** Whether assembly writes to a variable's slot, and so may leave there what its type does not allow. */
  writesRawSlots: boolean;
  /** The structs and transient variables in use, as text. They may lie where the layout does not show. */
  unlistedLayout: Map<string, string>;
  /** Text whose hash, and literals whose value, may be a slot of the contract's own choosing. */
  strings: string[];
  slotLiterals: bigint[];
  /** The signatures of the functions that it calls on other contracts. */
  calledSignatures: string[];
}

/** One function, compiled. */
export interface Version {
  /** For messages. */
  name: string;
  /** Hex without `0x`; empty for `receive` and `fallback`. */
  selector: string;
  abi: JsonFragment[];
  /** Runtime code as hex, linked, without the hash of its sources. */
  code: string;
  libraries: { address: bigint; code: string }[];
  immutables: Immutable[];
  layout: StorageLayout | undefined;
  facts: SourceFacts;
}

export interface Job extends Sides<Version> {
  /** `fallback` stands for calldata that selects no function. */
  inputs: readonly AbiParameter[] | "fallback";
  loopBound: number;
  lengths: Lengths;
}

/** A difference that the model predicts, and Forge has yet to confirm. */
export interface Witness {
  summary: string;
  call: string;
  state: string[];
  scenarios: Sides<Scenario>;
}

export interface Comparison {
  witness?: Witness;
  /** Why some inputs were not settled. */
  doubts: string[];
  /** The bounds that were reached. */
  bounds: string[];
  notes: string[];
  timedOut: boolean;
  seconds: number;
}
