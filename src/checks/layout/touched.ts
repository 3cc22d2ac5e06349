import type { Contract } from "../../solidity/declarations.js";
import type { CheckContext } from "../check.js";
import { buildInputsChanged } from "../sides/relevance.js";
import { problemsUnder } from "./doubts.js";
import { digestOf } from "./model.js";
import type { Upgrade } from "./pair-contracts.js";
import { sourceStorage } from "./source-storage.js";

function changedPaths(context: CheckContext): Set<string> {
  return new Set(context.shared(buildInputsChanged).flatMap(({ path, basePath = path }) => [path, basePath]));
}

function editsOnlySolidity(context: CheckContext): boolean {
  return [...context.shared(changedPaths)].every((path) => path.endsWith(".sol"));
}

function filesUnder({ file }: Contract): string[] {
  return [...file.program.withImports([file.path])];
}

function missingImports(contract: Contract): string[] {
  return filesUnder(contract)
    .flatMap((path) => contract.file.program.files.get(path)?.imports ?? [])
    .filter(({ path }) => path === undefined)
    .map(({ node }) => node.path);
}

/** Whether the change edits anything that the contract is built from. */
export function isTouched(context: CheckContext, { from, to }: Upgrade): boolean {
  const changed = context.shared(changedPaths);
  return !editsOnlySolidity(context) || [from, to].flatMap(filesUnder).some((path) => changed.has(path));
}

/** Whether the sources show that both sides declare the same storage, so that there is nothing to compile. */
export function declaresSameStorage(context: CheckContext, { from, to }: Upgrade): boolean {
  const [before, after] = [sourceStorage(from), sourceStorage(to)];
  const changed = context.shared(changedPaths);
  if ([from, to].flatMap(problemsUnder).some(({ path }) => changed.has(path))) return false;
  if (digestOf(before) !== digestOf(after)) return false;
  if (after.unknowns.length === 0) return true;
  // What is not installed is the same on both sides, as long as both ask for the same files.
  const stillMissing = missingImports(to);
  return editsOnlySolidity(context) && missingImports(from).every((path) => stillMissing.includes(path));
}

/** Whether the change edits a build input that is not among the parsed sources. */
export function editsUnseenFiles(context: CheckContext, { from, to }: Upgrade): boolean {
  const isParsed = (path: string): boolean => [from, to].some(({ file }) => file.program.files.has(path));
  return ![...context.shared(changedPaths)].every(isParsed);
}
