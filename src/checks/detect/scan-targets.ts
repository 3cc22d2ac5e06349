import { statSync } from "node:fs";
import { posix } from "node:path";
import type { Workspace } from "../../solidity/project/workspace.js";
import { UserError } from "../../support/errors.js";
import { isUnder, joinPaths, relativePath } from "../../support/paths.js";
import type { ScanRequest } from "../check.js";
import { includedHelpers, pathFilter } from "../findings/settings.js";
import type { Targets } from "./run-rules.js";

type Selection = Omit<ScanRequest, "fix">;

/** What else may inherit from a named path: the project around it, or failing that the files beside it. */
function neighboursOf(workspace: Workspace, path: string, isFolder: boolean): string[] {
  if (isFolder && workspace.layoutAt(path).isProject) return [];
  const owner = workspace.layoutsAround(path).find(({ isProject }) => isProject);
  // A folder above the root would list the same files again under other paths.
  if (owner && posix.basename(owner.root) !== "..") return workspace.filesIn(owner.root);
  const folder = joinPaths(path, "..");
  return (isFolder ? [] : workspace.tree.list(folder))
    .filter(({ name }) => name.endsWith(".sol"))
    .map(({ name }) => joinPaths(folder, name));
}

/**
 * The files that `scan` reports on, and those that it reads. A named path is judged from where it starts, so it is
 * reported even inside a dependency.
 */
export function scanTargets(
  workspace: Workspace,
  selection: Selection,
): { targets: Targets; read: string[] } {
  const { repository, project, paths, config } = selection;
  const [isAllowed, isAskedFor] = [pathFilter(config, project), includedHelpers(config, project, workspace)];
  const [production, test, read] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const given of paths.length > 0 ? paths : [joinPaths(repository, project)]) {
    const path = relativePath(repository, given);
    const entry = statSync(given, { throwIfNoEntry: false });
    if (!entry) throw new UserError(`${path} does not exist.`);
    const isFolder = entry.isDirectory();
    if (!isFolder && !/\.(sol|spec|conf)$/i.test(path))
      throw new UserError(`${path} is not a Solidity file.`);
    const files = isFolder ? workspace.filesIn(path) : [path].filter((each) => /\.sol$/i.test(each));
    // The globs describe the project's own code, and say nothing about a folder that they leave out whole.
    const allowed = files.filter(isAllowed);
    for (const file of allowed.length > 0 || path === project ? allowed : files) {
      const isTest = isFolder
        ? workspace.roleOf(path, file) === "test" && !isAskedFor(file)
        : file.endsWith(".t.sol");
      if (!isTest) production.add(file);
      if (isTest || (isUnder(project, file) && workspace.roleOf(project, file) === "test")) test.add(file);
    }
    const neighbours = paths.length > 0 && files.length > 0 ? neighboursOf(workspace, path, isFolder) : [];
    for (const file of [...files, ...neighbours]) read.add(file);
  }
  return { targets: { production: [...production], test: [...test] }, read: [...read] };
}
