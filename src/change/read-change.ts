import { cpSync, existsSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { withTemporaryFolder } from "../support/cleanup.js";
import { UserError } from "../support/errors.js";
import { diskTree, overlayTree, type FileTree } from "../support/file-tree.js";
import { joinPaths } from "../support/paths.js";
import { findBase } from "./base.js";
import type { Change, ChangedFile } from "./change.js";
import { FILE_MODES, git, gitFields, readBlobNow, readBlobs, resolveCommit } from "./git.js";

const STATUSES: Record<string, ChangedFile["status"]> = { A: "added", D: "deleted", R: "renamed" };

function parseRawDiff(fields: string[]): ChangedFile[] {
  const files: ChangedFile[] = [];
  for (let index = 0; index < fields.length;) {
    const [mode = "", headMode, id = "", , letter = ""] = (fields[index++] ?? "").slice(1).split(" ");
    const status = STATUSES[letter.charAt(0)] ?? "modified";
    const basePath = fields[index++] ?? "";
    const path = status === "renamed" ? (fields[index++] ?? "") : basePath;
    const isSubmodule = [mode, headMode].includes(FILE_MODES.submodule);
    const onBase = status === "added" ? { basePath: undefined } : { basePath, baseEntry: { mode, id } };
    files.push({ status, path, isSubmodule, ...onBase });
  }
  return files;
}

/** Works on a copy of the index: `git diff` refreshes the index, and only sees renames among files listed in it. */
async function changedFiles(repository: string, baseCommit: string): Promise<ChangedFile[]> {
  const [index, others] = await Promise.all([
    git(repository, ["rev-parse", "--git-path", "index"]),
    gitFields(repository, ["ls-files", "-z", "--others", "--exclude-standard", "--exclude=node_modules"]),
  ]);
  return withTemporaryFolder(async (folder) => {
    const env = { GIT_INDEX_FILE: join(folder, "index") };
    const original = resolve(repository, index);
    if (existsSync(original)) cpSync(original, env.GIT_INDEX_FILE, { preserveTimestamps: true });

    const sources = others.filter((path) => path.endsWith(".sol"));
    if (sources.length > 0) {
      const add = ["add", "--intent-to-add", "--pathspec-from-file=-", "--pathspec-file-nul"];
      await git(repository, ["-c", "core.splitIndex=false", ...add], { env, input: sources.join("\0") });
    }
    const format = ["--raw", "-z", "--no-abbrev", "--no-ext-diff", "--no-relative"];
    const detection = ["--find-renames", "-l5000", "--ignore-submodules=untracked"];
    const diff = ["diff", ...format, ...detection, baseCommit, "--"];
    const files = parseRawDiff(await gitFields(repository, diff, { env }));

    const untracked = new Set(others.map((path) => path.replace(/\/$/, "")));
    for (const file of files) if (untracked.delete(file.path)) file.isUntracked = true;
    for (const path of untracked) {
      files.push({ status: "added", path, basePath: undefined, isSubmodule: false, isUntracked: true });
    }
    return files;
  });
}

/** What the checks read. Other files, which may be large, are fetched from git only if asked for. */
const READ_AHEAD = /\.(sol|toml|txt|lock|[cm]?js)$|(^|\/)package\.json$/;

async function baseTree(repository: string, head: FileTree, files: ChangedFile[]): Promise<FileTree> {
  const blobs = new Map<string, string>();
  const overlay = new Map<string, Buffer | undefined>();
  for (const { path, basePath, baseEntry, isSubmodule } of files) {
    if (isSubmodule || baseEntry?.mode === FILE_MODES.link) continue;
    if (path !== basePath) overlay.set(path, undefined);
    if (basePath !== undefined && baseEntry) blobs.set(basePath, baseEntry.id);
  }
  for (const path of blobs.keys()) overlay.set(path, Buffer.alloc(0));

  const early = [...blobs].filter(([path]) => READ_AHEAD.test(path));
  const contents = await readBlobs(
    repository,
    early.map(([, id]) => id),
  );
  for (const [index, [path]] of early.entries()) {
    overlay.set(path, contents[index]);
    blobs.delete(path);
  }

  const tree = overlayTree(head, overlay);
  // A file that the change deletes is not on disk, but the link to its folder is.
  const realPath = (path: string): string =>
    path === "" || existsSync(join(repository, path))
      ? (head.realPath?.(path) ?? path)
      : joinPaths(realPath(posix.dirname(path).replace(/^\.$/, "")), posix.basename(path));
  return {
    realPath,
    list: (folder) => tree.list(folder),
    read(path) {
      const id = blobs.get(path);
      if (id === undefined) return tree.read(path);
      return readBlobNow(repository, id);
    },
  };
}

export interface BaseChoice {
  /** A ref: its merge base with HEAD is used. By default, the default branch. */
  base?: string;
  /** An exact commit, used as it is. */
  baseCommit?: string;
}

export async function readChange(repository: string, choice: BaseChoice): Promise<Change> {
  const headCommit = await resolveCommit(repository, "HEAD");
  if (headCommit === undefined) {
    throw new UserError(`${repository} has no commit yet, so there is no base to compare with.`);
  }
  const baseCommit = choice.baseCommit ?? (await findBase(repository, choice.base));
  const files = await changedFiles(repository, baseCommit);
  const head = diskTree(repository);
  return { repository, baseCommit, headCommit, files, head, base: await baseTree(repository, head, files) };
}

/** The working tree as a change of nothing. Outside a repository its commits are "". */
export async function unchanged(repository: string): Promise<Change> {
  const commit = (await resolveCommit(repository, "HEAD").catch(() => undefined)) ?? "";
  const head = diskTree(repository);
  return { repository, baseCommit: commit, headCommit: commit, files: [], head, base: head };
}
