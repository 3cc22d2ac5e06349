import { Program } from "../solidity/program.js";
import { Workspace } from "../solidity/project/workspace.js";
import { variable } from "../support/environment.js";
import type { FileTree } from "../support/file-tree.js";
import type { Config } from "../config/schema.js";
import type { CheckContext } from "./check.js";

/** The Foundry profile whose folders and remappings apply. */
export function profileOf(config: Config): string | undefined {
  return config.gas.profile ?? variable("FOUNDRY_PROFILE");
}

/** All of the project, since what holds for one file depends on every contract that inherits from it. */
function projectProgram({ config, project }: CheckContext, tree: FileTree): Promise<Program> {
  const workspace = new Workspace(tree, { profile: profileOf(config) });
  return Program.load(workspace, workspace.filesIn(project));
}

/** The project's sources, tests and scripts on the base, with all that they import. */
export async function baseProgram(context: CheckContext): Promise<Program> {
  return projectProgram(context, context.change.base);
}

/** The same for the working tree. */
export async function headProgram(context: CheckContext): Promise<Program> {
  return projectProgram(context, context.change.head);
}
