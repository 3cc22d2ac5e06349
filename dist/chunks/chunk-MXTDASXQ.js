import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  require_picomatch
} from "./chunk-X2OZJ5YZ.js";
import {
  groupBy
} from "./chunk-5UHZWB6T.js";
import {
  joinPaths
} from "./chunk-JXJ2CHSR.js";
import {
  __toESM
} from "./chunk-LZQXQOPJ.js";

// src/checks/ids.ts
var import_picomatch = __toESM(require_picomatch(), 1);
function splitId(id) {
  const [, file = "", contract = "", signature = ""] = /^(?:(.*?):)?([\w$]*)(?::([^:]*\)))?$/s.exec(id) ?? [];
  return { file, contract, signature, name: signature.replace(/\(.*/s, "") };
}
function suiteOf(id) {
  return id.slice(0, id.lastIndexOf(":"));
}
function inRepository(project, id) {
  const { file } = splitId(id);
  return file === "" ? id : joinPaths(project, file) + id.slice(file.length);
}
function idMatcher(project, globs) {
  const patterns = globs.map(
    (glob) => glob.replace(/^\.\//, "").replace(/\/$/, "").replaceAll(/[()[\]]/g, "\\$&")
  );
  const matches = (0, import_picomatch.default)(
    patterns.flatMap((pattern) => [pattern, `${pattern}/**`]),
    { dot: true, bash: true }
  );
  return (id) => {
    const { file, contract, signature, name } = splitId(id);
    const files = project === "" ? [file] : [file, file.slice(project.length + 1)];
    const owners = [contract, ...files.map((path) => `${path}:${contract}`)];
    const members = [signature, name].flatMap((member) => [
      member,
      ...owners.map((owner) => `${owner}:${member}`)
    ]);
    return [id, ...files, ...owners, ...members].some((candidate) => candidate !== "" && matches(candidate));
  };
}
function headIds(base, head, renames) {
  const [onBase, onHead] = [new Set(base), new Set(head)];
  const withoutFile = (id) => id.slice(splitId(id).file.length);
  const arrived = groupBy(
    head.filter((id) => !onBase.has(id)),
    withoutFile
  );
  const departed = groupBy(
    base.filter((id) => !onHead.has(id)),
    withoutFile
  );
  const paired = new Map(base.map((id) => [id, id]));
  for (const [name, ids] of departed) {
    const candidates = arrived.get(name) ?? [];
    for (const id of ids) {
      const renamed = `${renames.get(splitId(id).file) ?? ""}${name}`;
      const only = ids.length === 1 && candidates.length === 1 ? candidates[0] : void 0;
      paired.set(id, candidates.includes(renamed) ? renamed : only ?? id);
    }
  }
  return paired;
}
function withHeadIds(base, head, renames) {
  const paired = headIds(Object.keys(base), Object.keys(head), renames);
  return Object.fromEntries(Object.entries(base).map(([id, value]) => [paired.get(id) ?? id, value]));
}

export {
  splitId,
  suiteOf,
  inRepository,
  idMatcher,
  headIds,
  withHeadIds
};
