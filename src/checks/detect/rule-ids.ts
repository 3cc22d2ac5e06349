import { CONFIG_FILE, loadConfig, projectConfig } from "../../config/load.js";
import type { Config } from "../../config/schema.js";
import { didYouMean } from "../../support/nearest.js";
import { joinPaths } from "../../support/paths.js";
import type { RuleDescription } from "../findings/description.js";
import { listRules } from "./catalog.js";
import { runPlugins, type PluginSource } from "./plugins/client.js";

/** A change that edits the config answers for its own version, so that it can mend a misspelt id and cannot add one. */
function configToCheck({ change, config, project }: PluginSource): Pick<Config, "rules" | "plugins"> {
  const file = joinPaths(project, CONFIG_FILE);
  const isEdited = change?.files.some(({ path, basePath }) => path === file || basePath === file);
  if (!change || !isEdited) return config;
  try {
    return loadConfig(projectConfig(change.head, project));
  } catch {
    // The review would have stopped already if this file were the one in force.
    return config;
  }
}

/** A sentence for each id under `[rules]` that no rule has. */
export function unknownRules(source: PluginSource, pluginRules: readonly RuleDescription[]): string[] {
  const { rules, plugins } = configToCheck(source);
  const mayHaveNewRules = source.change?.files.some(({ path }) =>
    plugins.some((name) => joinPaths(source.project, name) === path),
  );
  if (mayHaveNewRules || plugins.some((name) => !source.config.plugins.includes(name))) return [];
  const known = [...listRules(), ...pluginRules].map(({ id }) => id);
  return Object.keys(rules)
    .filter((id) => !known.includes(id))
    .map((id) => `The config names an unknown rule "${id}". ${didYouMean(id, known)}`);
}

/** The same when no rule has to run. The plugins are loaded only if an id may be theirs. */
export async function checkRuleIds(source: PluginSource): Promise<string[]> {
  if (unknownRules(source, []).length === 0) return [];
  const { rules, errors } = await runPlugins(source);
  return errors.length > 0 ? errors : unknownRules(source, rules);
}
