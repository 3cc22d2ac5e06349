// What passes between the check and its workers. All of it is plain data.
import type { JsonFragment } from "ethers/abi";
import type { StorageLayout } from "../../forge/storage-layout.js";
import type { AbiParameter, Lengths } from "../../symbolic/abi.js";
import type { Cost } from "../../symbolic/evm/costs.js";
import type { Literals } from "../../symbolic/terms/preimages.js";
import type { Wrapping } from "./caller.js";
import type { Scenario } from "./replay/scenario.js";

export interface Sides<T> {
  before: T;
  after: T;
}

export type SideName = keyof Sides<unknown>;

export function onBothSides<T>(make: (side: SideName) => T): Sides<T> {
  return { before: make("before"), after: make("after") };
}

/** The unknown contract that a harness asks in place of a function that is left to derived contracts. */
export const DERIVED = 0x4e12_4e12n;
/** What a harness reverts with where it cannot ask. */
export const UNIMPLEMENTED = 0x5a1a55a9_ab57_2ac7n;

export interface Immutable {
  name: string;
  /** As Solidity spells it, such as `contract IERC20`. */
  type: string;
  /** Byte offsets in the runtime code. */
  starts: number[];
}

export interface NamedNumber {
  value: number;
  /** Whether it is compared with a length, compared with something else, or only written. */
  use: "length" | "limit" | "other";
  /** The comparison, as text. */
  context: string;
}

/** What the sources say that the bytecode does not. */
export interface SourceFacts {
  /** The contract's constants, by name. */
  constants: string[];
  /** The state variables that are declared with a known number. */
  initialValues: Map<string, bigint>;
  /** The source of all that a deployment runs. */
  construction: string;
  /** The state variables that the function names. */
  variablesUsed: string[];
  /** The stored variables that only a deployment assigns to, each with whether it does. */
  setAtDeployment: Map<string, boolean>;
  /** The immutables that a derived contract outside the project could read. */
  openImmutables: string[];
  /** Whether it reads calldata other than as its arguments, and whether it can tell how long that is. */
  readsCalldata: boolean;
  measuresCalldata: boolean;
  usesOwnAddress: boolean;
  /** Those small enough to be lengths. */
  numbers: NamedNumber[];
  constantsUsed: bigint[];
  /** Whether a harness had to stand in for functions that are left to derived contracts. */
  hasStubs: boolean;
  /** The state variables that nothing writes after deployment. */
  neverWritten: string[];
  /** How many members each enum has, by its bare name. */
  enumSizes: Map<string, number>;
  /** Whether assembly writes to a variable's slot, and so may leave there what its type does not allow. */
  writesRawSlots: boolean;
  /** Whether assembly or borrowed code writes to any slot, which may turn out to be a variable's. */
  writesAnywhere: boolean;
  /** Where its parameters lie, which decides when ill-formed ones are refused. */
  locations: string;
  /** The structs and transient variables in use, as text. They may lie where the layout does not show. */
  unlistedLayout: Map<string, string>;
  /** What a slot that is written as a constant may have been made from. */
  literals: Literals;
  /** The signatures of the functions that it calls on other contracts. */
  calledSignatures: string[];
}

/** One function, compiled. */
export interface Version {
  /** For messages. */
  name: string;
  /** Hex without `0x`; empty for `receive` and `fallback`. */
  selector: string;
  /** Only the other side has the function. */
  isAbsent: boolean;
  abi: JsonFragment[];
  /** Runtime code as hex, linked, without the hash of its sources. */
  code: string;
  /** Init code, like `code`. Undefined where a harness cannot pass the constructors their arguments. */
  creation: { code: string; inputs: readonly AbiParameter[] } | undefined;
  /** The init code of the contracts that it deploys, by their `path:Contract`. */
  children: Map<string, string>;
  libraries: { address: bigint; code: string }[];
  immutables: Immutable[];
  layout: StorageLayout | undefined;
  facts: SourceFacts;
}

export interface Job extends Sides<Version> {
  /** `fallback` stands for calldata that selects no function. */
  inputs: readonly AbiParameter[] | "fallback" | "constructor";
  wrapping: Wrapping | undefined;
  /** The function's source is the same, and only what the constructor leaves for it may differ. */
  isUnedited: boolean;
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
  /** A difference only in the code of these contracts, which it deploys. It stands unless they behave the same. */
  redeployment?: { witness: Witness; children: string[] };
  /** The variables that a constructor fixes differently. Whether that matters is up to the functions that read them. */
  refixed?: { name: string; isInheritable: boolean }[];
  /** Why some inputs were not settled. */
  doubts: string[];
  /** The bounds that were reached. */
  bounds: string[];
  notes: string[];
  timedOut: boolean;
  /** Only where time was short. */
  costs?: Sides<Cost<string>[]>;
  seconds: number;
}
