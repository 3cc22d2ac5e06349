import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { UserError } from "../../support/errors.js";
import { joinPaths, foldersUpFrom } from "../../support/paths.js";
import { git, gitFields, resolveCommit, tryGit } from "../git.js";
import { NPM_MANIFEST } from "./npm-manifest.js";
import { exportSubmodule, localStore, submodulesOf } from "./submodules.js";

export interface PastCommit {
  commit: string;
  /** Undefined for the first commit, and for the oldest of a shallow clone. */
  parent: string | undefined;
  subject: string;
}

const DEFAULT_COUNT = 10;
/** Where Forge and Soldeer install what git may not track. */
const INSTALLED = ["lib", "dependencies"];

async function log(repository: string, args: string[]): Promise<PastCommit[]> {
  const format = ["log", "-z", "--first-parent", "--no-show-signature", "--format=%H%n%P%n%s"];
  const entries = await gitFields(repository, [...format, ...args], { env: { GIT_LITERAL_PATHSPECS: "0" } });
  return entries.map((entry) => {
    const [commit = "", parents = "", subject = ""] = entry.split("\n");
    return { commit, parent: parents.split(" ")[0] || undefined, subject };
  });
}

/**
 * A revision stands for itself. A range stands for its first-parent commits that touch the project's Solidity, and
 * with `last` so does a revision's history. Each list comes oldest first.
 */
export async function pastCommits(
  repository: string,
  project: string,
  revisions: readonly string[],
  last?: number,
): Promise<PastCommit[]> {
  const solidity = joinPaths(project.replaceAll(/[*?[\\]/g, "\\$&"), "*.sol");
  const found = new Map<string, PastCommit>();
  for (const revision of revisions.length > 0 ? revisions : ["HEAD"]) {
    for (const end of revision.split(/\.{2,3}/).filter(Boolean)) {
      if ((await resolveCommit(repository, end)) === undefined)
        throw new UserError(`"${end}" is not a commit in this repository.`);
    }
    const count = last ?? (revisions.length === 0 ? DEFAULT_COUNT : undefined);
    const isList = count !== undefined || revision.includes("..");
    const limit = isList && count === undefined ? [] : [`--max-count=${count ?? 1}`];
    const commits = await log(repository, [
      ...limit,
      "--end-of-options",
      revision,
      "--",
      ...(isList ? [solidity] : []),
    ]);
    for (const each of commits.reverse()) found.set(each.commit, each);
  }
  return [...found.values()];
}

/** A repository of its own that borrows the user's objects, in which any of their commits can be checked out. */
export class PastCheckout {
  private readonly submodules = new Map<string, string>();

  private constructor(
    private readonly repository: string,
    private readonly project: string,
    readonly folder: string,
    private readonly origin: string,
  ) {}

  static async open(repository: string, project: string, folder: string): Promise<PastCheckout> {
    const gitPath = async (name: string): Promise<string> =>
      resolve(repository, await git(repository, ["rev-parse", "--git-path", name]));
    await git(folder, ["init", "--quiet", "--template="]);
    mkdirSync(join(folder, ".git/info"), { recursive: true });
    writeFileSync(join(folder, ".git/objects/info/alternates"), `${await gitPath("objects")}\n`);
    writeFileSync(
      join(folder, ".git/info/exclude"),
      ["node_modules", ...INSTALLED.map((name) => `/${joinPaths(project, name)}`)].join("\n"),
    );
    const shallow = await gitPath("shallow");
    if (existsSync(shallow)) cpSync(shallow, join(folder, ".git/shallow"));
    const origin = (await tryGit(repository, ["config", "remote.origin.url"])) ?? repository;
    await git(folder, ["config", "remote.origin.url", origin]);
    return new PastCheckout(repository, project, folder, origin);
  }

  /** Leaves the folder as a clone of the commit would be, with its own dependencies where they can be had. */
  async checkOut({ commit, parent }: PastCommit): Promise<void> {
    const wanted = await submodulesOf(this.repository, commit, this.origin);
    for (const [path, exported] of this.submodules) {
      if (wanted.some((each) => each.path === path && each.commit === exported)) continue;
      rmSync(join(this.folder, path), { recursive: true, force: true });
      this.submodules.delete(path);
    }
    // Reading the commit's files in the user's repository makes a partial clone fetch them.
    if (parent !== undefined)
      await tryGit(this.repository, ["diff-tree", "-r", "--shortstat", parent, commit]);
    await git(this.folder, ["read-tree", "--reset", "-u", "--no-recurse-submodules", commit], {
      env: { GIT_LFS_SKIP_SMUDGE: "1" },
    });
    await git(this.folder, ["-c", "core.hooksPath=", "update-ref", "--no-deref", "HEAD", commit]);

    for (const submodule of [
      ...wanted,
      ...(parent === undefined ? [] : await submodulesOf(this.repository, parent, this.origin)),
    ]) {
      const store = await localStore(this.repository, submodule);
      const link = join(this.folder, ".git/modules", submodule.name ?? "");
      if (store === undefined || submodule.name?.split("/").includes("..") !== false || existsSync(link))
        continue;
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(store, link);
    }
    for (const submodule of wanted.filter(({ path }) => !this.submodules.has(path))) {
      this.submodules.set(submodule.path, submodule.commit);
      // The review tries again, and says why if the build needs it.
      await exportSubmodule(this.folder, submodule, join(this.folder, submodule.path)).catch(
        (error: unknown) => {
          if (!(error instanceof UserError)) throw error;
        },
      );
    }
    await this.borrowInstalled(commit);
  }

  /** The user's npm packages serve a commit that asks for the same; for any other, the review installs from its lockfile. */
  private async borrowInstalled(commit: string): Promise<void> {
    const differing = await gitFields(this.repository, [
      "diff-tree",
      "-r",
      "-z",
      "--name-only",
      commit,
      "HEAD",
    ]);
    const hasSamePackages = !differing.some((path) => NPM_MANIFEST.test(path));
    for (const path of foldersUpFrom(this.project).map((folder) => joinPaths(folder, "node_modules"))) {
      const [own, link] = [join(this.repository, path), join(this.folder, path)];
      if ((await gitFields(this.folder, ["ls-files", "-z", "--", path])).length > 0) continue;
      rmSync(link, { force: true });
      if (hasSamePackages && existsSync(own) && existsSync(dirname(link))) symlinkSync(own, link);
    }
    for (const path of INSTALLED.map((name) => joinPaths(this.project, name))) {
      const [own, copy] = [join(this.repository, path), join(this.folder, path)];
      if (
        !existsSync(own) ||
        existsSync(copy) ||
        (await gitFields(this.repository, ["ls-files", "-z", "--", path])).length > 0
      )
        continue;
      cpSync(own, copy, {
        recursive: true,
        dereference: true,
        filter: (source) => !source.endsWith("/.git"),
      });
    }
  }
}
