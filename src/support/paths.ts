import { realpathSync, statSync } from "node:fs";
import { isAbsolute, posix, relative, sep } from "node:path";
import { UserError } from "./errors.js";

/** The path from `root` to `path`, with forward slashes; "" when they are the same. */
export function relativePath(root: string, path: string): string {
  return relative(root, path).split(sep).join("/");
}

export function isWithin(root: string, path: string): boolean {
  const route = relativePath(root, path);
  return route !== ".." && !route.startsWith("../") && !isAbsolute(route);
}

/** Joins repository paths, where the root is "". */
export function joinPaths(...parts: string[]): string {
  return posix
    .join(...parts)
    .replace(/\/$/, "")
    .replace(/^\.$/, "");
}

/** Whether a repository path is `folder` or lies inside it. */
export function isUnder(folder: string, path: string): boolean {
  return folder === "" || path === folder || path.startsWith(`${folder}/`);
}

/** The real, absolute path of a folder that the user named. */
export function existingFolder(path: string): string {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`${path} is not a folder.`);
  return realpathSync(path);
}

export function foldersUpFrom(folder: string): string[] {
  return folder === "" ? [""] : [folder, ...foldersUpFrom(joinPaths(folder, ".."))];
}
