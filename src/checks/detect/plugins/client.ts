import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Change } from "../../../change/change.js";
import { projectConfig } from "../../../config/load.js";
import type { Config } from "../../../config/schema.js";
import type { WorkspaceOptions } from "../../../solidity/project/workspace.js";
import { withTemporaryFolder } from "../../../support/cleanup.js";
import { untrustedEnvironment } from "../../../support/environment.js";
import { joinPaths } from "../../../support/paths.js";
import { TimeoutError, run } from "../../../support/process.js";
import { decodeText } from "../../../support/text.js";
import { workerFile } from "../../../support/workers.js";
import { listRules } from "../catalog.js";
import type { Side, Sides } from "../run-rules.js";
import type { HostReply, HostRequest, Overlay, SideRecipe } from "./protocol.js";

const TIME_LIMIT_SECONDS = 120;
const MODULE = /\.([cm]?js|json)$/;
const PROGRAM_INPUT = /\.sol$|(^|\/)(foundry\.toml|remappings\.txt|package\.json)$/;

/** Where the plugins are read from. */
export interface PluginSource {
  repository: string;
  project: string;
  config: Config;
  /** What the programs were loaded with. */
  options?: WorkspaceOptions;
  /** In a review. The plugins are then the base's. */
  change?: Change;
}

/** The base's version of each changed file. Those that do not match `wanted` are hidden. */
function baseOverlay(change: Change | undefined, wanted: RegExp): Overlay {
  const paths = change?.files.flatMap(({ path, basePath, isSubmodule }) =>
    isSubmodule ? [] : [path, basePath ?? path],
  );
  const content = (path: string): string | null =>
    (wanted.test(path) ? change?.base.read(path)?.toString("base64") : undefined) ?? null;
  return Object.fromEntries((paths ?? []).map((path) => [path, content(path)]));
}

/** A plugin that the base's config does not name was asked for by `--config`, so it may be new. */
function moduleOverlay({ change, config, project }: PluginSource): Overlay {
  const overlay = baseOverlay(change, MODULE);
  const onBase = change && projectConfig(change.base, project);
  const written = onBase ? decodeText(onBase.bytes, onBase.name).text : "";
  const isAskedFor = config.plugins.some(
    (name) => overlay[joinPaths(project, name)] === null && !written.includes(name),
  );
  return isAskedFor
    ? Object.fromEntries(Object.entries(overlay).filter(([, bytes]) => bytes !== null))
    : overlay;
}

function recipeOf({ program, targets }: Side, overlay: Overlay): SideRecipe {
  return { overlay, targets, paths: [...program.files.keys(), ...program.problems.keys()] };
}

function failed(cause: string): HostReply {
  return { rules: [], head: [], base: [], failures: [], errors: [`The plugins ${cause}`] };
}

/**
 * Loads the config's plugins and, given `sides`, runs their rules. They get a process of their own, with no token
 * in its environment, so that they can neither print into the report nor hang or end the review.
 */
export async function runPlugins(source: PluginSource, sides?: Sides): Promise<HostReply> {
  const { repository, project, config, change } = source;
  if (config.plugins.length === 0) return { rules: [], head: [], base: [], failures: [], errors: [] };
  return withTemporaryFolder(async (folder) => {
    const request: HostRequest = {
      repository,
      project,
      config: { plugins: config.plugins, rules: config.rules },
      modules: moduleOverlay(source),
      takenIds: listRules().map(({ id }) => id),
      work: sides && {
        options: source.options ?? {},
        head: recipeOf(sides.head, {}),
        base: sides.base && recipeOf(sides.base, baseOverlay(change, PROGRAM_INPUT)),
        renames: sides.renames,
      },
      replyFile: join(folder, "reply.json"),
    };
    try {
      const { stderr } = await run(process.execPath, [workerFile("plugin-host")], {
        cwd: join(repository, project),
        env: untrustedEnvironment(),
        input: JSON.stringify(request),
        timeoutSeconds: TIME_LIMIT_SECONDS,
        onOutput: () => undefined,
      });
      if (!existsSync(request.replyFile))
        return failed(`ended before they had reported. ${stderr.slice(-500)}`.trim());
      return JSON.parse(readFileSync(request.replyFile, "utf8")) as HostReply;
    } catch (error) {
      if (error instanceof TimeoutError) return failed(`were stopped after ${TIME_LIMIT_SECONDS} s.`);
      throw error;
    }
  });
}
