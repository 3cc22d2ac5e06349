import { calleeOf } from "../callees.js";
import { typeOf } from "../expression-types.js";
import { entryOf, type Entry } from "../flow/entries.js";
import type { CallStep } from "../flow/steps.js";
import { numberIn } from "../flow/values.js";
import { isSingle } from "../guards/state.js";
import { dispatch, heirsOf, isComplete } from "../inheritance.js";
import { UNKNOWN, declarationOf, type Type } from "../types.js";

/** The gas that comes with a payment, too little to write storage. */
const STIPEND = 2_300n;
const LAST_PRECOMPILE = 0x1ffn;

export function isAtMostStipend(gas: bigint | undefined): boolean {
  return gas !== undefined && gas <= STIPEND;
}

export function isPrecompile({ target }: CallStep): boolean {
  const address = numberIn(target);
  return address !== undefined && address <= LAST_PRECOMPILE;
}

export function targetTypeOf({ node }: CallStep): Type {
  const callee = node.type === "FunctionCall" ? calleeOf(node) : undefined;
  return callee?.kind === "external" ? typeOf(callee.target) : UNKNOWN;
}

/** What a call runs, when its target is kept as a contract whose code is in the program. */
export function implementationsOf(call: CallStep): Entry[] | undefined {
  const { declaration, target } = call;
  const contract = declarationOf(targetTypeOf(call), "contract");
  if (!contract || declaration?.kind !== "callable" || !isComplete(contract)) return undefined;
  if (target.kind !== "stored" || !isSingle(target.place)) return undefined;
  return heirsOf(contract).map((heir) => entryOf(dispatch(heir, declaration), heir));
}
