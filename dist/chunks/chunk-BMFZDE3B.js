import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  array,
  custom,
  number,
  object,
  record,
  string
} from "./chunk-35PUR3DK.js";

// src/forge/catalogue.ts
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
var ranges = array(object({ start: number(), length: number() }));
var bytecode = object({
  object: string(),
  sourceMap: string().default(""),
  linkReferences: record(string(), record(string(), ranges)).default({}),
  immutableReferences: record(string(), ranges).default({})
}).prefault({ object: "" });
var artifact = object({
  abi: array(custom()).default([]),
  bytecode,
  deployedBytecode: bytecode
});
function toBytecode(raw) {
  const links = Object.entries(raw.linkReferences).flatMap(
    ([file, libraries]) => Object.entries(libraries).map(([name, places]) => [`${file}:${name}`, places])
  );
  return {
    hex: raw.object.replace(/^0x/, "").replaceAll(/__.{36}__/g, "0".repeat(40)),
    sourceMap: raw.sourceMap,
    links: new Map(links.map(([id, places]) => [id, places.map(({ start }) => start)])),
    immutables: Object.values(raw.immutableReferences).map((places) => places.map(({ start }) => start)),
    variable: [...links.flatMap(([, places]) => places), ...Object.values(raw.immutableReferences).flat()]
  };
}
var OWN_ADDRESS = `73${"0".repeat(40)}`;
function isDeploymentOf({ hex, variable }, deployed) {
  if (hex.length !== deployed.length) return false;
  const masked = Buffer.from(deployed, "hex");
  for (const { start, length } of variable) masked.fill(0, start, start + length);
  if (hex.startsWith(OWN_ADDRESS)) masked.fill(0, 1, 21);
  return masked.toString("hex") === hex;
}
var buildIndex = object({
  files: record(
    string(),
    object({
      artifacts: record(
        string(),
        record(string(), record(string(), object({ build_id: string() })))
      )
    })
  )
});
var buildInfo = object({ source_id_to_path: record(string(), string()) });
var readJson = (file) => JSON.parse(readFileSync(file, "utf8"));
var Catalogue = class {
  constructor(contracts, root, config) {
    this.root = root;
    this.config = config;
    this.built = new Map(contracts.map((contract) => [contract.id, contract]));
  }
  root;
  config;
  built;
  read = /* @__PURE__ */ new Map();
  index;
  get(id) {
    const contract = this.built.get(id);
    if (!contract || this.read.has(id)) return this.read.get(id);
    const parsed = artifact.parse(readJson(contract.artifactPath));
    const entry = {
      id,
      name: id.slice(id.lastIndexOf(":") + 1),
      abi: parsed.abi,
      init: toBytecode(parsed.bytecode),
      runtime: toBytecode(parsed.deployedBytecode)
    };
    this.read.set(id, entry);
    return entry;
  }
  all(name = /(?:)/) {
    return [...this.built.keys()].flatMap(
      (id) => name.test(id.slice(id.lastIndexOf(":") + 1)) && this.get(id) || []
    );
  }
  /** By `Contract` or `path:Contract`, as tests name them. */
  named(name) {
    return this.get([...this.built.keys()].find((id) => id === name || id.endsWith(`:${name}`)) ?? "");
  }
  /** The contract whose runtime code this is. */
  identify(code) {
    const deployed = code.replace(/^0x/, "");
    return deployed === "" ? void 0 : this.all().find(({ runtime }) => isDeploymentOf(runtime, deployed));
  }
  /** The files that a contract's source maps refer to, by number. Each run of the compiler numbers them anew. */
  sourcesOf({ id, name }) {
    const contract = this.built.get(id);
    this.index ??= buildIndex.safeParse(
      readJson(resolve(this.root, this.config.cache_path, "solidity-files-cache.json"))
    ).data;
    const profiles = contract && this.index?.files[contract.file]?.artifacts[name]?.[contract.solc];
    const build = (profiles?.default ?? Object.values(profiles ?? {})[0])?.build_id;
    const folder = this.buildInfoFolder();
    if (!existsSync(folder) || !readdirSync(folder).includes(`${String(build)}.json`)) return /* @__PURE__ */ new Map();
    const paths = buildInfo.safeParse(readJson(join(folder, `${String(build)}.json`))).data?.source_id_to_path;
    return new Map(Object.entries(paths ?? {}).map(([number2, path]) => [Number(number2), path]));
  }
  buildInfoFolder() {
    const { build_info_path: configured, out } = this.config;
    return resolve(this.root, typeof configured === "string" ? configured : join(out, "build-info"));
  }
};

export {
  isDeploymentOf,
  Catalogue
};
