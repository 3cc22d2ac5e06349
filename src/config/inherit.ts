import picomatch from "picomatch";
import { posix } from "node:path";
import type { FileTree } from "../support/file-tree.js";
import { pathMatcher } from "../support/globs.js";
import { joinPaths } from "../support/paths.js";
import type { Config } from "./schema.js";

/** What a glob comes to inside a folder. Nothing, where it matches no path there. */
function within(glob: string[], folder: string[]): string[] {
  const [first, ...rest] = glob;
  const [name, ...deeper] = folder;
  if (first === undefined) return ["**"];
  if (name === undefined) return [glob.join("/")];
  if (first === "**") return [...within(glob, deeper), ...within(rest, folder)];
  return picomatch.isMatch(name, first, { dot: true }) ? within(rest, deeper) : [];
}

/** `{a/b,c}/d` as `a/b/d` and `c/d`, so that each can be taken apart at its slashes. */
function alternatives(glob: string): string[] {
  const [, before = "", choices, after = ""] = /^(.*?)\{([^{}]*,[^{}]*)\}(.*)$/.exec(glob) ?? [];
  return choices === undefined
    ? [glob]
    : choices.split(",").flatMap((each) => alternatives(before + each + after));
}

/**
 * The config of the folder `outer`, for a project inside it that has none of its own. Paths and globs go on
 * meaning the files that they meant. Undefined if the config excludes the project, or has a command, which
 * measures all that is below it.
 */
export function inheritedConfig(
  config: Config,
  outer: string,
  project: string,
  tree: FileTree,
): Config | undefined {
  const route = posix.relative(outer, project);
  if ((config.gas.command ?? config.mutation.command) || pathMatcher(config.exclude)(route)) return undefined;
  const globs = (list: string[]): string[] =>
    list
      .flatMap(alternatives)
      .flatMap((glob) => within(joinPaths("", glob).split("/").filter(Boolean), route.split("/")));
  const moved = (path: string): string => (posix.isAbsolute(path) ? path : posix.relative(route, path));
  const include = globs(config.include);
  const { lcov } = config.coverage;
  return {
    ...structuredClone(config),
    include,
    exclude: config.include.length > 0 && include.length === 0 ? ["**"] : globs(config.exclude),
    plugins: config.plugins.map((name) => (tree.read(joinPaths(outer, name)) ? moved(name) : name)),
    coverage: { ...config.coverage, lcov: lcov === undefined ? undefined : moved(lcov) },
    specs: { ...config.specs, results: undefined },
  };
}
