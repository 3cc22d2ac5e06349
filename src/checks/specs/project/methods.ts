import type { MethodEntry, Parameter } from "../../../cvl/ast.js";
import { abiType, getterShape, typeKey } from "../../../solidity/abi.js";
import {
  callablesIn,
  contractAround,
  type Callable,
  type Contract,
  type Variable,
} from "../../../solidity/declarations.js";
import { linearize, stateVariablesOf } from "../../../solidity/inheritance.js";
import { declarationOf, declaredType, fieldsOf, type Type } from "../../../solidity/types.js";
import { spellType } from "../../../cvl/project/type-names.js";

/** A function or a getter of a contract. */
interface Method {
  name: string;
  visibility: Callable["visibility"];
  parameters: Type[];
  /** More than one where CVL has several ways to write them. */
  results: Type[][];
}

function functionMethod({ name, visibility, parameters, returns }: Callable): Method {
  return { name, visibility, parameters: parameters.map(declaredType), results: [returns.map(declaredType)] };
}

function getterMethod(variable: Variable): Method {
  const { keys, value } = getterShape(variable);
  const struct = declarationOf(value, "struct");
  const fields =
    struct &&
    fieldsOf(struct)
      .map(declaredType)
      .filter(({ kind }) => kind !== "mapping" && kind !== "array");
  const visibility = variable.visibility === "public" ? "external" : variable.visibility;
  return {
    name: variable.name,
    visibility,
    parameters: keys,
    results: fields ? [fields, [value]] : [[value]],
  };
}

/** Whatever has this name in the contract, inherited or not, and the free functions that it may be using. */
export function methodsNamed(contract: Contract, name: string): Method[] {
  const { program, path } = contract.file;
  const free = [...program.withImports([path])]
    .flatMap((each) => program.files.get(each) ?? [])
    .flatMap(callablesIn)
    .filter((callable) => callable.name === name && contractAround(callable.node) === undefined);
  const own = linearize(contract)
    .flatMap(({ callables }) => callables)
    .filter((each) => each.name === name && each.form === "function");
  const getters = stateVariablesOf(contract).filter(
    (each) => each.name === name && each.visibility === "public",
  );
  return [...[...own, ...free].map(functionMethod), ...getters.map(getterMethod)];
}

function isSameType({ type }: Parameter, actual: Type): boolean {
  const written = spellType(type);
  const [declared, encoded] = [typeKey(actual), abiType(actual)];
  if (written === declared || written === encoded) return true;
  const innermost = (each: Type): Type => (each.kind === "array" ? innermost(each.element) : each);
  const isUnknown = ["unknown", "function"].includes(innermost(actual).kind) || written.includes("?");
  // A spec may name any contract or interface where the Solidity has another, or an address.
  const isContractName = type.kind === "named-type" && /^[A-Z]\w*$/.test(type.name);
  return isUnknown || (isContractName && encoded === "address");
}

function areSameTypes(written: readonly Parameter[], actual: readonly Type[]): boolean {
  return (
    written.length === actual.length &&
    written.every((each, index) => actual[index] && isSameType(each, actual[index]))
  );
}

export function takesSame({ pattern }: MethodEntry, method: Method): boolean {
  return areSameTypes(pattern.parameters ?? [], method.parameters);
}

/** An entry may leave its result out. */
function returnsSame({ returns }: MethodEntry, method: Method): boolean {
  return !returns || method.results.some((result) => areSameTypes(returns.values, result));
}

export function isVisible({ visibility }: MethodEntry, method: Method): boolean {
  if (visibility === undefined || method.visibility === "public") return true;
  return (visibility === "external") === (method.visibility === "external");
}

export function hasMethod(contract: Contract, entry: MethodEntry): boolean {
  return methodsNamed(contract, entry.pattern.method.name).some(
    (method) => takesSame(entry, method) && isVisible(entry, method) && returnsSame(entry, method),
  );
}

export function spellTypes(types: readonly Type[]): string {
  return types
    .map((type) =>
      abiType(type).startsWith("address") && !declarationOf(type, "value-type")
        ? abiType(type)
        : typeKey(type),
    )
    .join();
}
