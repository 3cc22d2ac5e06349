import { readFileSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { hasCode } from "./errors.js";

interface FolderEntry {
  name: string;
  isFolder: boolean;
  isLink?: boolean;
}

/** A read-only view of one side of a change. Paths are relative to its root, with forward slashes. */
export interface FileTree {
  /** Undefined when there is no such file. */
  read(path: string): Buffer | undefined;
  /** Empty when there is no such folder. The root is "". */
  list(folder: string): FolderEntry[];
  /** Where a path leads once symbolic links are followed. */
  realPath?(path: string): string;
}

const ABSENT = ["ENOENT", "ENOTDIR", "EISDIR", "ELOOP", "ENAMETOOLONG"];

function orAbsent<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (hasCode(error, ...ABSENT)) return undefined;
    throw error;
  }
}

export function diskTree(root: string): FileTree {
  return {
    // A link to a device or a pipe would never finish reading.
    read: (path) =>
      orAbsent(() => (statSync(join(root, path)).isFile() ? readFileSync(join(root, path)) : undefined)),
    realPath: (path) =>
      orAbsent(() => relative(realpathSync.native(root), realpathSync.native(join(root, path))))?.replaceAll(
        "\\",
        "/",
      ) ?? path,
    list: (folder) =>
      (orAbsent(() => readdirSync(join(root, folder), { withFileTypes: true })) ?? []).map((entry) => ({
        name: entry.name,
        ...(entry.isSymbolicLink() && { isLink: true }),
        isFolder: entry.isSymbolicLink()
          ? (orAbsent(() => statSync(join(root, folder, entry.name)).isDirectory()) ?? false)
          : entry.isDirectory(),
      })),
  };
}

/** `below` with some files replaced, added or (where the content is undefined) removed. */
export function overlayTree(below: FileTree, files: ReadonlyMap<string, Buffer | undefined>): FileTree {
  return {
    read: (path) => (files.has(path) ? files.get(path) : below.read(path)),
    realPath: (path) => below.realPath?.(path) ?? path,
    list(folder) {
      const prefix = folder === "" ? "" : `${folder}/`;
      const entries = new Map(below.list(folder).map((entry) => [entry.name, entry]));
      for (const [path, content] of files) {
        if (!path.startsWith(prefix)) continue;
        const [name = "", ...deeper] = path.slice(prefix.length).split("/");
        if (content !== undefined) entries.set(name, { name, isFolder: deeper.length > 0 });
        else if (deeper.length === 0) entries.delete(name);
      }
      return [...entries.values()];
    },
  };
}
