import type { Workspace } from "../../solidity/project/workspace.js";
import { joinPaths } from "../../support/paths.js";
import { readConfFile, stringsOf, type ConfFile, type Settings } from "./conf-file.js";

const MAX_BASES = 5;

/** A path that a conf names. */
export interface NamedPath {
  /** The key and the string in which it is written. */
  key: string;
  entry: string;
  written: string;
  /** From the repository's root. */
  path: string;
  exists: boolean;
  /** The contract named with it. */
  contract?: string;
}

/** A run of the Prover, as a conf describes it. */
export interface Job {
  conf: ConfFile;
  /** The conf's own over those of its base. */
  settings: Settings;
  /** The conf and those that it builds on, nearest first. */
  chain: ConfFile[];
  missingBase?: NamedPath;
  /** The folder where its paths start. */
  root: string;
  sources: NamedPath[];
  /** The specs, each with the contract that it verifies. */
  verified: NamedPath[];
}

type Mention = Omit<NamedPath, "path" | "exists">;

function mentionsIn(settings: Settings): Mention[] {
  const sources = stringsOf(settings.files).map((entry) => {
    const [, written = entry, contract] = /^(.*):([\w$]+)$/.exec(entry) ?? [];
    return { key: "files", entry, written, contract };
  });
  const specs = stringsOf(settings.verify).map((entry) => {
    const [, contract, written = entry] = /^([^:]*):(.*)$/.exec(entry) ?? [];
    return { key: "verify", entry, written, contract };
  });
  return [...sources, ...specs];
}

/** Paths start wherever the Prover is run, which the conf does not say: the folder that explains the most of them. */
function resolved(
  workspace: Workspace,
  conf: ConfFile,
  mentions: Mention[],
): { root: string; paths: NamedPath[] } {
  const from = (folder: string): NamedPath[] =>
    mentions.map((mention) => {
      const path = joinPaths(folder, mention.written.replaceAll("\\", "/"));
      return { ...mention, path, exists: !path.includes("\0") && workspace.tree.read(path) !== undefined };
    });
  const found = (paths: NamedPath[]): number => paths.filter(({ exists }) => exists).length;
  const layouts = workspace.layoutsAround(conf.path);
  const usual = layouts.find(({ isProject }) => isProject)?.root ?? "";
  return [usual, ...layouts.map(({ root }) => root)]
    .map((root) => ({ root, paths: from(root) }))
    .reduce((best, next) => (found(next.paths) > found(best.paths) ? next : best));
}

export function jobOf(workspace: Workspace, conf: ConfFile): Job {
  const chain = [conf];
  let missingBase: NamedPath | undefined;
  for (const { settings } of chain) {
    const [written] = chain.length > MAX_BASES ? [] : stringsOf(settings.override_base_config);
    if (written === undefined) break;
    const [base] = resolved(workspace, conf, [
      { key: "override_base_config", entry: written, written },
    ]).paths;
    const bytes = base?.exists ? workspace.tree.read(base.path) : undefined;
    const file = base && bytes && readConfFile(base.path, bytes);
    if (file) chain.push(file);
    else if (!bytes) missingBase = base;
  }
  const settings = chain.reduceRight<Settings>((merged, file) => ({ ...merged, ...file.settings }), {});
  const { root, paths } = resolved(workspace, conf, mentionsIn(settings));
  const under = (key: string): NamedPath[] => paths.filter((path) => path.key === key);
  return { conf, settings, chain, missingBase, root, sources: under("files"), verified: under("verify") };
}

/** Whether one of a conf's rule patterns, in which `*` is any text, names a rule. */
export function matchesRule(pattern: string, name: string): boolean {
  const [first = "", ...rest] = pattern.split("*");
  const last = rest.pop();
  if (last === undefined) return name === first;
  let at = first.length;
  for (const part of rest) {
    if (!name.includes(part, at)) return false;
    at = name.indexOf(part, at) + part.length;
  }
  return name.startsWith(first) && name.endsWith(last) && at <= name.length - last.length;
}
