import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  UserError
} from "./chunk-T33RERRH.js";

// src/support/paths.ts
import { realpathSync, statSync } from "node:fs";
import { isAbsolute, posix, relative, sep } from "node:path";
function relativePath(root, path) {
  return relative(root, path).split(sep).join("/");
}
function isWithin(root, path) {
  const route = relativePath(root, path);
  return route !== ".." && !route.startsWith("../") && !isAbsolute(route);
}
function joinPaths(...parts) {
  return posix.join(...parts).replace(/\/$/, "").replace(/^\.$/, "");
}
function isUnder(folder, path) {
  return folder === "" || path === folder || path.startsWith(`${folder}/`);
}
function existingFolder(path) {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`${path} is not a folder.`);
  return realpathSync(path);
}
function foldersUpFrom(folder) {
  return folder === "" ? [""] : [folder, ...foldersUpFrom(joinPaths(folder, ".."))];
}

export {
  relativePath,
  isWithin,
  joinPaths,
  isUnder,
  existingFolder,
  foldersUpFrom
};
