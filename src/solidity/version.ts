import minVersion from "semver/ranges/min-version.js";
import validRange from "semver/ranges/valid.js";
import satisfies from "semver/functions/satisfies.js";
import { memoize } from "./memo.js";
import type { SourceFile } from "./source-file.js";

const answers = new Map<string, unknown>();

/** A project has few distinct pragmas, and semver is slow to parse one. */
function remembered<T>(question: string, answer: () => T): T {
  if (!answers.has(question)) answers.set(question, answer());
  return answers.get(question) as T;
}

const pragmaRange = memoize((file: SourceFile) => {
  const pragmas = file.tree.children.filter((node) => node.type === "PragmaDirective");
  const written = pragmas.find(({ name }) => name === "solidity")?.value;
  return written === undefined
    ? null
    : remembered(written, () => validRange(written.replace(/(\d)([<>^~])/g, "$1 $2")));
});

const pinnedCompiler = memoize((file: SourceFile) => {
  const layouts = file.program.workspace.layoutsAround(file.path);
  const pinned = /\d+\.\d+\.\d+/.exec(layouts.find(({ isProject }) => isProject)?.compiler ?? "")?.[0];
  return pinned !== undefined && satisfies(pinned, pragmaRange(file) ?? "*") ? pinned : undefined;
});

/** The versions that the file may be compiled with: the project's pinned one, or else its pragma's. */
function compilerRange(file: SourceFile): string {
  return pinnedCompiler(file) ?? pragmaRange(file) ?? ">=0.8.22";
}

/** Whether every compiler that may build the file is at least this version. */
export function compilesOnlyFrom(file: SourceFile, version: string): boolean {
  const range = compilerRange(file);
  return remembered(`only ${version} ${range}`, () => (minVersion(range)?.compare(version) ?? 0) >= 0);
}

/** Whether some compiler that may build the file is at least this version. */
export function mayCompileFrom(file: SourceFile, version: string): boolean {
  const range = compilerRange(file);
  return remembered(`may ${version} ${range}`, () =>
    range.split("||").some((part) => minVersion(`${part} >=${version}`) !== null),
  );
}
