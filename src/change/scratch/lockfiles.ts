import type { FileTree } from "../../support/file-tree.js";
import { foldersUpFrom, joinPaths } from "../../support/paths.js";
import { LOCKFILE_FORMATS, yarnCatalogSpec, type Locked, type Lockfile } from "./lockfile-formats.js";
import { readManifest, readParsed } from "./npm-manifest.js";

/** A review asks about the same few files many times, and a large one takes a second to parse. */
const parsed = new Map<string, Lockfile>();
const MOST_KEPT = 8;

/** The declared manager's lockfile comes first, since a stale one of another is often left behind. */
function lockfileIn(tree: FileTree, folder: string): Lockfile | undefined {
  const [declared] = readManifest(tree, folder)?.packageManager?.split("@") ?? [];
  const formats = LOCKFILE_FORMATS.toSorted(
    (a, b) => Number(b.manager === declared) - Number(a.manager === declared),
  );
  for (const { file, parse } of formats) {
    const found = readParsed(tree, joinPaths(folder, file), (text) => {
      const lockfile = parsed.get(file + text) ?? parse(text);
      if (parsed.size >= MOST_KEPT) parsed.clear();
      parsed.set(file + text, lockfile);
      return lockfile;
    });
    if (found) return found;
  }
  return undefined;
}

function nearestLockfile(tree: FileTree, folder: string): { lockfile?: Lockfile; root: string } {
  for (const root of foldersUpFrom(folder)) {
    const lockfile = lockfileIn(tree, root);
    if (lockfile) return { lockfile, root };
  }
  return { root: folder };
}

const isGit = (spec: string): boolean =>
  /^(git\+|git:|github:)|\.git(#|$)|^[\w-]+\/[\w.-]+(#|$)|^https:\/\/github\.com\/[^/]+\/[^/]+$/.test(spec);

function narrowed(name: string, spec: string, locked: Locked = {}): string {
  if (locked.isWorkspace) return "workspace:*";
  if (locked.source !== undefined) return locked.source;
  if (isGit(spec)) return locked.commit === undefined ? spec : `${spec.replace(/#.*/, "")}#${locked.commit}`;
  if (locked.version === undefined || /^(workspace|https?):/.test(spec)) return spec;
  const realName = /^npm:(.+)@/.exec(spec)?.[1] ?? locked.name ?? name;
  return realName === name ? locked.version : `npm:${realName}@${locked.version}`;
}

/**
 * The packages that a folder can import, each as the narrowest spec that is known: the locked version,
 * or else what package.json asks for. A `file:` path is made relative to the repository root.
 */
export function wantedPackages(tree: FileTree, project: string): Map<string, string> {
  const wanted = new Map<string, string>();
  for (const folder of foldersUpFrom(project).reverse()) {
    const manifest = readManifest(tree, folder);
    if (!manifest) continue;
    const { lockfile, root } = nearestLockfile(tree, folder);
    const importer = folder.slice(root.length).replace(/^\//, "");
    const indirect = (lockfile?.hoisted ?? [])
      .filter((name) => !wanted.has(name))
      .map((name) => [name, "*"] as const);
    const direct = {
      ...manifest.optionalDependencies,
      ...manifest.devDependencies,
      ...manifest.dependencies,
    };
    for (const [name, asked] of [...indirect, ...Object.entries(direct)]) {
      const fromCatalog = asked.startsWith("catalog:")
        ? readParsed(tree, joinPaths(root, ".yarnrc.yml"), (text) => yarnCatalogSpec(text, name, asked))
        : undefined;
      const spec = fromCatalog ?? asked;
      const local = /^(?:file:|link:|(?=\.\.?\/))(.*)/.exec(spec)?.[1];
      if (local === undefined) wanted.set(name, narrowed(name, spec, lockfile?.find(name, spec, importer)));
      else wanted.set(name, `file:${local.startsWith("/") ? local : joinPaths(folder, local)}`);
    }
  }
  return wanted;
}
