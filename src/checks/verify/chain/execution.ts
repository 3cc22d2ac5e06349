// One run of one rule against a scene: what its parts share.
import type { Hook } from "../../../cvl/ast.js";
import type { Declarations } from "../../../cvl/meaning/declarations.js";
import type { Interpreter } from "../../../cvl/meaning/interpreter.js";
import type { Run } from "../../../cvl/meaning/run.js";
import type { Struct, Value } from "../../../cvl/meaning/values.js";
import type { Code } from "../../../symbolic/evm/code.js";
import type { Costs } from "../../../symbolic/evm/costs.js";
import type { Data } from "../../../symbolic/evm/data.js";
import type { World } from "../../../symbolic/evm/world.js";
import type { Oracle } from "../../../symbolic/solver/oracle.js";
import type { Bytes } from "../../../symbolic/terms/bytes.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import type { Bytecode, Contract, Method, Scene, Space } from "../scene/scene.js";
import type { Settings } from "../scene/settings.js";
import type { Accounts } from "./accounts.js";

/** A spec with the contracts and options that a conf gives it. */
export interface Target {
  scene: Scene;
  settings: Settings;
  declarations: Declarations;
  verified: Contract;
}

export interface Approach {
  /** A view whose answer is not used is taken to succeed, without looking at each of its paths. */
  skimsViews: boolean;
  /** Paths that the rule's assumptions rule out are not followed. */
  prunes: boolean;
  /** Beside a constructor, the other contracts have empty storage too. */
  emptiesAll: boolean;
  /** A `calldataarg` has bytes after its arguments, as from an ERC-2771 forwarder. */
  appendsBytes: boolean;
  loopBound: number;
  mostItems: number;
  mutedHook?: Hook;
}

export interface Touch {
  contract: Contract;
  space: Space;
  slot: Term;
}

/** One way in which a call went. */
export interface CallEnding {
  condition: Term;
  input: Bytes;
  success: boolean;
  output: Data;
  touched: readonly Touch[];
  world: World;
}

/** A call that the rule makes, outside hooks and summaries. */
export interface CallRecord {
  guard: Term;
  /** How many events come before it. */
  after: number;
  contract: Contract;
  method: Method;
  /** Absent for an `envfree` call. */
  env: Struct | undefined;
  values: readonly Value[];
  result: Value;
  world: World;
  endings: CallEnding[];
}

/** A place where something other than the code decided what happens. */
export interface Approximation {
  guard: Term;
  after: number;
  description: string;
}

export interface Execution extends Target {
  approach: Approach;
  oracle: Oracle;
  accounts: Accounts;
  run: Run<World>;
  interpreter: Interpreter<World>;
  costs: Costs;
  calls: CallRecord[];
  approximations: Approximation[];
  /** Where an option of the conf ruled out what the code could do. */
  weakenings: Approximation[];
  /** Each is true where a skimmed view was taken to succeed. */
  skimmed: Term[];
  /** Whether code that was given a `calldataarg` could tell if bytes were appended to it. */
  seesCalldataSize: boolean;
  firedHooks: Set<Hook>;
  /** Where each piece of code came from, and the offsets of its instructions that ran. */
  visited: Map<Code, { bytecode: Bytecode; offsets: Set<number> }>;
  /** What code has read of the block and the transaction, such as `block.number`. */
  environmentRead: Set<string>;
  /** For a strong invariant: checks it, lets unknown code run, and assumes it. */
  aroundUnknownCode?: (action: () => Promise<void>, isDelegated: boolean) => Promise<void>;
}
