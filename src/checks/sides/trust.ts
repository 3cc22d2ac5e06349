import { FOUNDRY_CONFIG } from "../../forge/manifest.js";
import { Workspace } from "../../solidity/project/workspace.js";
import { variable } from "../../support/environment.js";
import { joinPaths } from "../../support/paths.js";
import type { CheckContext } from "../check.js";
import { profileOf } from "../programs.js";

/** Forge may use a `.env`, or a compiler given by path, that the user or the base chose; not one that the change brings. */
export function trustedByBase(context: CheckContext): { environmentFile: boolean; compiler: boolean } {
  const { change, config, project } = context;
  const isBrought = (name: string): boolean =>
    change.files.some(
      ({ path, status, isUntracked }) =>
        path === joinPaths(project, name) && status !== "deleted" && !isUntracked,
    );
  const compilerIn = (side: "base" | "head"): string | undefined => {
    try {
      return new Workspace(change[side], { profile: profileOf(config) }).layoutAt(project).compiler;
    } catch {
      // Forge, the authority on its settings, reports the fault.
      return undefined;
    }
  };
  const chosen = compilerIn("head");
  const path = chosen === undefined || /^v?\d+\.\d+\.\d+/.test(chosen) ? undefined : chosen;
  const isAsBefore = !isBrought(FOUNDRY_CONFIG) || chosen === compilerIn("base");
  return {
    environmentFile: !isBrought(".env"),
    compiler:
      variable("FOUNDRY_SOLC") !== undefined || (path !== undefined && isAsBefore && !isBrought(path)),
  };
}
