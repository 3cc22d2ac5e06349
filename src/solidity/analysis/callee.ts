import { enclosing, isWithin, parentOf, type Node } from "../ast.js";
import type { Contract } from "../declarations.js";
import { entryOf, type Entry } from "../flow/entries.js";
import { partsOf } from "../flow/inspect.js";
import { isSingle } from "../flow/places.js";
import type { CallStep } from "../flow/steps.js";
import { isEnvironment, numberIn } from "../flow/values.js";
import { effectsIn } from "../guards/switches.js";
import { implementersOf, targetTypesOf } from "../implementers.js";
import { entryPointsOf, functionsOf } from "../inheritance.js";
import { membersNamed } from "../names.js";
import { declarationOf } from "../types.js";
import { usesOf } from "../uses.js";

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

/** The functions that a call runs if its target is one of the project's contracts. Undefined when it holds none. */
export function implementationsOf({ node }: CallStep): Entry[] | undefined {
  const found = implementersOf(node);
  if (found.length === 0) return undefined;
  return found.flatMap(({ contract, member }) =>
    member.kind === "callable" ? entryOf(member, contract) : [],
  );
}

/** Whether a call leaves no mark but a log, by its declaration or by all of its implementations. */
export function changesNothing(call: CallStep): boolean {
  if (call.method === "staticcall") return true;
  return (
    !call.ether &&
    !isEnvironment(call.target, "this") &&
    implementationsOf(call)?.every(({ flow }) => effectsIn(flow).length === 0) === true
  );
}

/** The name of the function that a call asks for, where the source spells it. */
export function functionNamesIn({ name, arguments: given }: CallStep): string[] {
  if (name !== undefined) return [name];
  return partsOf(...given).flatMap((part) => {
    const selector =
      part.kind === "operation" && part.operator.startsWith("abi.encode") ? part.operands[0] : undefined;
    return selector?.kind === "literal" ? selector.text.replace(/\(.*/, "") : [];
  });
}

/** The entry points that a contract's call to itself names. */
export function ownFunctionsCalledBy(contract: Contract, call: CallStep): Entry[] {
  const names = isEnvironment(call.target, "this") ? functionNamesIn(call) : [];
  return entryPointsOf(contract).flatMap((callable) =>
    names.includes(callable.name) ? entryOf(callable, contract) : [],
  );
}

/** Wrapped Ether is known by its payable `deposit` and its `withdraw`. It reverts on failure and calls nobody. */
export function isWrappedEther({ node, target }: CallStep): boolean {
  const wraps = (contract: Contract): boolean =>
    functionsOf(contract).some(
      ({ name, mutability, parameters }) =>
        name === "deposit" && mutability === "payable" && parameters.length === 0,
    ) && membersNamed(contract, "withdraw").length > 0;
  const isWrapper = (call: Node): boolean =>
    targetTypesOf(call)
      .flatMap((type) => declarationOf(type, "contract") ?? [])
      .some(wraps);
  if (isWrapper(node)) return true;
  const variable = target.kind === "stored" && isSingle(target.place) ? target.place.variable : undefined;
  return (
    variable?.form === "state" &&
    usesOf(variable).some((use) => {
      const cast = parentOf(use.node);
      const call = cast?.type === "FunctionCall" ? enclosing(cast, "FunctionCall") : undefined;
      return call !== undefined && isWithin(use.node, call.expression) && isWrapper(call);
    })
  );
}
