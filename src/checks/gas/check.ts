import { FOUNDRY_CONFIG, isFoundryProject } from "../../forge/manifest.js";
import { joinPaths } from "../../support/paths.js";
import { skipped, type CheckContext, type CheckResult } from "../check.js";
import { NOT_AFFECTED, affectsBuild } from "../sides/relevance.js";

function withoutProject({ change, project }: CheckContext): CheckResult {
  if (isFoundryProject(change.base, project)) {
    const reason = `The change removes \`${FOUNDRY_CONFIG}\`, so gas was not compared.`;
    return { state: { status: "skipped", reason, incomplete: true } };
  }
  const nested = change.head
    .list(project)
    .find(({ name, isFolder }) => isFolder && isFoundryProject(change.head, joinPaths(project, name)));
  const advice = nested
    ? `To measure the one in \`${nested.name}\`, name that folder with \`--root\` or \`working-directory\`.`
    : "For Hardhat, set `gas.command`.";
  return skipped(
    `No Foundry project was found: there is no \`${joinPaths(project, FOUNDRY_CONFIG)}\`. ${advice}`,
  );
}

export async function gas(context: CheckContext): Promise<CheckResult> {
  const { change, config, project } = context;
  if (!config.gas.command && !isFoundryProject(change.head, project)) return withoutProject(context);
  if (!(await context.shared(affectsBuild))) return skipped(NOT_AFFECTED);
  if (config.gas.command) return (await import("./command/command-gas.js")).commandGas(context);
  const { forgeGas } = await import("./forge-gas.js");
  return forgeGas(context);
}
