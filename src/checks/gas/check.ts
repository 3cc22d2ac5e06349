import { FOUNDRY_CONFIG, isFoundryProject } from "../../forge/manifest.js";
import { skipped, type CheckContext, type CheckResult } from "../check.js";
import { isTestedByHardhat } from "../sides/hardhat.js";
import { NOT_AFFECTED, affectsBuild } from "../sides/relevance.js";

function withoutProject({ change, project }: CheckContext): CheckResult {
  if (isFoundryProject(change.base, project)) {
    const reason = `The change removes \`${FOUNDRY_CONFIG}\`, so gas was not compared.`;
    return { state: { status: "skipped", reason, incomplete: true } };
  }
  return skipped("No Foundry or Hardhat project was found. For another tool, set `gas.command`.");
}

export async function gas(context: CheckContext): Promise<CheckResult> {
  const { change, config, project } = context;
  const hasCommand = config.gas.command !== undefined || context.shared(isTestedByHardhat);
  if (!hasCommand && !isFoundryProject(change.head, project)) return withoutProject(context);
  if (!(await context.shared(affectsBuild))) return skipped(NOT_AFFECTED);
  if (hasCommand) return (await import("./command/command-gas.js")).commandGas(context);
  const { forgeGas } = await import("./forge-gas.js");
  return forgeGas(context);
}
