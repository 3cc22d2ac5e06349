import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  require_picomatch
} from "./chunk-X2OZJ5YZ.js";
import {
  __toESM
} from "./chunk-LZQXQOPJ.js";

// src/support/globs.ts
var import_picomatch = __toESM(require_picomatch(), 1);
function pathMatcher(globs) {
  const patterns = globs.map((glob) => glob.replace(/^\.\//, "").replace(/\/$/, "")).filter(Boolean);
  const matches = (0, import_picomatch.default)(
    patterns.flatMap((pattern) => [pattern, `${pattern}/**`]),
    { dot: true }
  );
  return (path) => matches(path);
}

export {
  pathMatcher
};
