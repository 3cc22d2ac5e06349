// From a build's artifacts to what a worker needs.
import { Interface, type JsonFragment } from "ethers/abi";
import { id } from "ethers/hash";
import type { CompiledContract } from "../../../forge/artifacts.js";
import type { Bytecode, Catalogue, CatalogueEntry } from "../../../forge/catalogue.js";
import { readImmutables } from "../../../forge/immutables.js";
import { readStorageLayout } from "../../../forge/storage-layout.js";
import { abiSignature } from "../../../solidity/abi.js";
import type { AbiParameter } from "../../../symbolic/abi.js";
import { hexOf } from "../../../symbolic/terms/word.js";
import type { Job, Version } from "../job.js";
import { needsWrapper, type Subject } from "../select/subject.js";
import { factsOf } from "./facts.js";
import { passesArguments } from "./derived.js";
import { Unwrappable } from "./namer.js";
import { WRAPPER } from "./wrapper.js";

/** The hash of the sources, which any edit changes. It is also inside the code that a factory deploys. */
const SOURCE_HASH = /(?<=a264697066735822)[0-9a-f]{68}|(?<=a265627a7a72315820)[0-9a-f]{64}/g;
const OWN_ADDRESS = /^730{40}/;

/** By name alone, so that a library is at one address on both sides even if its file moved. */
const libraryAddress = (library: string): bigint =>
  BigInt(id(library.slice(library.lastIndexOf(":") + 1)).slice(0, 42));

export const withoutSourceHash = (hex: string): string =>
  hex.replaceAll(SOURCE_HASH, (hash) => "0".repeat(hash.length));

function linked({ hex, links }: Bytecode): string {
  const code = Buffer.from(withoutSourceHash(hex), "hex");
  for (const [library, starts] of links)
    for (const start of starts) code.write(hexOf(libraryAddress(library), 20), start, "hex");
  return code.toString("hex");
}

export function librariesOf(entry: CatalogueEntry, catalogue: Catalogue): CatalogueEntry[] {
  const needed = new Set([...entry.runtime.links.keys(), ...entry.init.links.keys()]);
  const libraries: CatalogueEntry[] = [];
  for (const name of needed) {
    const library = catalogue.get(name);
    if (!library) throw new Unwrappable(`the library \`${name}\` was not built`);
    for (const further of library.runtime.links.keys()) needed.add(further);
    libraries.push(library);
  }
  return libraries;
}

function deployed(library: CatalogueEntry): Version["libraries"][number] {
  const address = libraryAddress(library.id);
  return { address, code: linked(library.runtime).replace(OWN_ADDRESS, `73${hexOf(address, 20)}`) };
}

function callOf(subject: Subject, abi: JsonFragment[]): { selector: string; inputs: Job["inputs"] } {
  const { entry } = subject;
  if (entry.kind === "contract") return { selector: "", inputs: "constructor" };
  if (entry.form === "receive" || entry.form === "fallback")
    return { selector: "", inputs: entry.form === "receive" ? [] : "fallback" };
  const wanted = needsWrapper(subject) ? WRAPPER : abiSignature(entry);
  if (subject.isAbsent) return { selector: id(wanted).slice(2, 10), inputs: [] };
  const fragment = wanted.includes("?") ? null : new Interface(abi).getFunction(wanted);
  if (!fragment) throw new Unwrappable(`the build has no function \`${wanted}\``);
  return {
    selector: fragment.selector.slice(2),
    inputs: (JSON.parse(fragment.format("json")) as { inputs: AbiParameter[] }).inputs,
  };
}

/** The wrapper's variables have names that cannot clash. A reader knows them by the function's own. */
function withOwnNames(abi: JsonFragment[], { entry }: Subject): JsonFragment[] {
  if (entry.kind !== "callable") return abi;
  const passed = entry.parameters.filter(({ location }) => location !== "storage");
  return abi.map((fragment) =>
    fragment.name === WRAPPER
      ? {
          ...fragment,
          inputs: fragment.inputs?.map((each, index) => ({ ...each, name: passed[index]?.name })),
          outputs: fragment.outputs?.map((each, index) => ({ ...each, name: entry.returns[index]?.name })),
        }
      : fragment,
  );
}

/** `bases` hold the syntax trees that name the contract's immutables. `children` are the ids of what it deploys. */
export function versionOf(
  subject: Subject,
  built: CompiledContract,
  bases: readonly CompiledContract[],
  children: readonly string[],
  catalogue: Catalogue,
): { version: Version; inputs: Job["inputs"] } {
  const entry = catalogue.get(built.id);
  if (!entry?.runtime.hex) throw new Unwrappable("the compiler gave no code for it");
  const { selector, inputs } = callOf(subject, entry.abi);
  const immutables = readImmutables(built, bases).map(({ declared, starts }) => {
    if (!declared) throw new Unwrappable("the compiler did not name its immutables");
    return { ...declared, starts };
  });
  const parameters = entry.abi.find(({ type }) => type === "constructor")?.inputs ?? [];
  const creation =
    !subject.contract || passesArguments(subject.contract)
      ? { code: linked(entry.init), inputs: parameters as AbiParameter[] }
      : undefined;
  if (inputs === "constructor" && !creation) throw new Unwrappable("its bases take too many arguments");
  const version = {
    name: inputs === "constructor" ? `new ${subject.entry.name}` : subject.entry.name,
    selector,
    isAbsent: subject.isAbsent ?? false,
    abi: withOwnNames(entry.abi, subject),
    code: linked(entry.runtime),
    creation,
    children: new Map(
      children.flatMap((child) => {
        const init = catalogue.get(child)?.init;
        return init ? [[child, linked(init)] as const] : [];
      }),
    ),
    libraries: librariesOf(entry, catalogue).map(deployed),
    immutables,
    layout: readStorageLayout(built),
    facts: factsOf(subject),
  };
  return { version, inputs };
}
