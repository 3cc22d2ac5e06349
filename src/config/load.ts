import { resolve } from "node:path";
import { UserError } from "../support/errors.js";
import { diskTree, type FileTree } from "../support/file-tree.js";
import { joinPaths } from "../support/paths.js";
import { parseToml } from "../support/toml.js";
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

/** For the commands that have no base: the named file, or else the project's own. */
export function configOnDisk(
  repository: string,
  project: string,
  file: string | undefined,
  overrides?: Overrides,
): Config {
  return loadConfig(
    file === undefined ? projectConfig(diskTree(repository), project) : namedConfig(file),
    overrides,
  );
}
