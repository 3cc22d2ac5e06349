import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { git, isShallow, resolveCommit, tryGit } from "../change/git.js";
import { messageOf } from "../support/errors.js";
import { log } from "./log.js";

/** The last is git's own spelling of "all of it". */
const DEPTHS = [50, 1000, 2 ** 31 - 1];

/** A checkout's commits, with those it lacks fetched from `origin` on demand. */
export class Checkout {
  /** Git's message from the last fetch that failed. */
  fetchFailure = "";

  constructor(readonly repository: string) {}

  /** Read from the commit itself, since a shallow clone hides its parents. */
  async parents(commit: string): Promise<string[]> {
    const [header = ""] = (await git(this.repository, ["cat-file", "commit", commit])).split("\n\n");
    return header.match(/(?<=^parent )[0-9a-f]+$/gm) ?? [];
  }

  resolve(ref: string): Promise<string | undefined> {
    return resolveCommit(this.repository, ref);
  }

  /** Whether the commit is there, or could be fetched. */
  async obtain(commit: string): Promise<boolean> {
    if ((await this.resolve(commit)) !== undefined) return true;
    log(`Fetching ${commit.slice(0, 7)}.`);
    return this.fetch([commit], 1);
  }

  /** The tip of one of origin's branches, fetched if the checkout does not know it. */
  async branch(name: string): Promise<string | undefined> {
    const ref = `refs/remotes/origin/${name}`;
    if ((await this.resolve(ref)) === undefined) await this.fetch([`+refs/heads/${name}:${ref}`], 1);
    return this.resolve(ref);
  }

  /** Where `head` left `tips`. A shallow clone is deepened until the answer is certain. */
  async mergeBase(head: string, tips: string[]): Promise<string | undefined> {
    for (const depth of DEPTHS) {
      const base = await this.certainMergeBase(head, tips);
      if (base !== undefined || !(await isShallow(this.repository))) return base;
      log("Fetching more history to find the merge base.");
      if (!(await this.fetch([head, ...tips], depth))) return undefined;
    }
    return this.certainMergeBase(head, tips);
  }

  /** Where history is cut off above the commit that git finds, a nearer one may lie hidden. */
  private async certainMergeBase(head: string, tips: string[]): Promise<string | undefined> {
    const base = await tryGit(this.repository, ["merge-base", head, ...tips]);
    if (base === undefined) return undefined;
    const file = resolve(this.repository, await git(this.repository, ["rev-parse", "--git-path", "shallow"]));
    if (!existsSync(file)) return base;
    const cuts = new Set(readFileSync(file, "utf8").split("\n").filter(Boolean));
    const above = await git(this.repository, ["rev-list", head, ...tips, `^${base}`]);
    return above.split("\n").some((commit) => cuts.has(commit)) ? undefined : base;
  }

  private async fetch(refs: string[], depth: number): Promise<boolean> {
    const shallow = (await isShallow(this.repository)) ? [`--depth=${depth}`] : [];
    const quiet = ["--quiet", "--no-tags", "--no-recurse-submodules", "--no-auto-gc"];
    try {
      await git(this.repository, ["fetch", ...quiet, ...shallow, "--end-of-options", "origin", ...refs]);
      return true;
    } catch (error) {
      this.fetchFailure = messageOf(error);
      return false;
    }
  }
}
