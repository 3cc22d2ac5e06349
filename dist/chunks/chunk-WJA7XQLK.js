import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  hunksBetween
} from "./chunk-IGRPVXBS.js";
import {
  decodeText
} from "./chunk-RNFZID4C.js";

// src/checks/sarif/changed-lines.ts
function editedFiles(change) {
  const changed = new Map(change.files.map((file) => [file.path, file]));
  const read = /* @__PURE__ */ new Map();
  return (path) => {
    const file = changed.get(path);
    if (file === void 0 || read.has(path)) return read.get(path);
    const bytes = change.head.read(path);
    if (bytes === void 0) return void 0;
    const before = file.basePath === void 0 ? void 0 : change.base.read(file.basePath);
    const { text } = decodeText(bytes, path);
    const hunks = hunksBetween(before ? decodeText(before, path).text : "", text);
    read.set(path, { bytes, lines: text.split("\n"), hunks });
    return read.get(path);
  };
}
function isChanged({ hunks }, line, endLine) {
  return hunks.some(({ newStart, newLines }) => newStart <= endLine && line < newStart + newLines);
}

export {
  editedFiles,
  isChanged
};
