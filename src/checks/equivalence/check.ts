import { isFoundryProject } from "../../forge/manifest.js";
import { skipped, type AdvisoryCheck, type CheckContext } from "../check.js";
import type { Selection } from "./select/changed.js";

export const NEEDS_FOUNDRY = "No Foundry project was found.";

async function selection(context: CheckContext): Promise<Selection> {
  const touchesSolidity = context.change.files.some(
    ({ path, isSubmodule }) => isSubmodule || path.endsWith(".sol"),
  );
  return touchesSolidity
    ? (await import("./select/changed.js")).selectChanged(context)
    : { pairs: [], gaps: [] };
}

export const equivalence: AdvisoryCheck = {
  blocks: (config) => config.equivalence.require,
  budget: (config) => config.equivalence.budget,
  async idle(context) {
    const isRequired = equivalence.blocks(context.config);
    const canBuild = isFoundryProject(context.change.head, context.project);
    if (!canBuild && !isRequired) return skipped(NEEDS_FOUNDRY);
    const { pairs, gaps } = await context.shared(selection);
    if (pairs.length + (isRequired ? gaps.length : 0) === 0)
      return skipped("No function that exists on both sides reaches changed code.");
    return canBuild ? undefined : { state: { status: "error", reason: NEEDS_FOUNDRY } };
  },
  async run(context, budget, earlier) {
    const isBroken = earlier.get("gas")?.blockers?.some(({ kind }) => kind === "build");
    if (isBroken && !equivalence.blocks(context.config)) return skipped("The head does not build.");
    const { compareChanged } = await import("./review.js");
    return compareChanged(context, await context.shared(selection), budget);
  },
};
