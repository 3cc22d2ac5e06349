import { writeFileSync } from "node:fs";
import { register } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Program } from "../../../solidity/program.js";
import { Workspace, type WorkspaceOptions } from "../../../solidity/project/workspace.js";
import { diskTree, overlayTree } from "../../../support/file-tree.js";
import { isEnabled } from "../../findings/settings.js";
import type { Rule } from "../rule.js";
import { runRules, type Outcome, type Side } from "../run-rules.js";
import { API_KEY, type HookData } from "./hooks.js";
import { loadPlugins } from "./load.js";
import type { HostReply, HostRequest, SideRecipe } from "./protocol.js";

async function sideFrom(repository: string, options: WorkspaceOptions, recipe: SideRecipe): Promise<Side> {
  const files = Object.entries(recipe.overlay).map(
    ([path, content]) => [path, content === null ? undefined : Buffer.from(content, "base64")] as const,
  );
  const workspace = new Workspace(overlayTree(diskTree(repository), new Map(files)), options);
  return { program: await Program.load(workspace, recipe.paths), targets: recipe.targets };
}

async function outcomeOf({ repository, work }: HostRequest, rules: Rule[]): Promise<Outcome> {
  if (!work || rules.length === 0) return { head: [], base: [], failures: [] };
  return runRules(rules, {
    head: await sideFrom(repository, work.options, work.head),
    base: work.base && (await sideFrom(repository, work.options, work.base)),
    renames: work.renames,
  });
}

/** Loads the plugins and runs their rules. `api` is what they get from `"solassay"`, installed or not. */
export async function serve(request: HostRequest, api: object, hooksUrl: string): Promise<void> {
  Object.assign(globalThis, { [Symbol.for(API_KEY)]: api });
  const modules = Object.entries(request.modules).map(
    ([path, content]) => [pathToFileURL(join(request.repository, path)).href, content] as const,
  );
  register<HookData>(hooksUrl, {
    data: { modules: Object.fromEntries(modules), apiNames: Object.keys(api) },
  });

  const { rules, errors } = await loadPlugins(request);
  const enabled = rules.filter((rule) => isEnabled(request.config, rule));
  const reply: HostReply = { rules, errors, ...(await outcomeOf(request, enabled)) };
  writeFileSync(request.replyFile, JSON.stringify(reply));
}
