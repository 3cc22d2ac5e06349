import type { Config } from "../../../config/schema.js";
import type { WorkspaceOptions } from "../../../solidity/project/workspace.js";
import type { RuleDescription } from "../../findings/description.js";
import type { Outcome, Targets } from "../run-rules.js";

/** Files that differ from the disk, by repository path: their bytes in base64, or null where there is none. */
export type Overlay = Record<string, string | null>;

/** Enough to load a program again in another process. */
export interface SideRecipe {
  overlay: Overlay;
  paths: string[];
  targets: Targets;
}

export interface HostRequest {
  repository: string;
  project: string;
  config: Pick<Config, "plugins" | "rules">;
  /** Applies to the plugins' own code. */
  modules: Overlay;
  /** The ids that built-in rules have. */
  takenIds: string[];
  /** Absent when only the descriptions are wanted. */
  work?: { options: WorkspaceOptions; head: SideRecipe; base?: SideRecipe; renames?: Record<string, string> };
  /** Standard output is the plugins' to print on. */
  replyFile: string;
}

export interface HostReply extends Outcome {
  rules: RuleDescription[];
  /** A sentence for each plugin that could not be loaded. */
  errors: string[];
}
