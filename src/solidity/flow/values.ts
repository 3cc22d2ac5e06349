import { fold } from "../constants.js";
import type { Callable, Variable } from "../declarations.js";
import type { Place } from "./places.js";
import type { CallStep, Loop, Step } from "./steps.js";

/** What a value can be computed from. A value's `sources` is a union of these. */
export const Source = {
  /** Chosen by whoever calls. */
  input: 1,
  sender: 2,
  origin: 4,
  msgValue: 8,
  storage: 16,
  /** Whether an external call succeeded. */
  outcome: 32,
  returned: 64,
  gas: 128,
  /** The time, number, hash or randomness of a block. */
  block: 256,
  hash: 512,
  /** The result of `ecrecover`. */
  signer: 1024,
  /** Differs between the turns of a loop. */
  loop: 2048,
  /** Differs between paths. */
  path: 4096,
  /** Comes from code that is missing or was not followed. */
  unknown: 8192,
} as const;

/**
 * What an expression comes to, in terms of what a function is given. Locals, parameters of internal
 * functions and conversions leave no trace, and Solidity and assembly use the same operators.
 */
export type Value = { sources: number } & (
  | { kind: "constant"; value: bigint }
  /** A string, a type, or the name of an external function. */
  | { kind: "literal"; text: string }
  | { kind: "function"; callable: Callable }
  | { kind: "input"; variable: Variable }
  /** Such as `msg.sender`, `this` or `block.timestamp`. */
  | { kind: "environment"; name: string }
  | { kind: "gas"; at: Step }
  | { kind: "pointer"; place: Place }
  /** `at` is undefined for an immutable. */
  | { kind: "stored"; place: Place; at: Step | undefined }
  /** The operator may also be a built-in function, `.member`, `[]`, `tuple`, or `with member` for an edited struct. */
  | { kind: "operation"; operator: string; operands: readonly Value[] }
  /** One operand for each step that leads to `at`. */
  | { kind: "merge"; at: Step; operands: readonly Value[] }
  /** A local that a loop changes: its first value, then its value after a turn. */
  | { kind: "varying"; loop: Loop; operands: Value[] }
  | { kind: "outcome" | "returned"; call: CallStep }
);

export type ValueOf<K extends Value["kind"]> = Value & { kind: K };

export function constant(value: bigint): Value {
  return { kind: "constant", sources: 0, value };
}

export const FALSE = constant(0n);
export const TRUE = constant(1n);

export function literal(text: string): Value {
  return { kind: "literal", sources: 0, text };
}

const ENVIRONMENT_SOURCES = new Map<string, number>([
  ["msg.sender", Source.sender],
  ["tx.origin", Source.origin],
  ["msg.value", Source.msgValue],
  ["msg.data", Source.input],
  ["msg.sig", Source.input],
  ...["timestamp", "number", "difficulty", "prevrandao", "coinbase"].map(
    (name) => [`block.${name}`, Source.block] as const,
  ),
]);

export function environment(name: string): Value {
  return { kind: "environment", sources: ENVIRONMENT_SOURCES.get(name) ?? 0, name };
}

export function isEnvironment(value: Value | undefined, name: string): boolean {
  return value?.kind === "environment" && value.name === name;
}

export function numberIn(value: Value | undefined): bigint | undefined {
  return value?.kind === "constant" ? value.value : undefined;
}

export function sourcesOf(values: readonly Value[]): number {
  let sources = 0;
  for (const value of values) sources |= value.sources;
  return sources;
}

export function comesFrom(value: Value | undefined, sources: number): boolean {
  // A plugin's misspelt `Source.x` would otherwise match nothing, in silence.
  if (!Number.isInteger(sources))
    throw new TypeError(`comesFrom takes members of Source: ${Object.keys(Source).join(", ")}`);
  return value !== undefined && (value.sources & sources) !== 0;
}

export function operation(operator: string, operands: readonly Value[], extraSources = 0): Value {
  const sources = sourcesOf(operands) | extraSources;
  const folded = operands[0]?.kind === "constant" ? fold(operator, operands.map(numberIn)) : undefined;
  return folded === undefined ? { kind: "operation", sources, operator, operands } : constant(folded);
}

export function unknown(operands: readonly Value[] = []): Value {
  return operation("unknown", operands, Source.unknown);
}

export function isOperation<O extends string>(
  value: Value | undefined,
  ...operators: O[]
): value is ValueOf<"operation"> & { operator: O } {
  return value?.kind === "operation" && operators.includes(value.operator as O);
}

/** A member of a struct in memory or calldata, seeing through the edits made to it. */
export function memberOf(base: Value, name: string): Value {
  const wholes = new Set([base]);
  const found = new Set<Value>();
  for (const whole of wholes) {
    // While a loop is being followed, what its later statements will change is not yet known.
    const isChoice = whole.kind === "merge" || (whole.kind === "varying" && whole.operands.length > 1);
    if (isChoice) for (const operand of whole.operands) wholes.add(operand);
    else if (whole.kind !== "operation" || !whole.operator.startsWith("with "))
      found.add(whole === FALSE ? whole : operation(`.${name}`, [whole]));
    else if (whole.operator === `with ${name}`) found.add(whole.operands[1] ?? FALSE);
    else wholes.add(whole.operands[0] ?? FALSE);
    if (found.size > 1) return operation(`.${name}`, [base]);
  }
  const [only = FALSE] = found;
  return only;
}

export function partOf(tuple: Value, index: number): Value {
  if (tuple.kind === "merge") {
    const operands = tuple.operands.map((each) => partOf(each, index));
    return { ...tuple, sources: sourcesOf(operands) | Source.path, operands };
  }
  return isOperation(tuple, "tuple") ? (tuple.operands[index] ?? FALSE) : operation(`#${index}`, [tuple]);
}
