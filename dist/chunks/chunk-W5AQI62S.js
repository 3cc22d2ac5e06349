import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  hasCode
} from "./chunk-T33RERRH.js";

// src/support/file-tree.ts
import { readFileSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, relative } from "node:path";
var ABSENT = ["ENOENT", "ENOTDIR", "EISDIR", "ELOOP", "ENAMETOOLONG"];
function orAbsent(action) {
  try {
    return action();
  } catch (error) {
    if (hasCode(error, ...ABSENT)) return void 0;
    throw error;
  }
}
function diskTree(root) {
  return {
    // A link to a device or a pipe would never finish reading.
    read: (path) => orAbsent(() => statSync(join(root, path)).isFile() ? readFileSync(join(root, path)) : void 0),
    realPath: (path) => orAbsent(() => relative(realpathSync.native(root), realpathSync.native(join(root, path))))?.replaceAll(
      "\\",
      "/"
    ) ?? path,
    list: (folder) => (orAbsent(() => readdirSync(join(root, folder), { withFileTypes: true })) ?? []).map((entry) => ({
      name: entry.name,
      ...entry.isSymbolicLink() && { isLink: true },
      isFolder: entry.isSymbolicLink() ? orAbsent(() => statSync(join(root, folder, entry.name)).isDirectory()) ?? false : entry.isDirectory()
    }))
  };
}
function overlayTree(below, files) {
  return {
    read: (path) => files.has(path) ? files.get(path) : below.read(path),
    realPath: (path) => below.realPath?.(path) ?? path,
    list(folder) {
      const prefix = folder === "" ? "" : `${folder}/`;
      const entries = new Map(below.list(folder).map((entry) => [entry.name, entry]));
      for (const [path, content] of files) {
        if (!path.startsWith(prefix)) continue;
        const [name = "", ...deeper] = path.slice(prefix.length).split("/");
        if (content !== void 0) entries.set(name, { name, isFolder: deeper.length > 0 });
        else if (deeper.length === 0) entries.delete(name);
      }
      return [...entries.values()];
    }
  };
}

export {
  diskTree,
  overlayTree
};
