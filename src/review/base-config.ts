import type { Change } from "../change/change.js";
import { CONFIG_FILE, loadConfig, namedConfig, projectConfig, type ConfigSource } from "../config/load.js";
import type { Overrides } from "../config/overrides.js";
import type { Config } from "../config/schema.js";
import type { Note } from "../report/schema.js";
import { messageOf } from "../support/errors.js";
import { joinPaths } from "../support/paths.js";

interface Choice {
  configFile?: string;
  overrides: Overrides;
}

function isTouched(change: Change, file: string): boolean {
  return change.files.some(({ path, basePath }) => path === file || basePath === file);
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

/** The config as the base has it, so that a change cannot loosen its own gate. */
export function reviewConfig(
  change: Change,
  project: string,
  choice: Choice,
): { config: Config; notes: Note[] } {
  const notes: Note[] = [];
  const file = joinPaths(project, CONFIG_FILE);
  let source =
    choice.configFile === undefined ? projectConfig(change.base, project) : namedConfig(choice.configFile);

  if (choice.configFile === undefined && isTouched(change, file)) {
    // Once merged, a broken file would stop every later review.
    loadConfig(projectConfig(change.head, project));
    const problem = problemWith(source);
    if (problem !== undefined) source = undefined;
    const applied = source ? "The base's version applies" : "The default settings apply";
    notes.push({ ...editNote(file, `${applied} until it is merged.`), detail: problem });
  }

  const config = loadConfig(source, choice.overrides);
  const editedPlugins = config.plugins
    .map((path) => joinPaths(project, path))
    .filter((path) => isTouched(change, path));
  notes.push(
    ...editedPlugins.map((path) => editNote(path, "The base's version applies until it is merged.")),
  );
  return { config, notes };
}
