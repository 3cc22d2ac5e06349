import { resolve } from "node:path";
import { UserError } from "../support/errors.js";
import { diskTree, type FileTree } from "../support/file-tree.js";
import { foldersUpFrom, joinPaths } from "../support/paths.js";
import { parseToml } from "../support/toml.js";
import { inheritedConfig } from "./inherit.js";
import { OVERRIDE_NAMES, withOverride, type Overrides } from "./overrides.js";
import { describeProblems } from "./problems.js";
import { configSchema, type Config } from "./schema.js";

export const CONFIG_FILE = "solassay.toml";

export interface ConfigSource {
  name: string;
  bytes: Buffer;
}

export function projectConfig(tree: FileTree, project: string): ConfigSource | undefined {
  const name = joinPaths(project, CONFIG_FILE);
  const bytes = tree.read(name);
  return bytes && { name, bytes };
}

export function namedConfig(file: string): ConfigSource {
  const bytes = diskTree("").read(resolve(file));
  if (!bytes) throw new UserError(`The config file ${file} does not exist.`);
  return { name: file, bytes };
}

function validate(settings: Record<string, unknown>, origin: string): Config {
  const result = configSchema.safeParse(settings, { reportInput: true });
  if (result.success) return result.data;
  const problems = describeProblems(result.error.issues);
  throw new UserError(problems.map((problem) => `${origin}: ${problem}`).join("\n"));
}

/** Defaults, then the file, then flags or inputs. Each layer is checked, so that an error names its source. */
export function loadConfig(source: ConfigSource | undefined, overrides: Overrides = {}): Config {
  let settings = source ? parseToml(source.bytes, source.name) : {};
  let config = validate(settings, source?.name ?? CONFIG_FILE);
  for (const name of OVERRIDE_NAMES) {
    const text = overrides[name]?.trim();
    if (!text) continue;
    settings = withOverride(settings, name, text);
    config = validate(settings, `The ${name} option`);
  }
  return config;
}

/**
 * For a run that starts in `project`, which has no config of its own, below the folder `outer`, which has.
 * Paths given by flags still start at the project.
 */
export function configFromAbove(
  config: Config,
  folders: { outer: string; project: string },
  tree: FileTree,
  overrides?: Overrides,
): Config | undefined {
  const inherited = inheritedConfig(config, folders.outer, folders.project, tree);
  if (!inherited) return undefined;
  const { coverage, specs } = loadConfig(undefined, overrides);
  inherited.coverage.lcov = coverage.lcov ?? inherited.coverage.lcov;
  inherited.specs.results = specs.results;
  return inherited;
}

/** For the commands that have no base: the named file, or else the nearest at or above the project. */
export function configOnDisk(
  repository: string,
  project: string,
  file: string | undefined,
  overrides?: Overrides,
): Config {
  if (file !== undefined) return loadConfig(namedConfig(file), overrides);
  const tree = diskTree(repository);
  const outer = foldersUpFrom(project).find((folder) => projectConfig(tree, folder)) ?? project;
  const config = loadConfig(projectConfig(tree, outer), overrides);
  if (outer === project) return config;
  return configFromAbove(config, { outer, project }, tree, overrides) ?? loadConfig(undefined, overrides);
}
