import type { Term } from "../../symbolic/terms/shape.js";
import type { Call, Name, Signature } from "../ast.js";
import type { Declared, Callable } from "./declarations.js";
import type { CvlType } from "./types.js";
import type { Unsupported } from "./unsupported.js";
import type { Scalar, Value } from "./values.js";

/** A call that is not of a function, a definition, a ghost or a built-in. */
export interface ContractCall {
  node: Call;
  receiver: Value | undefined;
  /** The value of the variable that is called, where the name is that of one. */
  method: Value | undefined;
  values: Value[];
  /** Whether a revert is an outcome that the rule goes on from, and not a path to drop. */
  mayRevert: boolean;
  /** The call is a statement. */
  isDiscarded: boolean;
}

export interface CallOutcome {
  value: Value;
  reverted: Term;
}

/** All that a rule can learn about contracts. `World` is their state, and is never changed in place. */
export interface Host<World> {
  /** `a` where the condition holds, and `b` elsewhere. */
  eitherWorld: (condition: Term, a: World, b: World) => World;
  /** A struct, an enum, a value type or a contract, such as `Pool.Position`. */
  typeNamed: (name: string) => CvlType | undefined;
  /** A name that the spec does not declare: `currentContract`, an alias, `nativeBalances`. */
  global: (node: Name) => Value | undefined;
  /** `Pool.Status.Open`. */
  enumMember: (type: string, member: string) => Value | undefined;
  signature: (node: Signature) => Value;
  /** What follows the dot after a contract, or after a value of which nothing is known. */
  member: (object: Scalar, name: string) => Value;
  /** The value of a `method` or a `calldataarg` that is declared with none. `id` is unlike every other. */
  special: (type: "method" | "calldataarg", name: string, id: string) => Value;
  call: (call: ContractCall) => Promise<CallOutcome>;
  /** `==` on what is not plain data, and `in`. */
  compare: (operator: "==" | "in", left: Value, right: Value) => Term;
  /** The part of a snapshot that is one contract's storage, or the balances. */
  partOf: (world: World, part: Value) => Value;
  havoc: (object: Value, step: string | Value) => void;
  resetStorage: (contract: Value) => void;
  /** Which of the spec's own functions a call means, if the host knows better than their types. */
  calleeOf?: (call: Call) => Declared<Callable> | undefined;
  /** For a host that lets what has no meaning be anything at all. */
  shrug?: (problem: Unsupported) => Value;
}
