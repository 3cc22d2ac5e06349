import { posix } from "node:path";
import picomatch from "picomatch";
import type { ForgeConfig } from "../../forge/config.js";
import type { Program } from "../../solidity/program.js";
import { below } from "../../solidity/project/workspace.js";
import { isUnder, joinPaths } from "../../support/paths.js";

const ALIASES: Record<string, string | undefined> = {
  test: ".t.sol",
  tests: ".t.sol",
  script: ".s.sol",
  scripts: ".s.sol",
};

/** Forge's `skip`: a glob in which `*` spans folders, or a part of the file's name. */
function skipMatcher(patterns: readonly string[]): (path: string) => boolean {
  const written = patterns.map((pattern) => ALIASES[pattern] ?? pattern.replace(/^\.\//, "")).filter(Boolean);
  const matches = picomatch(written, { bash: true, dot: true });
  return (path) =>
    matches(path) || matches(`root/${path}`) || written.some((part) => posix.basename(path).includes(part));
}

/** The files that a plain `forge build` starts from, as paths from the repository's root. */
export function rootsOf(program: Program, project: string, config: ForgeConfig): string[] {
  const folders = [config.src, config.test, config.script].map((folder) => joinPaths(project, folder));
  const isSkipped = skipMatcher(config.skip);
  return [...program.files.keys(), ...program.problems.keys()].filter(
    (path) => folders.some((folder) => isUnder(folder, path)) && !isSkipped(below(project, path)),
  );
}
