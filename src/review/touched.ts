import type { CheckContext } from "../checks/check.js";
import { pathFilter } from "../checks/findings/settings.js";
import { HARDHAT_CONFIG } from "../checks/sides/hardhat.js";
import { affectsBuild, isInert } from "../checks/sides/relevance.js";
import { CONFIG_FILE } from "../config/load.js";
import { FOUNDRY_CONFIG } from "../forge/manifest.js";
import { isUnder } from "../support/paths.js";

/** The projects that the change edits or that use what it edits. With none, the outermost says why. */
export async function touched([top, ...inner]: [CheckContext, ...CheckContext[]]): Promise<
  [CheckContext, ...CheckContext[]]
> {
  if (inner.length === 0) return [top];
  const { change, config, project } = top;
  const paths = change.files.flatMap(({ path, basePath = path }) => [path, basePath]);
  const owners = new Set(
    paths
      .filter((path) => !isInert(path) || path.endsWith(CONFIG_FILE))
      .map((path) => [top, ...inner].findLast((context) => isUnder(context.project, path))),
  );
  const hasBuild = change.head
    .list(project)
    .some(({ name }) => name === FOUNDRY_CONFIG || HARDHAT_CONFIG.test(name));
  const chosen: CheckContext[] = [];
  if (owners.has(top) || config.specs.results !== undefined || (hasBuild && (await usesChanged(top))))
    chosen.push(top);
  for (const context of inner)
    if (owners.has(context) || (await context.shared(affectsBuild))) chosen.push(context);
  const [first = top, ...others] = chosen;
  return [first, ...others];
}

/** Whether the project's own sources import a changed file from a project inside it. */
async function usesChanged(context: CheckContext): Promise<boolean> {
  const { change, config, project } = context;
  if (!(await context.shared(affectsBuild))) return false;
  const program = await context.shared((await import("../checks/programs.js")).headProgram);
  const isOwn = pathFilter({ ...config, include: [] }, project);
  return [...program.withImporters(change.files.map(({ path }) => path))].some(isOwn);
}
