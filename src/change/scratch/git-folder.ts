import { copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { FILE_MODES, git, gitFields, tryGit } from "../git.js";

function settingsFor(commit: string): string {
  const isSha256 = commit.length === 64;
  return [
    `[core]\nrepositoryformatversion = ${isSha256 ? 1 : 0}\nsplitIndex = false\nfsmonitor = false`,
    "[gc]\nauto = 0",
    ...(isSha256 ? ["[extensions]\nobjectformat = sha256"] : []),
  ].join("\n");
}

/**
 * Makes a scratch copy a repository of its own at `commit`, for tests that call git. It reads the user's
 * objects and has a copy of their refs, but no remote, hook or credential, and all that it writes stays in it.
 */
export async function addGitFolder(repository: string, commit: string, copy: string): Promise<void> {
  const [paths, refs, branch] = await Promise.all([
    git(repository, ["rev-parse", "--git-path", "objects", "--git-path", "shallow"]),
    git(repository, [
      "for-each-ref",
      "--format=%(objectname) %(refname)",
      "refs/heads",
      "refs/remotes",
      "refs/tags",
    ]),
    tryGit(repository, ["symbolic-ref", "--quiet", "HEAD"]),
  ]);
  const [objects = "", shallow = ""] = paths.split("\n").map((path) => resolve(repository, path));
  const others = refs.split("\n").filter((line) => line !== "" && line.split(" ")[1] !== branch);
  const files = {
    HEAD: [branch === undefined ? commit : `ref: ${branch}`],
    config: [settingsFor(commit)],
    "packed-refs": branch === undefined ? others : [...others, `${commit} ${branch}`],
    "objects/info/alternates": [objects],
  };
  const folder = join(copy, ".git");
  for (const name of ["objects/info", "refs"]) mkdirSync(join(folder, name), { recursive: true });
  for (const [name, lines] of Object.entries(files))
    writeFileSync(join(folder, name), lines.map((line) => `${line}\n`).join(""));
  if (existsSync(shallow)) copyFileSync(shallow, join(folder, "shallow"));

  // Submodules are plain folders here. Were they listed, Forge would take them for missing and clone them.
  const entries = await gitFields(repository, ["ls-tree", "-r", "-z", "--full-tree", commit]);
  const input = entries.flatMap((entry) => (entry.startsWith(FILE_MODES.submodule) ? [] : `${entry}\0`));
  await git(copy, ["update-index", "-z", "--index-info"], { input: input.join("") });
}
