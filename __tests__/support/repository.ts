import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { create } from "tar";

/** Contents by path; null deletes the file. */
export type Files = Record<string, string | Buffer | null>;

const folders: string[] = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

export function writeFiles(root: string, files: Files) {
  for (const [path, content] of Object.entries(files)) {
    const target = join(root, path);
    mkdirSync(dirname(target), { recursive: true });
    if (content === null) rmSync(target, { recursive: true });
    else writeFileSync(target, content);
  }
}

/** A folder that is removed when the test file ends. */
export function temporaryFolder(files: Files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "fixture-")));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

export function openRepository(root: string) {
  const git = (...args: string[]) =>
    execFileSync("git", args, { cwd: root, env: process.env, encoding: "utf8", stdio: "pipe" }).trim();
  const write = (files: Files) => writeFiles(root, files);
  const commit = (files: Files = {}, message = "Change") => {
    write(files);
    git("add", "--all");
    git("commit", "--quiet", "--allow-empty", "--message", message);
    return git("rev-parse", "HEAD");
  };
  return { root, git, write, commit };
}

/** A real repository with `files` committed on `main`, and the branch `feature` checked out. */
export function createRepository(files: Files) {
  const repository = openRepository(temporaryFolder());
  repository.git("init", "--quiet");
  const base = repository.commit(files, "Base");
  repository.git("switch", "--quiet", "--create", "feature");
  return { ...repository, base };
}

/** The tarball of an npm package. */
export function packedPackage(name: string, version: string, files: Files) {
  const content = temporaryFolder({ "package.json": JSON.stringify({ name, version }), ...files });
  const file = join(temporaryFolder(), "package.tgz");
  create({ file, cwd: content, prefix: "package", gzip: true, sync: true }, [
    ...new Set(["package.json", ...Object.keys(files)]),
  ]);
  return readFileSync(file);
}
