// Solidity that makes a contract of what has no bytecode of its own: an abstract contract, or an internal function.
import { constantValue } from "../../../solidity/constants.js";
import {
  contractAround,
  type Callable,
  type Contract,
  type Declaration,
  type Variable,
} from "../../../solidity/declarations.js";
import { functionsOf, linearize, sameSignature, stateVariablesOf } from "../../../solidity/inheritance.js";
import { fileOf, type SourceFile } from "../../../solidity/source-file.js";
import { declaredType, isReferenceType, type Type } from "../../../solidity/types.js";
import { UNIMPLEMENTED } from "../compare/obstacles.js";
import { usesAssembly } from "../select/footprint.js";
import { needsWrapper, type Subject } from "../select/subject.js";

export const HARNESS = "SolassayHarness";
export const WRAPPER = "solassayCall";

/** Its message says why a function cannot be wrapped. */
export class Unwrappable extends Error {}

/** Writes names so that they mean the same in another file, by importing each file under an alias. */
class Namer {
  readonly files: SourceFile[] = [];

  name(declaration: Declaration): string {
    const file = fileOf(declaration.node);
    if (!this.files.includes(file)) this.files.push(file);
    const owner = declaration.kind === "contract" ? undefined : contractAround(declaration.node);
    return [`File${this.files.indexOf(file)}`, owner?.name, declaration.name].filter(Boolean).join(".");
  }

  type(type: Type): string {
    switch (type.kind) {
      case "elementary":
        return type.name;
      case "declared":
        return this.name(type.declaration);
      case "mapping":
        return `mapping(${this.type(type.key)} => ${this.type(type.value)})`;
      case "array":
        return `${this.type(type.element)}[${type.length ? String(constantValue(type.length)) : ""}]`;
      default:
        throw new Unwrappable(
          `it takes or returns a ${type.kind === "function" ? "function" : "type that could not be found"}`,
        );
    }
  }

  /** A variable's type, with a location if it needs one. */
  typed(variable: Variable, location = variable.location): string {
    const { typeName } = variable.node;
    const isPayable = typeName?.type === "ElementaryTypeName" && typeName.stateMutability === "payable";
    const type = declaredType(variable);
    return isPayable
      ? "address payable"
      : this.type(type) + (location && isReferenceType(type) ? ` ${location}` : "");
  }
}

/** The harness is never deployed, so any arguments will do for the constructors that lack them. */
function construction(contract: Contract, namer: Namer): string[] {
  const bases = linearize(contract);
  const lastName = (path: string): string | undefined => path.split(".").at(-1);
  const given = bases.flatMap(({ node, callables }) => [
    ...node.baseContracts
      .filter((base) => base.arguments.length > 0)
      .map(({ baseName }) => lastName(baseName.namePath)),
    ...callables
      .filter(({ form }) => form === "constructor")
      .flatMap(({ modifiers }) => modifiers.map(({ name }) => lastName(name))),
  ]);
  const helpers: string[] = [];
  const invocations = bases.flatMap((base) => {
    const parameters = base.callables.find(({ form }) => form === "constructor")?.parameters ?? [];
    if (parameters.length === 0 || given.includes(base.name)) return [];
    const values = parameters.map((parameter) => {
      const name = `solassayDefault${helpers.length}`;
      helpers.push(`function ${name}() private pure returns (${namer.typed(parameter, "memory")} value) {}`);
      return `${name}()`;
    });
    return [`${namer.name(base)}(${values.join(", ")})`];
  });
  return invocations.length === 0 ? [] : [`constructor() ${invocations.join(" ")} {}`, ...helpers];
}

function stubs(contract: Contract, namer: Namer): string[] {
  const getters = stateVariablesOf(contract).map(({ name }) => name);
  return functionsOf(contract)
    .filter(({ body, name }) => !body && !getters.includes(name))
    .map((missing) => {
      const declarers = linearize(contract).filter(({ callables }) =>
        callables.some((each) => sameSignature(each, missing)),
      );
      const nearest = declarers.filter(
        (base) => !declarers.some((other) => other !== base && linearize(other).includes(base)),
      );
      const list = (variables: Variable[]): string =>
        variables.map((variable) => namer.typed(variable)).join(", ");
      const overrides = `override(${nearest.map((base) => namer.name(base)).join(", ")})`;
      const body = `assembly { mstore(0, ${UNIMPLEMENTED}) revert(0, 32) }`;
      if (missing.form === "modifier")
        return `modifier ${missing.name}(${list(missing.parameters)}) ${overrides} { if (gasleft() == 0) _; ${body} }`;
      const mutability = missing.mutability === "nonpayable" ? "" : ` ${missing.mutability}`;
      const results = missing.returns.length === 0 ? "" : ` returns (${list(missing.returns)})`;
      return `function ${missing.name}(${list(missing.parameters)}) ${missing.visibility}${mutability} ${overrides}${results} { ${body} }`;
    });
}

/** Assembly must leave the zero slot and the free-memory pointer as its callers need them. */
const MEMORY_CHECK = [
  "event LeavesMemoryUnsafe();",
  "function solassayCheckMemory() private {",
  "    bool isUnsafe;",
  "    /// @solidity memory-safe-assembly",
  "    assembly { isUnsafe := or(gt(mload(0x60), 0), gt(sub(mload(0x40), 0x80), 0xffffffff)) }",
  "    if (isUnsafe) emit LeavesMemoryUnsafe();",
  "}",
];

/** A storage argument is a variable of the harness. Memory arguments are returned too, since they can be changed. */
function wrapper(entry: Callable, subject: Subject, namer: Namer): string[] {
  const { contract, isPlain } = subject;
  const checksMemory = !isPlain && usesAssembly(subject);
  if (entry.returns.some(({ location }) => location === "storage"))
    throw new Unwrappable("it returns a storage pointer");
  const parameters = entry.parameters.map((variable, index) => {
    const isStored = variable.location === "storage";
    const ownsNoState = !contract || contract.form === "library";
    if (isStored && !ownsNoState) throw new Unwrappable("it takes a pointer into the contract's own storage");
    return {
      variable,
      isStored,
      name: isStored && variable.name !== "" ? variable.name : `solassay${index}`,
    };
  });
  const passed = parameters.filter(({ isStored }) => !isStored);
  const echoed = isPlain ? [] : passed.filter(({ variable }) => variable.location !== undefined);
  const results = [...entry.returns, ...echoed.map(({ variable }) => variable)].map(
    (variable, index) => `${namer.typed(variable, "memory")} result${index}`,
  );
  const callee = contract && contract.form !== "library" ? entry.name : namer.name(entry);
  const assigned =
    entry.returns.length === 0 ? "" : `(${entry.returns.map((_, index) => `result${index}`).join(", ")}) = `;
  const signature = `function ${WRAPPER}(${passed.map(({ variable, name }) => `${namer.typed(variable)} ${name}`).join(", ")})`;
  return [
    ...parameters
      .filter(({ isStored }) => isStored)
      .map(({ variable, name }) => `${namer.type(declaredType(variable))} ${name};`),
    `${signature} external${isPlain ? "" : " payable"}${results.length === 0 ? "" : ` returns (${results.join(", ")})`} {`,
    `    ${assigned}${callee}(${parameters.map(({ name }) => name).join(", ")});`,
    ...echoed.map(({ name }, index) => `    result${entry.returns.length + index} = ${name};`),
    ...(checksMemory ? ["    solassayCheckMemory();", "}", ...MEMORY_CHECK] : ["}"]),
  ];
}

/** Imports and a contract; undefined for a function that the project's own build already exposes. */
export function harnessFor(subject: Subject, importPath: (file: SourceFile) => string): string | undefined {
  const { contract, entry } = subject;
  const wraps = entry.kind === "callable" && needsWrapper(subject);
  if (!wraps && contract?.form !== "abstract") return undefined;
  const namer = new Namer();
  const parent = contract?.form === "library" ? undefined : contract;
  const heading = parent ? ` is ${namer.name(parent)}` : "";
  const members = [
    ...(parent ? [...construction(parent, namer), ...stubs(parent, namer)] : []),
    ...(wraps ? wrapper(entry, subject, namer) : []),
  ];
  const imports = namer.files.map(
    (file, index) => `import * as File${index} from ${JSON.stringify(importPath(file))};`,
  );
  return `${imports.join("\n")}\n\ncontract ${HARNESS}${heading} {\n${members.map((line) => `    ${line}\n`).join("")}}`;
}
