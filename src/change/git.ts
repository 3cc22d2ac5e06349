import { spawnSync } from "node:child_process";
import { UserError } from "../support/errors.js";
import { run, type RunResult } from "../support/process.js";

interface GitOptions {
  /** Added to this process's environment. */
  env?: NodeJS.ProcessEnv;
  input?: string;
}

export const FILE_MODES = { executable: "100755", link: "120000", submodule: "160000" };

const TIME_LIMIT_SECONDS = 600;

/** A git hook exports these for its own repository; they would misdirect a command meant for a submodule. */
const UNSET = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

/** How git says that a remote wanted credentials, also when it was only fetching what a partial clone lacks. */
const REFUSED =
  /could not read (Username|Password|from remote)|Authentication failed|not found|returned error: 40[134]|promisor remote/i;

let fallbacks: NodeJS.ProcessEnv[] = [];

/** Environments in which to run a command again, one after another, when a remote refuses it. */
export function offerCredentials(environments: NodeJS.ProcessEnv[]): void {
  fallbacks = environments;
}

function environmentWith(env: NodeJS.ProcessEnv | undefined): NodeJS.ProcessEnv {
  const fixed = {
    GIT_OPTIONAL_LOCKS: "0",
    GIT_TERMINAL_PROMPT: "0",
    GIT_LITERAL_PATHSPECS: "1",
    LC_ALL: "C",
  };
  return { ...process.env, ...UNSET, ...fixed, ...env };
}

async function runGit(cwd: string, args: readonly string[], { env, input }: GitOptions): Promise<RunResult> {
  const attempt = (credentials?: NodeJS.ProcessEnv): Promise<RunResult> =>
    run("git", args, {
      cwd,
      env: environmentWith({ ...env, ...credentials }),
      input,
      timeoutSeconds: TIME_LIMIT_SECONDS,
    });
  let result = await attempt();
  for (const credentials of fallbacks) if (REFUSED.test(result.stderr)) result = await attempt(credentials);
  return result;
}

/** For a reader that cannot wait. */
export function readBlobNow(cwd: string, id: string): Buffer {
  for (const credentials of [undefined, ...fallbacks]) {
    const options = { cwd, env: environmentWith(credentials), maxBuffer: Infinity };
    const { status, stdout, error } = spawnSync("git", ["cat-file", "blob", id], options);
    if (error) throw error;
    if (status === 0) return stdout;
  }
  throw missingObject(cwd, id);
}

function missingObject(cwd: string, id: string): UserError {
  return new UserError(`The git object ${id} is missing from ${cwd}. Fetch it first.`);
}

async function gitBytes(cwd: string, args: readonly string[], options: GitOptions = {}): Promise<Buffer> {
  const { code, stdout, stderr } = await runGit(cwd, args, options);
  if (code !== 0) throw new UserError(`git failed in ${cwd}: ${stderr}`);
  return stdout;
}

/** Standard output, without its last line break. */
export async function git(cwd: string, args: readonly string[], options?: GitOptions): Promise<string> {
  return (await gitBytes(cwd, args, options)).toString().replace(/\n$/, "");
}

/** Like `git`, for a question whose answer may be "no": undefined when git exits with an error. */
export async function tryGit(
  cwd: string,
  args: readonly string[],
  options: GitOptions = {},
): Promise<string | undefined> {
  const { code, stdout } = await runGit(cwd, args, options);
  return code === 0 ? stdout.toString().replace(/\n$/, "") : undefined;
}

/** The fields of a command that was given `-z`. */
export async function gitFields(
  cwd: string,
  args: readonly string[],
  options?: GitOptions,
): Promise<string[]> {
  return (await gitBytes(cwd, args, options)).toString().split("\0").slice(0, -1);
}

export function resolveCommit(cwd: string, ref: string): Promise<string | undefined> {
  return tryGit(cwd, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]);
}

export async function isShallow(cwd: string): Promise<boolean> {
  return (await git(cwd, ["rev-parse", "--is-shallow-repository"])) === "true";
}

/** The root of the repository that holds `folder`. */
export async function repositoryRoot(folder: string): Promise<string> {
  const { code, stdout, stderr } = await runGit(folder, ["rev-parse", "--show-toplevel"], {});
  if (code === 0) return stdout.toString().replace(/\n$/, "");
  throw new UserError(
    stderr.includes("not a git repository")
      ? `${folder} is not in a git repository. A review needs one; \`solassay scan\` does not.`
      : `git cannot read the repository at ${folder}: ${stderr}`,
  );
}

/** The contents of blobs, in the order of their ids. */
export async function readBlobs(cwd: string, ids: readonly string[]): Promise<Buffer[]> {
  if (ids.length === 0) return [];
  const output = await gitBytes(cwd, ["cat-file", "--batch"], { input: `${ids.join("\n")}\n` });
  let offset = 0;
  return ids.map((id) => {
    const start = output.indexOf("\n", offset) + 1;
    const size = Number(output.toString("latin1", offset, start).split(" ")[2]);
    if (Number.isNaN(size)) throw missingObject(cwd, id);
    offset = start + size + 1;
    return output.subarray(start, start + size);
  });
}

/** A file as a commit has it, through any links within that commit. Undefined when it has no such file. */
export async function readCommitted(cwd: string, commit: string, path: string): Promise<Buffer | undefined> {
  const output = await gitBytes(cwd, ["cat-file", "--batch", "--follow-symlinks"], {
    input: `${commit}:${path}\n`,
  });
  const start = output.indexOf("\n") + 1;
  return /^\w+ blob \d+\n$/.test(output.toString("latin1", 0, start))
    ? output.subarray(start, -1)
    : undefined;
}
