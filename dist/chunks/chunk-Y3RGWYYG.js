import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  array,
  object,
  record,
  string
} from "./chunk-35PUR3DK.js";

// src/forge/artifacts.ts
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
var byProfile = record(string(), object({ path: string(), build_id: string().default("") }));
var buildIndex = object({
  files: record(
    string(),
    object({
      imports: array(string()),
      artifacts: record(string(), record(string(), byProfile))
    })
  )
});
var buildInfo = object({ source_id_to_path: record(string(), string()) });
var readJson = (file) => JSON.parse(readFileSync(file, "utf8"));
function readBuildOutput(root, config) {
  const indexFile = resolve(root, config.cache_path, "solidity-files-cache.json");
  const { files } = existsSync(indexFile) ? buildIndex.parse(readJson(indexFile)) : { files: {} };
  const { build_info_path: configured, out } = config;
  const buildInfoFolder = resolve(
    root,
    typeof configured === "string" ? configured : join(out, "build-info")
  );
  const contracts = Object.entries(files).flatMap(
    ([file, { artifacts }]) => Object.entries(artifacts).flatMap(
      ([name, versions]) => Object.entries(versions).flatMap(([solc, profiles]) => {
        const [usual, ...variants] = Object.entries(profiles).sort(([a], [b]) => Number(b === "default") - Number(a === "default")).map(([, built]) => ({
          ...{ id: `${file}:${name}`, file, solc, variants: [] },
          artifactPath: resolve(root, out, built.path),
          buildInfoPath: join(buildInfoFolder, `${built.build_id}.json`)
        }));
        return usual ? { ...usual, variants } : [];
      })
    )
  );
  return { contracts, imports: new Map(Object.entries(files).map(([file, { imports }]) => [file, imports])) };
}
function readArtifact({ artifactPath }, schema) {
  return schema.parse(readJson(artifactPath));
}
function readSourceNumbers({ buildInfoPath }) {
  const paths = existsSync(buildInfoPath) ? buildInfo.safeParse(readJson(buildInfoPath)).data : void 0;
  return new Map(
    Object.entries(paths?.source_id_to_path ?? {}).map(([number, path]) => [Number(number), path])
  );
}

export {
  readBuildOutput,
  readArtifact,
  readSourceNumbers
};
