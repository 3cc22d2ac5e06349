import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import * as z from "zod";
import type { ForgeConfig } from "./config.js";

const byProfile = z.record(z.string(), z.object({ path: z.string() }));
const buildIndex = z.object({
  files: z.record(
    z.string(),
    z.object({
      imports: z.array(z.string()),
      artifacts: z.record(z.string(), z.record(z.string(), byProfile)),
    }),
  ),
});

const bytecode = z.object({ object: z.string() }).default({ object: "" });
const artifact = z.object({
  bytecode,
  deployedBytecode: bytecode,
  methodIdentifiers: z.record(z.string(), z.string()).default({}),
});

export interface Artifact {
  /** Hex without `0x`. An unlinked library's address is a `__$…$__` placeholder. */
  initCode: string;
  runtimeCode: string;
  /** Selectors (hex without `0x`) by signature. */
  selectors: Record<string, string>;
}

export interface CompiledContract {
  /** `path:Contract`, with the path relative to the Foundry project. */
  id: string;
  file: string;
  solc: string;
  artifactPath: string;
}

export interface BuildOutput {
  contracts: CompiledContract[];
  /** For each source, all that it imports, directly or not. */
  imports: Map<string, string[]>;
}

/** What the last build produced, from Forge's own index: file and contract names alone are ambiguous. */
export function readBuildOutput(root: string, config: ForgeConfig): BuildOutput {
  const indexFile = resolve(root, config.cache_path, "solidity-files-cache.json");
  const { files } = existsSync(indexFile)
    ? buildIndex.parse(JSON.parse(readFileSync(indexFile, "utf8")))
    : { files: {} };
  const contracts = Object.entries(files).flatMap(([file, { artifacts }]) =>
    Object.entries(artifacts).flatMap(([name, versions]) =>
      Object.entries(versions).flatMap(([solc, profiles]) => {
        const built = profiles.default ?? Object.values(profiles)[0];
        if (!built) return [];
        return { id: `${file}:${name}`, file, solc, artifactPath: resolve(root, config.out, built.path) };
      }),
    ),
  );
  return { contracts, imports: new Map(Object.entries(files).map(([file, { imports }]) => [file, imports])) };
}

export function readArtifact({ artifactPath }: CompiledContract): Artifact {
  const parsed = artifact.parse(JSON.parse(readFileSync(artifactPath, "utf8")));
  return {
    initCode: parsed.bytecode.object.replace(/^0x/, ""),
    runtimeCode: parsed.deployedBytecode.object.replace(/^0x/, ""),
    selectors: parsed.methodIdentifiers,
  };
}
