import { existsSync, readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { UserError } from "../../support/errors.js";
import { isUnder } from "../../support/paths.js";
import type { Change, ChangedFile } from "../change.js";
import { FILE_MODES, gitFields, readBlobs, tryGit } from "../git.js";
import { TreeCopier } from "./copy.js";
import { addGitFolder } from "./git-folder.js";
import { linkLocalPackages, restoreNpmPackages } from "./npm-packages.js";
import { exportSubmodule, submodulesOf } from "./submodules.js";

/** npm packages that were installed in a copy of the repository at `root`. */
export interface Installation {
  root: string;
  /** The `node_modules` folders, relative to `root`. */
  folders: string[];
}

export interface CopyPlan {
  side: "base" | "head";
  project: string;
  /** Build output, which is left behind unless it is committed. Relative to the repository root, as all here. */
  outputFolders: string[];
  /** Where dependencies are installed. The base gets those that git does not track, too. */
  dependencyFolders: string[];
  /** This side's packages, in place of those in the working tree. */
  installations?: Installation[];
}

/** Ignored by git in many projects, often huge, and never read by a Solidity build. */
const UNRELATED = /(^|\/)(\.venv|venv|target|\.next|\.idea|\.vscode|\.direnv|\.devenv|\.cache|coverage)$/;

async function copyWorkingTree(change: Change, plan: CopyPlan, copier: TreeCopier): Promise<void> {
  const list = async (...options: string[]): Promise<string[]> => {
    const paths = await gitFields(change.repository, ["ls-files", "-z", ...options]);
    return [...new Set(paths.map((path) => path.replace(/\/$/, "")))];
  };
  const others = ["--others", "--exclude-standard", "--exclude=node_modules"];
  const [tracked, untracked, ignored] = await Promise.all([
    list("--cached"),
    list(...others),
    list(...others, "--ignored", "--directory"),
  ]);
  const isWanted = (path: string): boolean => !plan.outputFolders.some((folder) => isUnder(folder, path));

  for (const path of [...tracked, ...untracked.filter(isWanted)]) copier.copy(path);
  // Git lists both a folder that holds only ignored entries and those entries.
  const innermost = ignored.filter((path, index) => !ignored[index + 1]?.startsWith(`${path}/`));
  for (const path of innermost.filter((path) => isWanted(path) && !UNRELATED.test(path))) {
    copier.copy(path);
  }
}

async function revertFiles(change: Change, plan: CopyPlan, copier: TreeCopier): Promise<void> {
  const isInstalled = ({ path, isUntracked }: ChangedFile): boolean =>
    isUntracked === true && plan.dependencyFolders.some((folder) => isUnder(folder, path));
  const changed = change.files.filter((file) => !isInstalled(file) || file.baseEntry);
  for (const { path, status } of changed) if (status !== "deleted") copier.vacate(path);

  const restored = changed.flatMap(({ basePath, baseEntry }) =>
    basePath === undefined || !baseEntry || baseEntry.mode === FILE_MODES.submodule
      ? []
      : { basePath, ...baseEntry },
  );
  const contents = await readBlobs(
    change.repository,
    restored.map(({ id }) => id),
  );
  for (const [index, { basePath, mode }] of restored.entries()) {
    const content = contents[index] ?? Buffer.alloc(0);
    if (mode === FILE_MODES.link)
      copier.link(basePath, resolve(change.repository, dirname(basePath), content.toString()));
    else copier.write(basePath, content, mode === FILE_MODES.executable ? 0o755 : 0o644);
  }
}

/** Fills in the submodules that the change bumps or removes, and those that were never checked out. */
async function restoreSubmodules(
  change: Change,
  commit: string,
  plan: CopyPlan,
  copier: TreeCopier,
): Promise<string[]> {
  const { repository } = change;
  const origin = (await tryGit(repository, ["config", "remote.origin.url"])) ?? repository;
  const problems: string[] = [];
  for (const submodule of await submodulesOf(repository, commit, origin)) {
    const copy = join(copier.destination, submodule.path);
    const isRemoved = plan.side === "head" && !existsSync(join(repository, submodule.path));
    if (isRemoved || (existsSync(copy) && readdirSync(copy).length > 0)) continue;
    try {
      await exportSubmodule(repository, submodule, copier.vacate(submodule.path));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      problems.push(error.message);
    }
  }
  return problems;
}

/** One side's own files, with the dependencies that are in the working tree. */
export async function copyFiles(change: Change, plan: CopyPlan, destination: string): Promise<TreeCopier> {
  const copier = new TreeCopier(change.repository, destination);
  if (change.headCommit === "") {
    const names = readdirSync(change.repository).filter(
      (name) => name !== ".git" && !plan.outputFolders.includes(name),
    );
    for (const name of names) copier.copy(name);
  } else {
    await copyWorkingTree(change, plan, copier);
    if (plan.side === "base") await revertFiles(change, plan, copier);
  }
  return copier;
}

/**
 * Writes one side of the change to `destination`, with that side's own dependencies and a `.git` of its own.
 * Returns what could not be fetched, which matters only if the build then fails.
 */
export async function copySide(change: Change, plan: CopyPlan, destination: string): Promise<string[]> {
  const { side, project, installations = [] } = plan;
  const copier = await copyFiles(change, plan, destination);
  for (const { root, folders } of installations) {
    const packages = new TreeCopier(root, destination);
    for (const folder of folders) {
      packages.vacate(folder);
      packages.copy(folder);
    }
  }
  if (installations.length > 0) linkLocalPackages(change, side, project, copier);
  else await restoreNpmPackages(change, side, project, copier);
  if (change.headCommit === "") return [];
  const commit = side === "base" ? change.baseCommit : change.headCommit;
  const [problems] = await Promise.all([
    restoreSubmodules(change, commit, plan, copier),
    addGitFolder(change.repository, commit, destination),
  ]);
  return problems;
}
