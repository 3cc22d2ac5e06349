import { statSync } from "node:fs";
import { Workspace } from "../../solidity/project/workspace.js";
import { diskTree, type FileTree } from "../../support/file-tree.js";
import { joinPaths, relativePath } from "../../support/paths.js";
import type { CheckContext, ScanRequest } from "../check.js";
import { pathFilter } from "../findings/settings.js";
import { profileOf } from "../programs.js";

/** The files that may be Certora's. Their content decides. */
const CERTORA_FILE = /\.(spec|conf)$/i;

export interface Found {
  workspace: Workspace;
  paths: string[];
}

export function findOnBothSides({ change, config, project }: CheckContext): { base: Found; head: Found } {
  const find = (tree: FileTree): Found => {
    const workspace = new Workspace(tree, { profile: profileOf(config) });
    return { workspace, paths: workspace.filesIn(project, CERTORA_FILE) };
  };
  const head = find(change.head);
  const hasLostAny = change.files.some(({ basePath = "" }) => CERTORA_FILE.test(basePath));
  return { head, base: head.paths.length > 0 || hasLostAny ? find(change.base) : head };
}

/** Where the confs and the Solidity for a path are: the project around it, or failing that the folder of `certora`. */
function surroundings(workspace: Workspace, folder: string): string {
  const layouts = workspace
    .layoutsAround(joinPaths(folder, "any"))
    .filter(({ root }) => !root.endsWith(".."));
  const owner = layouts.find(({ isProject }) => isProject)?.root;
  return owner ?? /^(.*?)(?:^|\/)certora(?:\/|$)/.exec(folder)?.[1] ?? folder;
}

/** `targets` are reported on, and the rest of `paths` is read for context, as is the Solidity in `roots`. */
export function findForScan({
  repository,
  project,
  paths,
  config,
}: ScanRequest): Found & { targets: string[]; roots: string[] } {
  const workspace = new Workspace(diskTree(repository), {
    profile: profileOf(config),
    levelsAbove: repository.split(/[\\/]/).length - 1,
  });
  const [targets, roots] = [new Set<string>(), new Set<string>()];
  for (const given of paths.length > 0 ? paths : [joinPaths(repository, project)]) {
    const path = relativePath(repository, given);
    const isFolder = statSync(given, { throwIfNoEntry: false })?.isDirectory() ?? false;
    const files = isFolder
      ? workspace.filesIn(path, CERTORA_FILE)
      : [path].filter((each) => CERTORA_FILE.test(each));
    const allowed = files.filter(pathFilter(config, project));
    for (const file of allowed.length > 0 || paths.length === 0 ? allowed : files) targets.add(file);
    if (files.length > 0) roots.add(surroundings(workspace, isFolder ? path : joinPaths(path, "..")));
  }
  const around = [...roots].flatMap((root) => workspace.filesIn(root, CERTORA_FILE));
  return {
    workspace,
    paths: [...new Set([...targets, ...around])],
    targets: [...targets],
    roots: [...roots],
  };
}
