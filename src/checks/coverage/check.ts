import { isFoundryProject } from "../../forge/manifest.js";
import { UserError } from "../../support/errors.js";
import { skipped, type AdvisoryCheck } from "../check.js";

const NOTHING_CHANGED = "The change adds or edits no line in a production function.";

export const coverage: AdvisoryCheck = {
  blocks: (config) => config.coverage["min-patch"] !== undefined,
  budget: (config) => config.coverage.budget,
  async idle(context) {
    const { change, config, project, shard } = context;
    if (!change.files.some(({ path }) => path.endsWith(".sol"))) return skipped(NOTHING_CHANGED);
    if (shard && shard.index > 1) return skipped("The first shard measures coverage.");
    const { changedCode } = await import("./changed-code.js");
    if ((await context.shared(changedCode)).length === 0) return skipped(NOTHING_CHANGED);
    if (config.coverage.lcov === undefined && !isFoundryProject(change.head, project)) {
      throw new UserError("No Foundry project was found. Name a file of coverage data with `coverage.lcov`.");
    }
    return undefined;
  },
  async run(context, budget) {
    const { measureCoverage } = await import("./measure.js");
    return measureCoverage(context, budget);
  },
};
