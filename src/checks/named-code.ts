import type { CatalogueEntry } from "../forge/catalogue.js";
import { abiSignature } from "../solidity/abi.js";
import {
  contractAround,
  contractsIn,
  type Callable,
  type Contract,
  type Declaration,
} from "../solidity/declarations.js";
import { entryPointsOf, functionsOf } from "../solidity/inheritance.js";
import type { Program } from "../solidity/program.js";
import { fileOf } from "../solidity/source-file.js";
import { splitId } from "./ids.js";

export function idOf(declaration: Declaration): string {
  const file = fileOf(declaration.node).path;
  if (declaration.kind === "contract") return `${file}:${declaration.name}`;
  return `${file}:${contractAround(declaration.node)?.name ?? ""}:${abiSignature(declaration)}`;
}

export function contractNamed(program: Program, id: string): Contract | undefined {
  const { file, contract } = splitId(id);
  const source = program.files.get(file);
  return source && contractsIn(source).find(({ name }) => name === contract);
}

/** A library's selectors spell storage parameters in their own way, so the name alone may have to do. */
export function entryPointNamed(contract: Contract, signature: string): Callable | undefined {
  const namesakes = entryPointsOf(contract).filter(({ name }) => signature.startsWith(`${name}(`));
  return namesakes.find((callable) => abiSignature(callable) === signature) ?? namesakes[0];
}

export const [CONSTRUCTOR, FALLBACK, RECEIVE] = ["constructor()", "fallback()", "receive()"];

export function signatureFor({ signatures, abi }: CatalogueEntry, selector: string): string {
  const receives = selector === "" && abi.some(({ type }) => type === "receive");
  return signatures.get(selector) ?? (receives ? RECEIVE : FALLBACK);
}

/** The functions that a call with this signature starts in. None, for a variable's getter. */
export function callablesFor(contract: Contract, signature: string): Callable[] {
  if (signature === CONSTRUCTOR) return functionsOf(contract).filter(({ form }) => form === "constructor");
  if (signature === FALLBACK || signature === RECEIVE)
    return entryPointsOf(contract).filter(({ form }) => signature === `${form}()`);
  return [entryPointNamed(contract, signature)].filter((callable) => callable !== undefined);
}
