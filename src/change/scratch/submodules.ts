import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withTemporaryFolder } from "../../support/cleanup.js";
import { UserError, messageOf } from "../../support/errors.js";
import { FILE_MODES, git, gitFields, isShallow, resolveCommit, tryGit } from "../git.js";

interface Submodule {
  /** Relative to the repository that lists it. */
  path: string;
  commit: string;
  url: string | undefined;
  /** Where git keeps its objects, even after its folder has been removed. */
  name: string | undefined;
}

/** As for `git submodule`: a URL that comes from a repository's files may use only the safe protocols. */
const FETCH = { env: { GIT_PROTOCOL_FROM_USER: "0" } };

function absoluteUrl(url: string, parentUrl: string): string {
  if (!/^\.\.?\//.test(url)) return url;
  return url.split("/").reduce(
    (base, part) => {
      if (part === "..") return base.replace(/\/[^/:]*$|(?<=:)[^/:]*$/, "");
      return part === "." ? base : `${base}${base.endsWith(":") ? "" : "/"}${part}`;
    },
    parentUrl.replace(/\/$/, ""),
  );
}

/** The submodules that a commit lists. `parentUrl` is what their relative URLs start from. */
export async function submodulesOf(
  repository: string,
  commit: string,
  parentUrl: string,
): Promise<Submodule[]> {
  const entries = await gitFields(repository, ["ls-tree", "-r", "-z", "--full-tree", commit]);
  const links = entries.filter((entry) => entry.startsWith(FILE_MODES.submodule));
  if (links.length === 0) return [];
  const listing = await tryGit(repository, ["config", "-z", "--list", `--blob=${commit}:.gitmodules`]);
  const settings = (listing ?? "").split("\0").map((setting) => setting.split("\n"));
  return links.map((entry) => {
    const path = entry.slice(entry.indexOf("\t") + 1);
    const key = settings.find(([key, value]) => key?.endsWith(".path") && value === path)?.[0];
    const name = key?.slice("submodule.".length, -".path".length);
    const url = settings.find(([key]) => key === `submodule.${name ?? ""}.url`)?.[1];
    return { path, commit: entry.split(/[ \t]/)[2] ?? "", name, url: url && absoluteUrl(url, parentUrl) };
  });
}

/** The git folder that holds a submodule's objects on this machine, if there is one. */
export async function localStore(parent: string, { path, name }: Submodule): Promise<string | undefined> {
  const gitFolder = (cwd: string): Promise<string> => git(cwd, ["rev-parse", "--absolute-git-dir"]);
  if (existsSync(join(parent, path, ".git"))) return gitFolder(join(parent, path));
  if (name === undefined || name.split("/").includes("..")) return undefined;
  const kept = join(await gitFolder(parent), "modules", name);
  return existsSync(join(kept, "HEAD")) ? kept : undefined;
}

async function fetchCommit(store: string, remote: string, commit: string, shallow: boolean): Promise<void> {
  const fetch = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", "--no-write-fetch-head"];
  const depth = shallow ? ["--depth=1"] : [];
  await git(store, [...fetch, ...depth, "--", remote, commit], FETCH);
}

async function checkOut(store: string, submodule: Submodule, destination: string): Promise<void> {
  mkdirSync(destination, { recursive: true });
  await withTemporaryFolder(async (folder) => {
    const env = { GIT_DIR: store, GIT_WORK_TREE: destination, GIT_INDEX_FILE: join(folder, "index") };
    await git(destination, ["-c", "core.sparseCheckout=false", "read-tree", submodule.commit], { env });
    await git(destination, ["checkout-index", "--all"], { env });
  });
  for (const nested of await submodulesOf(store, submodule.commit, submodule.url ?? store)) {
    // A dependency's own dependencies are often left out on purpose; the compiler says so if one is needed.
    await exportSubmodule(store, nested, join(destination, nested.path)).catch((error: unknown) => {
      if (!(error instanceof UserError)) throw error;
    });
  }
}

/** Writes a submodule's files at its recorded commit, fetching that commit if no local copy has it. */
export async function exportSubmodule(
  parent: string,
  submodule: Submodule,
  destination: string,
): Promise<void> {
  const { path, commit, url } = submodule;
  await withTemporaryFolder(async (fresh) => {
    await git(fresh, ["init", "--quiet", "--bare"]);
    const local = await localStore(parent, submodule);
    if (local !== undefined) {
      // Through a bare repository of our own: the user's may name a work tree that is gone.
      borrowObjects(fresh, local);
      if ((await resolveCommit(fresh, commit)) === undefined) {
        // Its own remote has the credentials that a private dependency needs.
        await isShallow(local)
          .then((shallow) => fetchCommit(local, "origin", commit, shallow))
          .catch(() => undefined);
      }
    }
    try {
      if ((await resolveCommit(fresh, commit)) === undefined) {
        if (url === undefined) throw new UserError(".gitmodules gives no URL for it.");
        await fetchCommit(fresh, url, commit, true);
      }
    } catch (error) {
      throw new UserError(
        `Could not get the submodule ${path} at ${commit.slice(0, 7)}. If it is private, the Action needs the input \`checkout-token\`. ${messageOf(error)}`,
      );
    }
    await checkOut(fresh, submodule, destination);
  });
}

/** Lets `repository` read the objects and the nested submodules of `store` without changing it. */
function borrowObjects(repository: string, store: string): void {
  writeFileSync(join(repository, "objects/info/alternates"), `${join(store, "objects")}\n`);
  symlinkSync(join(store, "modules"), join(repository, "modules"));
}
