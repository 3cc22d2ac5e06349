import { delimiter, dirname } from "node:path";
import coerce from "semver/functions/coerce.js";
import valid from "semver/functions/valid.js";
import { wantedPackages } from "../../change/scratch/lockfiles.js";
import { readManifest } from "../../change/scratch/npm-manifest.js";
import { isFoundryProject } from "../../forge/manifest.js";
import { Workspace } from "../../solidity/project/workspace.js";
import { untrustedEnvironment } from "../../support/environment.js";
import { UserError } from "../../support/errors.js";
import type { FileTree } from "../../support/file-tree.js";
import { joinPaths, foldersUpFrom } from "../../support/paths.js";
import { run } from "../../support/process.js";
import type { CheckContext } from "../check.js";

export const HARDHAT_CONFIG = /^hardhat\.config\.[cm]?[jt]s$/;

/** The name of the project's Hardhat config, if it has one. */
export function hardhatConfig(tree: FileTree, project: string): string | undefined {
  return tree.list(project).find(({ name }) => HARDHAT_CONFIG.test(name))?.name;
}

/** The locked version, or else the installed one, or else the least that package.json allows. */
export function hardhatVersion(tree: FileTree, project: string): string | undefined {
  if (hardhatConfig(tree, project) === undefined) return undefined;
  const wanted = wantedPackages(tree, project).get("hardhat") ?? "";
  const [installed] = foldersUpFrom(project).flatMap(
    (folder) => readManifest(tree, joinPaths(folder, "node_modules/hardhat"))?.version ?? [],
  );
  return valid(wanted) ?? installed ?? coerce(wanted)?.version;
}

export function isHardhat3(tree: FileTree, project: string): boolean {
  return Number.parseInt(hardhatVersion(tree, project) ?? "") >= 3;
}

const TEST_PATH = /(^|\/)(tests?|specs?|__tests__)\/|\.(test|spec)\.[cm]?[jt]s$/;
/** Tests often take their fixtures from these. With `gas.command` they may hold the command itself. */
const FIXTURE_PATH = /^\/?(deploy|ignition|scripts?|tasks|helpers|utils)\/.*\.[cm]?[jt]s$/;

/** Whether a file of the project, Solidity aside, is part of what the tests do. */
export function isTestScript({ config, project }: CheckContext, path: string): boolean {
  const inProject = path.slice(project.length);
  return TEST_PATH.test(inProject) || (config.gas.command === undefined && FIXTURE_PATH.test(inProject));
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
