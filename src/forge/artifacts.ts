import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import * as z from "zod";
import type { ForgeConfig } from "./config.js";

const byProfile = z.record(z.string(), z.object({ path: z.string(), build_id: z.string().default("") }));
const buildIndex = z.object({
  files: z.record(
    z.string(),
    z.object({
      imports: z.array(z.string()),
      artifacts: z.record(z.string(), z.record(z.string(), byProfile)),
    }),
  ),
});
const buildInfo = z.object({ source_id_to_path: z.record(z.string(), z.string()) });

export interface CompiledContract {
  /** `path:Contract`, with the path relative to the Foundry project. */
  id: string;
  file: string;
  solc: string;
  artifactPath: string;
  /** The record of the compiler's run that made it. */
  buildInfoPath: string;
  /** The same contract under the project's other compiler profiles. */
  variants: CompiledContract[];
}

export interface BuildOutput {
  contracts: CompiledContract[];
  /** For each source, all that it imports, directly or not. */
  imports: Map<string, string[]>;
}

const readJson = (file: string): unknown => JSON.parse(readFileSync(file, "utf8"));

/** What the last build produced, from Forge's own index: file and contract names alone are ambiguous. */
export function readBuildOutput(root: string, config: ForgeConfig): BuildOutput {
  const indexFile = resolve(root, config.cache_path, "solidity-files-cache.json");
  const { files } = existsSync(indexFile) ? buildIndex.parse(readJson(indexFile)) : { files: {} };
  const { build_info_path: configured, out } = config;
  const buildInfoFolder = resolve(
    root,
    typeof configured === "string" ? configured : join(out, "build-info"),
  );
  const contracts = Object.entries(files).flatMap(([file, { artifacts }]) =>
    Object.entries(artifacts).flatMap(([name, versions]) =>
      Object.entries(versions).flatMap(([solc, profiles]) => {
        const [usual, ...variants] = Object.entries(profiles)
          .sort(([a], [b]) => Number(b === "default") - Number(a === "default"))
          .map(([, built]): CompiledContract => ({
            ...{ id: `${file}:${name}`, file, solc, variants: [] },
            artifactPath: resolve(root, out, built.path),
            buildInfoPath: join(buildInfoFolder, `${built.build_id}.json`),
          }));
        return usual ? { ...usual, variants } : [];
      }),
    ),
  );
  return { contracts, imports: new Map(Object.entries(files).map(([file, { imports }]) => [file, imports])) };
}

/** The parts of a contract's artifact that `schema` names. */
export function readArtifact<T>({ artifactPath }: CompiledContract, schema: z.ZodType<T>): T {
  return schema.parse(readJson(artifactPath));
}

/** The files that a contract's source maps refer to, by number. Each run of the compiler numbers them anew. */
export function readSourceNumbers({ buildInfoPath }: CompiledContract): Map<number, string> {
  const paths = existsSync(buildInfoPath) ? buildInfo.safeParse(readJson(buildInfoPath)).data : undefined;
  return new Map(
    Object.entries(paths?.source_id_to_path ?? {}).map(([number, path]) => [Number(number), path]),
  );
}
