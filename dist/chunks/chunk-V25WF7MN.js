import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  external_exports
} from "./chunk-STU7RCJ3.js";

// src/forge/storage-layout.ts
import { readFileSync } from "node:fs";
var item = external_exports.object({ label: external_exports.string(), slot: external_exports.string(), offset: external_exports.number(), type: external_exports.string() });
var storageLayoutSchema = external_exports.object({
  storage: external_exports.array(item),
  types: external_exports.record(
    external_exports.string(),
    external_exports.object({
      label: external_exports.string(),
      encoding: external_exports.string(),
      numberOfBytes: external_exports.string(),
      key: external_exports.string().optional(),
      value: external_exports.string().optional(),
      base: external_exports.string().optional(),
      members: external_exports.array(item).optional()
    })
  ).nullish().transform((types) => types ?? {})
});
var artifact = external_exports.object({ storageLayout: storageLayoutSchema.optional() });
function readStorageLayout({ artifactPath }) {
  return artifact.parse(JSON.parse(readFileSync(artifactPath, "utf8"))).storageLayout;
}

export {
  readStorageLayout
};
