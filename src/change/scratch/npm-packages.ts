import { existsSync, readdirSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import satisfies from "semver/functions/satisfies.js";
import { UserError, messageOf } from "../../support/errors.js";
import { diskTree } from "../../support/file-tree.js";
import { unpackPackage } from "../../support/npm.js";
import { joinPaths, foldersUpFrom } from "../../support/paths.js";
import type { Change } from "../change.js";
import type { TreeCopier } from "./copy.js";
import { wantedPackages } from "./lockfiles.js";
import { NPM_MANIFEST, readManifest } from "./npm-manifest.js";

const PACKAGE_NAME = /^(@[\w~-][\w.~-]*\/)?[\w~-][\w.~-]*$/;

function holdsSolidity(folder: string): boolean {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).some((path) => path.endsWith(".sol"));
}

/** The project's own sources and build settings, in which a package's name shows that it is used. */
function projectText(copier: TreeCopier, project: string): string {
  const tree = diskTree(copier.destination);
  const read = (folder: string): string[] =>
    tree.list(folder).flatMap(({ name, isFolder }) => {
      const path = joinPaths(folder, name);
      if (isFolder) return name === "node_modules" || name === ".git" ? [] : read(path);
      return /\.sol$|^(foundry\.toml|remappings\.txt)$/.test(name) ? [String(tree.read(path))] : [];
    });
  return read(project).join("\n");
}

async function install(
  change: Change,
  copier: TreeCopier,
  path: string,
  name: string,
  spec: string,
): Promise<void> {
  const local = spec.startsWith("file:")
    ? resolve(copier.destination, spec.slice("file:".length))
    : undefined;
  if (local !== undefined && statSync(local, { throwIfNoEntry: false })?.isDirectory()) {
    copier.link(path, join(change.repository, relative(copier.destination, local)));
  } else {
    await unpackPackage({ spec: local ?? `${name}@${spec}` }, copier.vacate(path));
  }
}

/** Where the change bumps or drops a package of Solidity, gives this side's copy the version that it asks for. */
export async function restoreNpmPackages(
  change: Change,
  side: "base" | "head",
  project: string,
  copier: TreeCopier,
): Promise<void> {
  if (!change.files.some(({ path }) => NPM_MANIFEST.test(path) || path.endsWith(".tgz"))) return;
  const onOtherSide = wantedPackages(change[side === "base" ? "head" : "base"], project);
  const copy = diskTree(copier.destination);
  let text: string | undefined;

  for (const [name, spec] of wantedPackages(change[side], project)) {
    const isRepacked = change.files.some(({ path }) => spec === `file:${path}`);
    if ((onOtherSide.get(name) === spec && !isRepacked) || !PACKAGE_NAME.test(name)) continue;
    if (spec.startsWith("workspace:")) continue;

    const places = foldersUpFrom(project).map((folder) => joinPaths(folder, "node_modules", name));
    const installed = places.find((path) => existsSync(join(copier.destination, path)));
    if (installed !== undefined) {
      const version = readManifest(copy, installed)?.version ?? "";
      const range = spec.replace(/^npm:.+@/, "");
      // A git or file source has no version to check; what is installed is taken to be the head's.
      if (/[:/]/.test(range) ? side === "head" : satisfies(version, range)) continue;
      if (!holdsSolidity(join(copier.destination, installed))) continue;
    } else if (!(text ??= projectText(copier, project)).includes(`${name}/`)) {
      continue;
    }
    try {
      await install(change, copier, installed ?? joinPaths(project, "node_modules", name), name, spec);
    } catch (error) {
      throw new UserError(`The ${side} needs ${name} ${spec}, which is not installed. ${messageOf(error)}`);
    }
  }
}

/** Some managers copy a package that is a folder of the repository, and one installation may serve both sides. */
export function linkLocalPackages(
  change: Change,
  side: "base" | "head",
  project: string,
  copier: TreeCopier,
): void {
  for (const [name, spec] of wantedPackages(change[side], project)) {
    const folder = /^file:(?!\/|\.\.)(.*)/.exec(spec)?.[1];
    if (folder === undefined || !PACKAGE_NAME.test(name) || change[side].list(folder).length === 0) continue;
    const places = foldersUpFrom(project).map((each) => joinPaths(each, "node_modules", name));
    const installed = places.find((path) => existsSync(join(copier.destination, path)));
    if (installed !== undefined) copier.link(installed, join(change.repository, folder));
  }
}
