import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { followLinks, installPackages, withInstallation } from "../../change/scratch/install.js";
import { readManifest } from "../../change/scratch/npm-manifest.js";
import { installersIn } from "../../change/scratch/package-managers.js";
import type { Installation } from "../../change/scratch/working-copy.js";
import { importCandidates, specifiersIn } from "../../solidity/project/imports.js";
import { Workspace } from "../../solidity/project/workspace.js";
import { UserError } from "../../support/errors.js";
import type { FileTree } from "../../support/file-tree.js";
import { groupBy } from "../../support/group.js";
import { joinPaths, relativePath, foldersUpFrom } from "../../support/paths.js";
import type { CheckContext } from "../check.js";
import { isTestedByHardhat, scriptEnvironment } from "./hardhat.js";
import { copyPlan, type SideName } from "./plan.js";

interface Dependency {
  name: string;
  spec: string;
  /** Where its package.json is. */
  folder: string;
}

/** What was done about the npm packages that a side needs and the working tree lacks. */
interface Packages {
  installations: Installation[];
  problems: string[];
}

const RUNS_NODE = /"(node|npm|npx|yarn|pnpm|bunx?|tsx|ts-node)"/;
const NAMED_IN_PROBLEM = 5;

function declared(tree: FileTree, project: string): Dependency[] {
  return foldersUpFrom(project).flatMap((folder) => {
    try {
      const manifest = readManifest(tree, folder);
      const specs = { ...manifest?.devDependencies, ...manifest?.dependencies };
      return Object.entries(specs).map(([name, spec]) => ({ name, spec, folder }));
    } catch (error) {
      // The build may not need it at all.
      if (error instanceof UserError) return [];
      throw error;
    }
  });
}

/** Most Foundry projects have a package.json only for their linters, which are not worth installing. */
function needed(context: CheckContext, tree: FileTree, absent: Dependency[]): Dependency[] {
  const { config, project } = context;
  const workspace = new Workspace(tree, { profile: config.gas.profile });
  const sources = workspace.filesIn(project).map((path) => ({ path, text: String(tree.read(path)) }));
  const unresolved = sources.flatMap(({ path, text }) =>
    specifiersIn(text).flatMap((specifier) => {
      const candidates: string[] = [];
      for (const candidate of importCandidates(workspace, path, specifier)) {
        if (tree.read(candidate)) return [];
        candidates.push(candidate);
      }
      return candidates;
    }),
  );
  const remapped = workspace.layoutAt(project).remappings.map(({ target }) => `${target}/`);
  const imported = absent.filter(({ name }) =>
    [...unresolved, ...remapped].some((path) => path.includes(`node_modules/${name}/`)),
  );
  if (imported.length > 0) return imported;
  const runsScripts =
    (config.gas.command ?? config.mutation.command) !== undefined ||
    isTestedByHardhat(context) ||
    sources.some(({ text }) => /\b(try)?ffi\s*\(/i.test(text) && RUNS_NODE.test(text));
  // A package may also come as a dependency of one that is declared.
  const importsOthers = unresolved.some((path) => /node_modules\/@/.test(path));
  const nearest = declared(tree, project)[0]?.folder;
  return runsScripts || importsOthers
    ? absent.filter(({ name, folder }) => folder === nearest || name === "hardhat")
    : [];
}

function notInstalled(lacking: Dependency[]): string {
  const names = lacking.slice(0, NAMED_IN_PROBLEM).map(({ name }) => `\`${name}\``);
  const others = lacking.length > names.length ? ` and ${lacking.length - names.length} more` : "";
  const manifest = joinPaths(lacking[0]?.folder ?? "", "package.json");
  return `${names.join(", ")}${others} from \`${manifest}\` ${lacking.length === 1 ? "is" : "are"} not installed`;
}

async function provide(context: CheckContext, side: SideName): Promise<Packages> {
  const { change, config, project, progress } = context;
  const tree = change[side];
  const isInstalled = ({ name }: Dependency): boolean =>
    foldersUpFrom(project).some((folder) =>
      existsSync(join(change.repository, folder, "node_modules", name)),
    );
  const absent = declared(tree, project).filter((dependency) => !isInstalled(dependency));
  const lacking = absent.length === 0 ? [] : needed(context, tree, absent);
  const lockFolder = ({ folder }: Dependency): string | undefined =>
    foldersUpFrom(folder).find((each) => installersIn(tree, each).length > 0);

  const packages: Packages = { installations: [], problems: [] };
  for (const [folder, group] of groupBy(lacking, lockFolder)) {
    if (folder === undefined) {
      // Without a lockfile, a package that the change itself adds, bumps or drops is still fetched for each side.
      const other = declared(change[side === "base" ? "head" : "base"], project);
      const kept = group.filter(({ name, spec }) =>
        other.some((each) => each.name === name && each.spec === spec),
      );
      const advice = "Run `npm install` before Solassay, or commit a lockfile for it to install from.";
      if (kept.length > 0) packages.problems.push(`${notInstalled(kept)}. ${advice}`);
      continue;
    }
    const installers = installersIn(tree, folder);
    try {
      const env = await context.shared(scriptEnvironment);
      const request = { folder, installers, env, timeoutSeconds: config.gas.timeout, progress };
      packages.installations.push(await installPackages(change, copyPlan(context, side), request));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      packages.problems.push(
        `${notInstalled(group)}. Run \`${installers[0]?.advice ?? ""}\` before Solassay.\n${error.message}`,
      );
    }
  }
  return packages;
}

const PACKAGES = {
  base: (context: CheckContext) => provide(context, "base"),
  head: (context: CheckContext) => provide(context, "head"),
};

export function packagesOf(context: CheckContext, side: SideName): Promise<Packages> {
  return context.shared(PACKAGES[side]);
}

/** A review that only reads sources starts nothing that the change could steer, such as a package manager. */
async function readableInstallations(context: CheckContext, side: SideName): Promise<Installation[]> {
  if (context.config.checks.every((check) => check === "detect" || check === "specs")) return [];
  return (await packagesOf(context, side)).installations;
}

/** A side's files, with the packages that had to be installed for it. */
export async function treeOf(context: CheckContext, side: SideName): Promise<FileTree> {
  return (await readableInstallations(context, side)).reduce(withInstallation, context.change[side]);
}

/** Gives the repository's own path for a file of the head that is imported through a link, as in a workspace. */
export async function linkResolver(context: CheckContext): Promise<(path: string) => string> {
  const { repository } = context.change;
  const installations = await readableInstallations(context, "head");
  return (path) =>
    existsSync(join(repository, path))
      ? relativePath(repository, realpathSync(join(repository, path)))
      : installations.reduce((found, installation) => followLinks(installation, found), path);
}
