// Solidity that makes a contract of what has no bytecode of its own: an abstract contract, or an internal function.
import type { Callable } from "../../../solidity/declarations.js";
import type { SourceFile } from "../../../solidity/source-file.js";
import { declaredType } from "../../../solidity/types.js";
import { usesAssembly } from "../select/footprint.js";
import { needsWrapper, type Subject } from "../select/subject.js";
import { construction, stubs } from "./heir.js";
import { Namer, Unwrappable } from "./namer.js";

export const HARNESS = "SolassayHarness";
export const WRAPPER = "solassayCall";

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
