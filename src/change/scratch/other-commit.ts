import { appendFileSync, mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { FILE_MODES, git, gitFields } from "../git.js";
import { unchanged } from "../read-change.js";
import { addGitFolder } from "./git-folder.js";
import { copyFiles } from "./working-copy.js";

/**
 * Makes `destination` a repository with `commit` checked out, and with what was installed or generated in the
 * working tree. It fetches as the original would, which is left as it is.
 */
export async function checkOutElsewhere(
  repository: string,
  commit: string,
  destination: string,
): Promise<void> {
  const current = await unchanged(repository);
  const plan = { side: "head" as const, project: "", outputFolders: [], dependencyFolders: [] };
  const copier = await copyFiles(current, plan, destination);
  await addGitFolder(repository, current.headCommit, destination);
  const settings = resolve(repository, await git(repository, ["rev-parse", "--git-path", "config"]));
  appendFileSync(join(destination, ".git/config"), `[include]\npath = ${JSON.stringify(settings)}\n`);

  // A submodule at another commit is emptied, and is then fetched like one that was never checked out.
  const fields = await gitFields(repository, ["diff-tree", "-r", "-z", current.headCommit, commit]);
  for (const [index, path] of fields.entries()) {
    if (index % 2 === 1 && fields[index - 1]?.startsWith(`:${FILE_MODES.submodule}`))
      mkdirSync(copier.vacate(path));
  }
  await git(destination, ["checkout", "--quiet", "--force", "--detach", "--no-recurse-submodules", commit]);
}
