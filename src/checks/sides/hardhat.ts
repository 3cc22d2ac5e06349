import { delimiter, dirname } from "node:path";
import { foldersUpFrom, readManifest, wantedPackages } from "../../change/scratch/lockfiles.js";
import { isFoundryProject } from "../../forge/manifest.js";
import { Workspace } from "../../solidity/project/workspace.js";
import { untrustedEnvironment } from "../../support/environment.js";
import { UserError } from "../../support/errors.js";
import type { FileTree } from "../../support/file-tree.js";
import { joinPaths } from "../../support/paths.js";
import { run } from "../../support/process.js";
import type { CheckContext } from "../check.js";

export const HARDHAT_CONFIG = /^hardhat\.config\.[cm]?[jt]s$/;

/** The name of the project's Hardhat config, if it has one. */
export function hardhatConfig(tree: FileTree, project: string): string | undefined {
  return tree.list(project).find(({ name }) => HARDHAT_CONFIG.test(name))?.name;
}

export function isHardhat3(tree: FileTree, project: string): boolean {
  if (hardhatConfig(tree, project) === undefined) return false;
  const [installed] = foldersUpFrom(project).flatMap(
    (folder) => readManifest(tree, joinPaths(folder, "node_modules/hardhat"))?.version ?? [],
  );
  const version = installed ?? wantedPackages(tree, project).get("hardhat") ?? "";
  return Number(/\d+/.exec(version)?.[0]) >= 3;
}

/** Whether Hardhat runs the project's tests. Beside Foundry it does only where Forge would find none. */
export function isTestedByHardhat({ change, project }: CheckContext): boolean {
  if (hardhatConfig(change.head, project) === undefined) return false;
  return [change.head, change.base].every((tree) => {
    if (!isFoundryProject(tree, project)) return true;
    const holdsTests = (path: string): boolean =>
      /\bfunction\s+(test|invariant)/.test(String(tree.read(path)));
    const workspace = new Workspace(tree);
    return !workspace
      .filesIn(project)
      .some((path) => workspace.roleOf(project, path) === "test" && holdsTests(path));
  });
}

const runsHardhat3 = (version: string): boolean => Number(/\d+/.exec(version)?.[0]) >= 22;

/**
 * The environment for the project's scripts and for installing its packages. Hardhat 3 needs Node 22, and npm
 * leaves out its native part on an older one. A runner's default Node may be older, while the Action's is not.
 */
export async function scriptEnvironment({ change, project }: CheckContext): Promise<NodeJS.ProcessEnv> {
  const env = untrustedEnvironment();
  const own = dirname(process.execPath);
  const usual = { ...env, PATH: [env.PATH ?? [], own].flat().join(delimiter) };
  if (!isHardhat3(change.head, project)) return usual;
  const onPath = (await run("node", ["--version"], { cwd: own, env: usual })).stdout.toString().trim();
  if (runsHardhat3(onPath)) return usual;
  if (runsHardhat3(process.version)) return { ...env, PATH: [own, env.PATH ?? []].flat().join(delimiter) };
  throw new UserError(`Hardhat 3 needs Node 22 or later, and the \`node\` on the PATH is ${onPath}.`);
}
