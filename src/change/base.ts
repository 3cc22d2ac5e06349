import { UserError } from "../support/errors.js";
import { didYouMean } from "../support/nearest.js";
import { git, isShallow, resolveCommit, tryGit } from "./git.js";

const USUAL_DEFAULTS = ["main", "master", "trunk", "develop", "dev"];

async function branches(repository: string): Promise<string[]> {
  const refs = await git(repository, ["for-each-ref", "--format=%(refname)", "refs/heads", "refs/remotes"]);
  return refs.split("\n").filter(Boolean);
}

const shortName = (ref: string): string => ref.replace(/^refs\/(heads|remotes)\//, "");

/** Every copy of the default branch, local or remote: any of them may be the most up to date. */
async function defaultBranches(repository: string): Promise<string[]> {
  const [all, remoteDefault, configured, current] = await Promise.all([
    branches(repository),
    tryGit(repository, ["symbolic-ref", "--quiet", "refs/remotes/origin/HEAD"]),
    tryGit(repository, ["config", "init.defaultBranch"]),
    tryGit(repository, ["symbolic-ref", "--quiet", "HEAD"]),
  ]);
  for (const name of [remoteDefault?.replace("refs/remotes/origin/", ""), ...USUAL_DEFAULTS, configured]) {
    if (name === undefined) continue;
    const copies = ["heads", "remotes/origin", "remotes/upstream"]
      .map((place) => `refs/${place}/${name}`)
      .filter((ref) => all.includes(ref));
    // On the default branch itself, the change is what has not been pushed.
    if (copies.length > 0) return copies.length > 1 ? copies.filter((ref) => ref !== current) : copies;
  }
  if (all.length === 1) return all;
  throw new UserError("Could not tell which branch is the default. Name the base with `--base REF`.");
}

export async function defaultBranchName(repository: string): Promise<string> {
  const [ref = ""] = await defaultBranches(repository);
  return ref.replace(/^refs\/(heads|remotes\/[^/]+)\//, "");
}

async function namedCommit(repository: string, ref: string): Promise<string> {
  const commit = (await resolveCommit(repository, ref)) ?? (await resolveCommit(repository, `origin/${ref}`));
  if (commit !== undefined) return commit;
  const hint = didYouMean(ref, (await branches(repository)).map(shortName));
  throw new UserError(`The base "${ref}" is not a commit in this repository. ${hint}`);
}

/** The merge base of HEAD with `ref`, or with the default branch. */
export async function findBase(repository: string, ref: string | undefined): Promise<string> {
  const targets =
    ref === undefined ? await defaultBranches(repository) : [await namedCommit(repository, ref)];
  const base = await tryGit(repository, ["merge-base", "HEAD", ...targets]);
  if (base !== undefined) return base;
  const name = ref ?? targets.map(shortName).join(" or ");
  const advice = (await isShallow(repository)) ? " The clone is shallow: run `git fetch --unshallow`." : "";
  throw new UserError(`HEAD shares no history with ${name}.${advice}`);
}
