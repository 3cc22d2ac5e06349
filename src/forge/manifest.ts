import * as z from "zod";
import { UserError } from "../support/errors.js";
import type { FileTree } from "../support/file-tree.js";
import { joinPaths } from "../support/paths.js";
import { parseToml } from "../support/toml.js";

export const FOUNDRY_CONFIG = "foundry.toml";

const profileSchema = z.object({
  test: z.string().optional(),
  out: z.string().optional(),
  cache_path: z.string().optional(),
  libs: z.array(z.string()).optional(),
  ffi: z.boolean().optional(),
  fs_permissions: z.array(z.object({ path: z.string() })).optional(),
  extends: z.union([z.string(), z.object({ path: z.string() }).transform(({ path }) => path)]).optional(),
});

const manifestSchema = z.object({
  profile: z.record(z.string(), profileSchema).default({}),
  dependencies: z.record(z.string(), z.unknown()).default({}),
});

const soldeerLockSchema = z.object({
  dependencies: z.array(z.looseObject({ name: z.string(), version: z.string() })).default([]),
});

/** What foundry.toml says under any profile, read without starting Forge. Paths start at the repository root. */
interface Manifest {
  outputFolders: string[];
  dependencyFolders: string[];
  /** Files and folders other than sources that a build or a test may read. */
  otherInputs: string[];
  /** For each Soldeer dependency, all that identifies its content, and its folder where that is known. */
  soldeer: Map<string, { source: string; folder?: string }>;
}

/** A file that cannot be read gives the defaults here; Forge, the authority on it, reports the fault. */
function readLeniently<T>(tree: FileTree, path: string, schema: z.ZodType<T>): T {
  try {
    return schema.parse(parseToml(tree.read(path) ?? Buffer.alloc(0), path));
  } catch (error) {
    if (error instanceof UserError || error instanceof z.ZodError) return schema.parse({});
    throw error;
  }
}

export function isFoundryProject(tree: FileTree, project: string): boolean {
  return tree.read(joinPaths(project, FOUNDRY_CONFIG)) !== undefined;
}

export function readManifest(tree: FileTree, project: string): Manifest {
  const { profile, dependencies } = readLeniently(tree, joinPaths(project, FOUNDRY_CONFIG), manifestSchema);
  const lock = readLeniently(tree, joinPaths(project, "soldeer.lock"), soldeerLockSchema);
  const profiles = Object.values(profile);
  const inProject = (paths: (string | undefined)[]): string[] =>
    paths.flatMap((path) => (path === undefined ? [] : joinPaths(project, path)));

  const outputFolders = inProject([
    "out",
    "cache",
    ...profiles.flatMap(({ out, cache_path }) => [out, cache_path]),
  ]);
  const readable = profiles.flatMap(({ fs_permissions = [] }) => fs_permissions.map(({ path }) => path));
  const scripts = profiles.some(({ ffi }) => ffi) ? ["test", ...profiles.map(({ test }) => test)] : [];
  const soldeer = Object.entries(dependencies).map(([name, declared]) => {
    const locked = lock.dependencies.find((entry) => entry.name === name);
    const exact = z.union([
      z.string(),
      z.object({ version: z.string() }).transform(({ version }) => version),
    ]);
    const version = locked?.version ?? /^=?(\d[\w.-]*)$/.exec(exact.safeParse(declared).data ?? "")?.[1];
    const folder = version && joinPaths(project, "dependencies", `${name}-${version}`.replaceAll("/", "-"));
    return [name, { source: JSON.stringify([declared, locked]), folder }] as const;
  });
  return {
    outputFolders: outputFolders.filter((folder) => folder !== project),
    dependencyFolders: inProject(["lib", "dependencies", ...profiles.flatMap(({ libs = [] }) => libs)]),
    otherInputs: inProject([...readable, ...scripts, ...profiles.map((entry) => entry.extends)]),
    soldeer: new Map(soldeer),
  };
}
