// Between CVL's `env` and the engine's block and transaction.
import { ENV, type CvlType } from "../../../cvl/meaning/types.js";
import { VOID, scalar, termOf, unknownValue, type Struct, type Value } from "../../../cvl/meaning/values.js";
import type { Message } from "../../../symbolic/evm/state.js";
import { UNKNOWN_ENVIRONMENT, type Environment } from "../../../symbolic/evm/world.js";
import { atMost, lt } from "../../../symbolic/terms/compare.js";
import { wordOf } from "../../../symbolic/terms/integer.js";
import { and, ite } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { sub } from "../../../symbolic/terms/sum.js";
import { ZERO, constant, symbol } from "../../../symbolic/terms/term.js";

const FIELDS = {
  "block.timestamp": "timestamp",
  "block.number": "number",
  "block.basefee": "baseFee",
  "block.blobbasefee": "blobBaseFee",
  "block.coinbase": "coinbase",
  "block.difficulty": "prevrandao",
  "block.gaslimit": "gasLimit",
  "tx.origin": "origin",
} as const;

export const isEnv = (value: Value | undefined): value is Struct =>
  value?.kind === "struct" && value.type.name === ENV.name;

/** For a call that is given none. */
export const anyEnv = (): Struct => unknownValue(ENV, "envfree") as Struct;

/** `path` is such as `msg.sender`. */
export function fieldIn(env: Struct, path: string): Term {
  const found = path
    .split(".")
    .reduce<Value>((value, name) => (value.kind === "struct" && value.fields.get(name)) || VOID, env);
  return wordOf(termOf(found));
}

const HASHES_KEPT = constant(256);

const isRecent = (block: Term, current: Term): Term =>
  and(lt(block, current), atMost(sub(current, block), HASHES_KEPT));

export function environmentOf(env: Struct): Environment {
  const own = Object.fromEntries(Object.entries(FIELDS).map(([path, key]) => [key, fieldIn(env, path)]));
  // An `env` has no field for these, so each has its own.
  const transaction = `in the transaction of ${fieldIn(env, "tx.origin").id}`;
  return {
    ...UNKNOWN_ENVIRONMENT,
    ...own,
    gasPrice: symbol(`gas price ${transaction}`),
    blobHash: (index) => symbol(`blobhash ${transaction}`, 256, [index]),
    blockHash: (number) =>
      ite(isRecent(number, fieldIn(env, "block.number")), symbol("blockhash", 256, [number]), ZERO),
  };
}

export function envOf(environment: Environment, { from, value }: Pick<Message, "from" | "value">): Value {
  const terms = new Map([
    ...Object.entries(FIELDS).map(([path, key]) => [path, environment[key]] as const),
    ["msg.sender", from],
    ["msg.value", value],
  ]);
  const build = (type: CvlType, path: string): Value => {
    if (type.kind !== "struct")
      return scalar(terms.get(path.slice(1)) ?? ZERO, type.kind === "scalar" ? type : undefined);
    return {
      kind: "struct",
      type,
      fields: new Map(type.fields.map(([name, field]) => [name, build(field, `${path}.${name}`)])),
    };
  };
  return build(ENV, "");
}
