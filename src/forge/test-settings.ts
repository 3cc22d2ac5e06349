import { posix } from "node:path";
import picomatch from "picomatch";
import { parse, stringify, type TomlTable } from "smol-toml";
import * as z from "zod";
import type { ForgeConfig } from "./config.js";
import type { TestFilters } from "./filters.js";

const gasLimit = z.union([z.number(), z.string().transform(Number)]);
const testSettings = z.object({
  gas_limit: gasLimit,
  block_gas_limit: gasLimit.nullish(),
  invariant: z.object({ runs: z.number() }),
  eth_rpc_url: z.string().nullish(),
  fs_permissions: z.array(z.object({ access: z.union([z.string(), z.boolean()]), path: z.string() })),
});

/** The gas that a test starts with, which is also what `block.gaslimit` shows it. */
export function testGasLimit(config: ForgeConfig): number {
  const { gas_limit, block_gas_limit } = testSettings.parse(config);
  const limit = block_gas_limit ?? gas_limit;
  return limit < Number.MAX_SAFE_INTEGER ? limit : Number.MAX_SAFE_INTEGER;
}

/** The project's own seed, or else a fixed one. */
export function fuzzSeed(config: ForgeConfig): string {
  return config.fuzz.seed ?? "0x1";
}

export function invariantRuns(config: ForgeConfig): number {
  return testSettings.parse(config).invariant.runs;
}

export function shorterInvariants(runs: number): NodeJS.ProcessEnv {
  return { FOUNDRY_INVARIANT_RUNS: String(runs) };
}

export function forksEveryTest(config: ForgeConfig): boolean {
  return Boolean(testSettings.parse(config).eth_rpc_url);
}

/** False only when `match-path` certainly leaves out this file of the project. In Forge's globs `*` also spans folders. */
export function mayMatchPath({ "match-path": glob }: TestFilters, path: string): boolean {
  if (glob === undefined || !/^[\w*{][\w*{},./-]*$/.test(glob)) return true;
  const matches = picomatch([glob, `**/${glob}`], { bash: true, dot: true });
  return matches(path);
}

/** The text of a foundry.toml under which tests may also write to `path`. Forge takes this from no variable. */
export function withWritableFile(foundryToml: string, config: ForgeConfig, path: string): string {
  const document = parse(foundryToml, { integersAsBigInt: "asNeeded" });
  const fs_permissions = [...testSettings.parse(config).fs_permissions, { access: "read-write", path }];
  const profiles = Object.entries({
    default: {},
    ...(document.profile as Record<string, TomlTable> | undefined),
  });
  const profile = Object.fromEntries(profiles.map(([name, table]) => [name, { ...table, fs_permissions }]));
  return stringify({ ...document, profile });
}

const ALIASES: Record<string, string | undefined> = {
  test: ".t.sol",
  tests: ".t.sol",
  script: ".s.sol",
  scripts: ".s.sol",
};

/** Forge's `skip`: a glob in which `*` spans folders, or a part of the file's name. */
export function skipMatcher(patterns: readonly string[]): (path: string) => boolean {
  const written = patterns.map((pattern) => ALIASES[pattern] ?? pattern.replace(/^\.\//, "")).filter(Boolean);
  const matches = picomatch(written, { bash: true, dot: true });
  return (path) =>
    matches(path) || matches(`root/${path}`) || written.some((part) => posix.basename(path).includes(part));
}
