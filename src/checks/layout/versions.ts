import { NPM_MANIFEST } from "../../change/scratch/npm-manifest.js";
import { isFoundryProject } from "../../forge/manifest.js";
import { Program } from "../../solidity/program.js";
import { Workspace } from "../../solidity/project/workspace.js";
import { diskTree } from "../../support/file-tree.js";
import type { CheckContext } from "../check.js";
import { baseProgram, headProgram, profileOf } from "../programs.js";
import { buildInputsChanged } from "../sides/relevance.js";
import { baseSide, headSide, makeCopy, type SideName } from "../sides/side.js";

export type Sides<T> = Record<SideName, T>;

export const FORGE_SIDES = { base: baseSide, head: headSide };

const DEPENDENCY_LIST = /(^|\/)(soldeer\.(lock|toml)|\.gitmodules)$|\.tgz$/;

export function isBuiltByForge({ change, config, project }: CheckContext, side: SideName): boolean {
  return config.gas.command === undefined && isFoundryProject(change[side], project);
}

/** Whether the sides may need other versions of a dependency than the one that is installed. */
export function changesDependencies(context: CheckContext): boolean {
  return context
    .shared(buildInputsChanged)
    .some(({ path, isSubmodule }) => isSubmodule || NPM_MANIFEST.test(path) || DEPENDENCY_LIST.test(path));
}

/** Both sides with the dependencies that are installed now, as other checks have already parsed them. */
export async function installedPrograms(context: CheckContext): Promise<Sides<Program>> {
  return { base: await context.shared(baseProgram), head: await context.shared(headProgram) };
}

async function restoredProgram(context: CheckContext, side: SideName): Promise<Program> {
  const copy = await (isBuiltByForge(context, side)
    ? context.shared(FORGE_SIDES[side])
    : makeCopy(context, side));
  const workspace = new Workspace(diskTree(copy.folder), { profile: profileOf(context.config) });
  return Program.load(workspace, workspace.filesIn(context.project));
}

/** Both sides from their scratch copies, where each has its own submodules and packages. */
export async function restoredPrograms(context: CheckContext): Promise<Sides<Program>> {
  return { base: await restoredProgram(context, "base"), head: await restoredProgram(context, "head") };
}
