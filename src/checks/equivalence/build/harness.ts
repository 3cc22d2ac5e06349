// Solidity that makes a contract of what has no bytecode of its own: an abstract contract, or an internal function.
import { stringLiteral } from "../../../forge/solidity/source.js";
import type { SourceFile } from "../../../solidity/source-file.js";
import { needsWrapper, type Subject } from "../select/subject.js";
import { construction, stubs } from "./derived.js";
import { Namer } from "./namer.js";
import { wrapper } from "./wrapper.js";

export const HARNESS = "SolassayHarness";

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
    (file, index) => `import * as File${index} from ${stringLiteral(importPath(file))};`,
  );
  return `${imports.join("\n")}\n\ncontract ${HARNESS}${heading} {\n${members.map((line) => `    ${line}\n`).join("")}}`;
}
