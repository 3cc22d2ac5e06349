import type { Change } from "../change/change.js";
import { gitFields } from "../change/git.js";
import type { CheckContext } from "../checks/check.js";
import { pathFilter } from "../checks/findings/settings.js";
import { HARDHAT_CONFIG } from "../checks/sides/hardhat.js";
import { affectsBuild, isInert } from "../checks/sides/relevance.js";
import { inheritedConfig } from "../config/inherit.js";
import { CONFIG_FILE } from "../config/load.js";
import type { Config } from "../config/schema.js";
import { FOUNDRY_CONFIG } from "../forge/manifest.js";
import type { Note } from "../report/schema.js";
import { Workspace, below } from "../solidity/project/workspace.js";
import { isUnder, joinPaths } from "../support/paths.js";
import { outermostConfig, reviewConfig, type ConfigChoice } from "./base-config.js";

/** A folder that is reviewed with one config and one build. */
export interface Project {
  project: string;
  config: Config;
  notes: Note[];
}

const PROJECT_FILE = /(^|\/)(foundry\.toml|hardhat\.config\.[cm]?[jt]s)$/;

/** The Foundry and Hardhat projects below `top` on either side, outermost first. Dependencies and fixtures are not. */
async function foldersBelow(change: Change, top: string): Promise<string[]> {
  const patterns = ["*foundry.toml", "*hardhat.config.*"];
  const tracked = await gitFields(change.repository, ["ls-files", "-z", "--", ...patterns], {
    env: { GIT_LITERAL_PATHSPECS: "0" },
  });
  const files = [...tracked, ...change.files.flatMap(({ path, basePath = path }) => [path, basePath])];
  const folders = new Set(
    files.filter((path) => PROJECT_FILE.test(path)).map((path) => joinPaths(path, "..")),
  );
  const workspaces = [change.base, change.head].map((tree) => new Workspace(tree));
  // Asked of the folder as an entry of its parent, so that its own settings have no say.
  const isOwn = (folder: string): boolean =>
    workspaces.some((workspace) => workspace.roleOf(top, folder) === "production");
  return [...folders].filter((folder) => folder !== top && isUnder(top, folder) && isOwn(folder)).sort();
}

const asGlob = (path: string): string => path.replaceAll(/[^\w/.-]/g, "\\$&");

/** `top`, and the projects below it. Each leaves the folders of those inside it to them. */
export async function projectsIn(
  change: Change,
  top: string,
  choice: ConfigChoice,
): Promise<[Project, ...Project[]]> {
  const outermost = { project: top, ...(await outermostConfig(change, top, choice)) };
  const projects: [Project, ...Project[]] = [outermost];
  for (const project of await foldersBelow(change, top)) {
    const outer = projects.findLast((each) => isUnder(each.project, project)) ?? outermost;
    const inherited = inheritedConfig(outer.config, outer.project, project, change.head);
    if (!inherited) continue;
    const hasOwn = [change.base, change.head].some((tree) => tree.read(joinPaths(project, CONFIG_FILE)));
    const own =
      hasOwn && choice.configFile === undefined
        ? await reviewConfig(change, project, choice, inherited)
        : undefined;
    projects.push({ project, config: inherited, notes: [], ...own });
  }
  for (const { project, config } of projects) {
    const inner = projects.filter((each) => each.project !== project && isUnder(project, each.project));
    config.exclude = [...config.exclude, ...inner.map((each) => asGlob(below(project, each.project)))];
  }
  return projects;
}

/** The projects that the change edits or that use what it edits. With none, the outermost says why. */
export async function touched([top, ...inner]: [CheckContext, ...CheckContext[]]): Promise<
  [CheckContext, ...CheckContext[]]
> {
  if (inner.length === 0) return [top];
  const { change, config, project } = top;
  const paths = change.files.flatMap(({ path, basePath = path }) => [path, basePath]);
  const owners = new Set(
    paths
      .filter((path) => !isInert(path) || path.endsWith(CONFIG_FILE))
      .map((path) => [top, ...inner].findLast((context) => isUnder(context.project, path))),
  );
  const hasBuild = change.head
    .list(project)
    .some(({ name }) => name === FOUNDRY_CONFIG || HARDHAT_CONFIG.test(name));
  const chosen: CheckContext[] = [];
  if (owners.has(top) || config.specs.results !== undefined || (hasBuild && (await usesChanged(top))))
    chosen.push(top);
  for (const context of inner)
    if (owners.has(context) || (await context.shared(affectsBuild))) chosen.push(context);
  const [first = top, ...others] = chosen;
  return [first, ...others];
}

/** Whether the project's own sources import a changed file from a project inside it. */
async function usesChanged(context: CheckContext): Promise<boolean> {
  const { change, config, project } = context;
  if (!(await context.shared(affectsBuild))) return false;
  const program = await context.shared((await import("../checks/programs.js")).headProgram);
  const isOwn = pathFilter({ ...config, include: [] }, project);
  return [...program.withImporters(change.files.map(({ path }) => path))].some(isOwn);
}
