import { isAbsolute, posix, relative, sep } from "node:path";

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
