import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  VERSION
} from "./chunk-MLTZ3MSW.js";
import {
  groupBy
} from "./chunk-5UHZWB6T.js";
import {
  decodeText
} from "./chunk-MBBPYVND.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";

// src/report/mutation-schema-json.ts
var STATUSES = {
  killed: "Killed",
  survived: "Survived",
  uncovered: "NoCoverage",
  timeout: "Timeout",
  equivalent: "Ignored",
  invalid: "CompileError",
  "not-run": "Pending"
};
var THRESHOLDS = { high: 80, low: 60 };
function fileOfTest(id) {
  return id.split(":").slice(0, -2).join(":");
}
function mutantResult({
  id,
  operator,
  replacement,
  description,
  span,
  status,
  killedBy,
  reason
}) {
  return {
    id,
    mutatorName: operator,
    replacement,
    description: description.replaceAll("`", ""),
    location: {
      start: { line: span.line, column: span.column },
      end: { line: span.endLine, column: span.endColumn }
    },
    status: STATUSES[status],
    statusReason: reason,
    killedBy: killedBy === void 0 ? void 0 : [killedBy]
  };
}
function toMutationSchema({ mutants, minScore }, sources) {
  const files = [...groupBy(mutants, ({ file }) => file)].map(([path, rows]) => {
    const source = decodeText(sources.read(path) ?? Buffer.alloc(0), path).text;
    return [path, { language: "solidity", source, mutants: rows.map(mutantResult) }];
  });
  const killers = new Set(mutants.flatMap(({ killedBy }) => killedBy ?? []));
  const testFiles = [...groupBy(killers, fileOfTest)].map(([path, ids]) => [
    path,
    { tests: ids.map((id) => ({ id, name: id.slice(path.length + 1) })) }
  ]);
  const low = minScore === void 0 ? THRESHOLDS.low : Math.ceil(minScore);
  return {
    schemaVersion: "2",
    thresholds: { high: Math.max(low, THRESHOLDS.high), low },
    framework: { name: "Solassay", version: VERSION },
    files: Object.fromEntries(files),
    testFiles: Object.fromEntries(testFiles)
  };
}
export {
  toMutationSchema
};
