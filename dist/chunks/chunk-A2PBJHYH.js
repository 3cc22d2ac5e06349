import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  isWithin
} from "./chunk-MSACQPEM.js";
import {
  UserError
} from "./chunk-T33RERRH.js";

// src/support/replace-file.ts
import { existsSync, mkdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
var nearestExisting = (path) => existsSync(path) ? path : nearestExisting(dirname(path));
function replaceFile(copy, path, content) {
  if (!isWithin(realpathSync(copy), realpathSync(nearestExisting(dirname(path))))) {
    throw new UserError(
      `${relative(copy, dirname(path))} leads outside the project, so Solassay will not write to it.`
    );
  }
  mkdirSync(dirname(path), { recursive: true });
  rmSync(path, { force: true });
  writeFileSync(path, content);
}

export {
  replaceFile
};
