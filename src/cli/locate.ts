import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { tryGit } from "../change/git.js";
import { existingFolder, isWithin, relativePath } from "../support/paths.js";

export interface Location {
  /** What reported paths are relative to: the repository's root, or outside one the starting folder. */
  repository: string;
  /** The project's folder, absolute and relative to `repository`. */
  directory: string;
  project: string;
}

const PROJECT_FILE = /^(foundry\.toml|solassay\.toml|hardhat\.config\.\w+)$/;

function nearestProject(folder: string, repository: string): string {
  if (folder === repository || !isWithin(repository, folder)) return repository;
  return readdirSync(folder).some((name) => PROJECT_FILE.test(name))
    ? folder
    : nearestProject(dirname(folder), repository);
}

/** The project is `--root`, or else the nearest one at or above the current folder. Git need not be installed. */
export async function locate(root: string | undefined): Promise<Location> {
  const start = existingFolder(root ?? ".");
  const repository = (await tryGit(start, ["rev-parse", "--show-toplevel"]).catch(() => undefined)) ?? start;
  const directory = root === undefined ? nearestProject(start, repository) : start;
  return { repository, directory, project: relativePath(repository, directory) };
}
