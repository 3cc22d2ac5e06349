import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import type { Change } from "../change/change.js";
import { readCommitted } from "../change/git.js";
import {
  CONFIG_FILE,
  configFromAbove,
  loadConfig,
  namedConfig,
  projectConfig,
  type ConfigSource,
} from "../config/load.js";
import type { Overrides } from "../config/overrides.js";
import type { Config } from "../config/schema.js";
import type { Note } from "../report/schema.js";
import { messageOf } from "../support/errors.js";
import { foldersUpFrom, isUnder, isWithin, joinPaths, relativePath } from "../support/paths.js";

export interface ConfigChoice {
  configFile?: string;
  /**
   * The places that `configFile` may stand for, when the change's author did not choose it. The first that the
   * base has is read from there.
   */
  configOnBase?: string[];
  overrides: Overrides;
}

/** A config file that the change may have edited. */
interface Versions {
  /** Relative to the repository root. */
  file: string;
  base: ConfigSource | undefined;
  head: ConfigSource | undefined;
}

function editNote(file: string, rule: string): Note {
  return { level: "warning", file, message: `This change edits \`${file}\`. ${rule}` };
}

function problemWith(source: ConfigSource | undefined): string | undefined {
  try {
    loadConfig(source);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** Asked of git, which follows links as the base has them. */
async function versionsOf(change: Change, file: string): Promise<Versions> {
  const source = (bytes: Buffer | undefined): ConfigSource | undefined => bytes && { name: file, bytes };
  const base = source(await readCommitted(change.repository, change.baseCommit, file));
  return { file, base, head: source(change.head.read(file)) };
}

/** Whether the change commits the file, a link or a submodule above it, or what it leads to. */
function bringsIn({ repository, files }: Change, file: string): boolean {
  const path = resolve(repository, file);
  const routes = [file, ...(existsSync(path) ? [relativePath(repository, realpathSync(path))] : [])];
  return files.some(({ path, isUntracked }) => !isUntracked && routes.some((route) => isUnder(path, route)));
}

/** Undefined for a file that no commit holds, such as one that a step of the workflow wrote. */
async function namedVersions(change: Change, places: string[]): Promise<Versions | undefined> {
  const files = places
    .filter((path) => isWithin(change.repository, path))
    .map((path) => relativePath(change.repository, path));
  const all = await Promise.all(files.map((file) => versionsOf(change, file)));
  return all.find(({ base }) => base) ?? all.find(({ file }) => bringsIn(change, file));
}

async function ownVersions(change: Change, project: string): Promise<Versions> {
  const versions = await versionsOf(change, joinPaths(project, CONFIG_FILE));
  // One that git ignores is the user's own.
  return {
    ...versions,
    base:
      versions.base ?? (bringsIn(change, versions.file) ? undefined : projectConfig(change.base, project)),
  };
}

const textOf = (source: ConfigSource | undefined): string | undefined =>
  source?.bytes.toString("latin1").replaceAll("\r", "");

function baseVersion(
  { file, base, head }: Versions,
  otherwise: string,
): { source?: ConfigSource; notes: Note[] } {
  if (textOf(base) === textOf(head)) return { source: base, notes: [] };
  // Once merged, a broken file would stop every later review.
  loadConfig(head);
  const problem = problemWith(base);
  const source = problem === undefined ? base : undefined;
  const applied = source ? "The base's version applies" : otherwise;
  return { source, notes: [{ ...editNote(file, `${applied} until it is merged.`), detail: problem }] };
}

async function chosenSource(
  change: Change,
  project: string,
  { configFile, configOnBase }: ConfigChoice,
  otherwise: string,
): Promise<{ source?: ConfigSource; notes: Note[] }> {
  if (configFile === undefined) return baseVersion(await ownVersions(change, project), otherwise);
  const versions = configOnBase && (await namedVersions(change, configOnBase));
  if (versions) return baseVersion(versions, otherwise);
  const file = relativePath(change.repository, resolve(configFile));
  const notes = bringsIn(change, file)
    ? [editNote(file, "The edited version applies, as it was named.")]
    : [];
  return { source: namedConfig(configFile), notes };
}

/** The config as the base has it, so that a change cannot loosen its own gate. Where it has none, `inherited`. */
export async function reviewConfig(
  change: Change,
  project: string,
  choice: ConfigChoice,
  inherited?: Config,
): Promise<{ config: Config; notes: Note[] }> {
  const otherwise = inherited ? "The settings of the folder above apply" : "The default settings apply";
  const { source, notes } = await chosenSource(change, project, choice, otherwise);
  const config = !source && inherited ? inherited : loadConfig(source, choice.overrides);
  const editedPlugins = config.plugins
    .map((path) => joinPaths(project, path))
    .filter((file) => change.files.some(({ path, basePath }) => path === file || basePath === file));
  const isNamedAndNew = (path: string): boolean =>
    choice.configFile !== undefined && !choice.configOnBase && !change.base.read(path);
  for (const path of editedPlugins.filter((each) => !isNamedAndNew(each)))
    notes.push(editNote(path, "The base's version applies until it is merged."));
  return { config, notes };
}

/** For the folder in which a review starts. Where the base has no config there, the nearest one above applies. */
export async function outermostConfig(
  change: Change,
  project: string,
  choice: ConfigChoice,
): Promise<{ config: Config; notes: Note[] }> {
  const outer = foldersUpFrom(project).find((folder) => projectConfig(change.base, folder)) ?? project;
  if (outer === project || choice.configFile !== undefined) return reviewConfig(change, project, choice);
  const above = await reviewConfig(change, outer, choice);
  const inherited = configFromAbove(above.config, { outer, project }, change.head, choice.overrides);
  const own = await reviewConfig(change, project, choice, inherited);
  const notes = new Map([...(inherited ? above.notes : []), ...own.notes].map((note) => [note.file, note]));
  return { config: own.config, notes: [...notes.values()] };
}
