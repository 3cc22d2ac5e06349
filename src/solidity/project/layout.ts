import type { FileTree } from "../../support/file-tree.js";
import { joinPaths } from "../../support/paths.js";
import { decodeText } from "../../support/text.js";
import { parseToml } from "../../support/toml.js";

interface Remapping {
  context: string;
  prefix: string;
  /** Relative to the project's folder. */
  target: string;
}

/** Where a project keeps things. Its folders are relative to `root`. */
export interface Layout {
  root: string;
  /** Whether the folder has a build tool's or package manager's file. */
  isProject: boolean;
  /** The folder of production code, where a build tool says. */
  sources: string | undefined;
  tests: string[];
  libraries: string[];
  remappings: Remapping[];
  /** The compiler version that foundry.toml pins. */
  compiler: string | undefined;
}

type Table = Record<string, unknown>;

function tableOf(value: unknown): Table {
  return typeof value === "object" && value !== null ? (value as Table) : {};
}

function strings(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}

function readText(tree: FileTree, path: string): string | undefined {
  const bytes = tree.read(path);
  return bytes && decodeText(bytes, path).text;
}

function readFoundryProfile(tree: FileTree, root: string, profile: string): Table | undefined {
  const path = joinPaths(root, "foundry.toml");
  const bytes = tree.read(path);
  if (!bytes) return undefined;
  const document = parseToml(bytes, path);
  const profiles = tableOf(document.profile);
  return { ...tableOf(document.default), ...tableOf(profiles.default), ...tableOf(profiles[profile]) };
}

function parseRemapping(line: string): Remapping[] {
  const [, context = "", prefix, target] = /^(?:([^:=]*):)?([^=#]+)=(.*)$/.exec(line.trim()) ?? [];
  if (prefix === undefined || target === undefined) return [];
  return [{ context, prefix: prefix.trim(), target: target.trim().replaceAll("\\", "/") }];
}

export function readLayout(tree: FileTree, root: string, profile: string): Layout {
  const names = tree.list(root).map((entry) => entry.name);
  const foundry = names.includes("foundry.toml") ? readFoundryProfile(tree, root, profile) : undefined;
  const remappings = names.includes("remappings.txt")
    ? readText(tree, joinPaths(root, "remappings.txt"))
    : "";
  const folders = (key: string, ...defaults: string[]): string[] =>
    (foundry?.[key] === undefined ? defaults : strings(foundry[key])).map((path) => joinPaths("", path));
  const hardhat = names.some((name) => /^(hardhat\.config|truffle-config)\./.test(name));
  const usualSources = foundry ? ["src", "contracts"] : hardhat ? ["contracts"] : [];
  return {
    root,
    isProject: hardhat || ["foundry.toml", "remappings.txt", "package.json"].some((n) => names.includes(n)),
    sources: folders("src", ...usualSources.filter((name) => names.includes(name)))[0],
    tests: [...folders("test", "test"), ...folders("script", "script")],
    libraries: [...folders("libs", "lib"), "dependencies"],
    remappings: [...(remappings ?? "").split(/[\r\n]+/), ...strings(foundry?.remappings)].flatMap(
      parseRemapping,
    ),
    compiler: strings(foundry?.solc ?? foundry?.solc_version ?? foundry?.["solc-version"])[0],
  };
}
