import type { CopyPlan } from "../../change/scratch/working-copy.js";
import { readManifest } from "../../forge/manifest.js";
import { joinPaths } from "../../support/paths.js";
import type { CheckContext } from "../check.js";
import { hardhatConfig } from "./hardhat.js";

export type SideName = "base" | "head";

const HARDHAT_OUTPUT = ["artifacts", "cache_hardhat", "typechain-types"];

/** What a scratch copy of a side takes and leaves. */
export function copyPlan({ change, config, project }: CheckContext, side: SideName): CopyPlan {
  const { outputFolders, dependencyFolders } = readManifest(change[side], project);
  if (config.gas.command ?? hardhatConfig(change[side], project))
    outputFolders.push(...HARDHAT_OUTPUT.map((name) => joinPaths(project, name)));
  return { side, project, outputFolders, dependencyFolders };
}
