import { existsSync } from "node:fs";
import { join } from "node:path";
import validVersion from "semver/functions/valid.js";
import type { FileTree } from "../../support/file-tree.js";
import { cachedPackage, npmCommand } from "../../support/npm.js";
import { joinPaths } from "../../support/paths.js";
import { readManifest } from "./npm-manifest.js";

/** One way to install exactly what a lockfile says, with no script run. */
export interface Installer {
  lockfile: string;
  /** What a user would type. */
  advice: string;
  /** The commands to try, in order. A manager other than npm is fetched from npm, as runners lack most. */
  commands: (onDownload: () => void) => Promise<string[][]>;
  env?: NodeJS.ProcessEnv;
}

/** `pinned` is the version in package.json's `packageManager`. */
type Manager = (lock: string, pinned: string | undefined) => Omit<Installer, "lockfile">;

function script(spec: string, path: string, args: string[]): Installer["commands"] {
  return async (onDownload) => {
    const folder = await cachedPackage({ spec }, onDownload);
    return [["node", join(folder, path), ...args]];
  };
}

const npm: Manager = () => {
  const flags = ["--ignore-scripts", "--include=dev", "--engine-strict=false", "--no-audit", "--no-fund"];
  const command = [...npmCommand(), "ci", ...flags, "--prefer-offline", "--loglevel=error"];
  // A lockfile that was written with `--legacy-peer-deps` installs only with it.
  return { advice: "npm ci", commands: () => Promise.resolve([command, [...command, "--legacy-peer-deps"]]) };
};

/** By the major version of the lockfile's format. The newest that runs on Node 20 reads the current one. */
const PNPM_VERSIONS: Record<string, string> = { 5: "7.33.7", 6: "8.15.9" };
const NEWEST_PNPM = "10.34.10";

const pnpm: Manager = (lock, pinned) => {
  const format = /^lockfileVersion: ['"]?(\d+)/m.exec(lock)?.[1] ?? "";
  const version = pinned?.match(/^([7-9]|10)\..*/)?.[0] ?? PNPM_VERSIONS[format] ?? NEWEST_PNPM;
  // A lockfile that was written with a pnpmfile is refused without it.
  const hooks = lock.includes("pnpmfileChecksum") ? [] : ["--ignore-pnpmfile"];
  const settings = ["engine-strict", "manage-package-manager-versions", "package-manager-strict"];
  return {
    advice: "pnpm install",
    commands: script(`pnpm@${version}`, "bin/pnpm.cjs", [
      ...["install", "--frozen-lockfile", "--ignore-scripts", "--prefer-offline", ...hooks],
      ...settings.map((name) => `--config.${name}=false`),
    ]),
  };
};

/** By the version in the lockfile's `__metadata`. */
const yarnBerryFor = (format: number): string => (format < 7 ? "3.8.7" : format < 9 ? "4.10.3" : "4.18.1");

const yarn: Manager = (lock, pinned) => {
  const format = /^__metadata:\s+version: (\d+)/m.exec(lock)?.[1];
  const advice = "yarn install";
  if (format === undefined) {
    const flags = ["--frozen-lockfile", "--ignore-scripts", "--ignore-engines", "--non-interactive"];
    const env = { YARN_IGNORE_PATH: "1", SKIP_YARN_COREPACK_CHECK: "1" };
    return { advice, env, commands: script("yarn@1.22.22", "bin/yarn.js", ["install", ...flags]) };
  }
  const spec = `@yarnpkg/cli-dist@${pinned?.match(/^[4-9]\..*/)?.[0] ?? yarnBerryFor(Number(format))}`;
  return {
    advice,
    // No compiler can read Plug'n'Play's archives.
    env: {
      YARN_IGNORE_PATH: "1",
      YARN_NODE_LINKER: "node-modules",
      YARN_ENABLE_SCRIPTS: "false",
      YARN_ENABLE_TELEMETRY: "false",
    },
    commands: script(spec, "bin/yarn.js", ["install", "--immutable", "--mode=skip-build"]),
  };
};

const bun: Manager = (_lock, pinned) => ({
  advice: "bun install",
  async commands(onDownload) {
    const system = process.platform === "win32" ? "windows" : process.platform;
    const processor = process.arch === "arm64" ? "aarch64" : process.arch;
    const folder = await cachedPackage(
      { spec: `@oven/bun-${system}-${processor}@${pinned ?? "1.5.0"}` },
      onDownload,
    );
    const program = [join(folder, "bin/bun.exe")].find(existsSync) ?? join(folder, "bin/bun");
    return [[program, "install", "--frozen-lockfile", "--ignore-scripts"]];
  },
});

const LOCKFILES: [lockfile: string, name: string, manager: Manager][] = [
  ["pnpm-lock.yaml", "pnpm", pnpm],
  ["bun.lock", "bun", bun],
  ["bun.lockb", "bun", bun],
  ["yarn.lock", "yarn", yarn],
  ["npm-shrinkwrap.json", "npm", npm],
  ["package-lock.json", "npm", npm],
];

/** One for each lockfile in the folder, since a stale one is often left behind. The declared manager's is first. */
export function installersIn(tree: FileTree, folder: string): Installer[] {
  const [declared, version] = readManifest(tree, folder)?.packageManager?.split(/[@+]/) ?? [];
  const ordered = LOCKFILES.toSorted(([, a], [, b]) => Number(b === declared) - Number(a === declared));
  return ordered.flatMap(([name, managerName, manager]) => {
    const lockfile = joinPaths(folder, name);
    const pinned = managerName === declared ? (validVersion(version) ?? undefined) : undefined;
    const lock = tree.read(lockfile);
    return lock ? { lockfile, ...manager(lock.toString(), pinned) } : [];
  });
}
