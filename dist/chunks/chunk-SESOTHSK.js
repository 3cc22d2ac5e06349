import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  skipped
} from "./chunk-2FNVU7NN.js";
import {
  isFoundryProject
} from "./chunk-RFYD72GC.js";
import {
  isUnder
} from "./chunk-JXJ2CHSR.js";

// src/checks/mutation/check.ts
var NO_RUNNER = "No Foundry project was found, and `mutation.command` is not set.";
function hasRunner({ change, config, project }) {
  return config.mutation.command !== void 0 || isFoundryProject(change.head, project);
}
async function mutantsToJudge(context) {
  const { change, project } = context;
  if (!change.files.some(({ path }) => path.endsWith(".sol") && isUnder(project, path))) return [];
  return (await import("./changed-mutants-AGEOEUB6.js")).changedMutants(context);
}
var mutation = {
  blocks: (config) => config.mutation["min-score"] !== void 0,
  budget: (config) => config.mutation.budget,
  async idle(context) {
    const isGate = mutation.blocks(context.config);
    if (!isGate && !hasRunner(context)) return skipped(NO_RUNNER);
    if ((await context.shared(mutantsToJudge)).length === 0)
      return skipped("No changed line has anything to mutate.");
    return hasRunner(context) ? void 0 : { state: { status: "error", reason: NO_RUNNER } };
  },
  async run(context, budget, earlier) {
    const isGate = mutation.blocks(context.config);
    const isBroken = earlier.get("gas")?.blockers?.some(({ kind }) => kind === "build");
    if (isBroken && !isGate) return skipped("The head does not build.");
    const [{ runCampaign }, { headProgram }] = await Promise.all([
      import("./campaign-56YCEDR4.js"),
      import("./programs-BJFNT4TF.js")
    ]);
    return runCampaign(context, {
      program: await context.shared(headProgram),
      mutants: await context.shared(mutantsToJudge),
      budget,
      // A score that can block needs every verdict.
      skipsSubtler: !isGate,
      mostToProve: Infinity
    });
  }
};

export {
  NO_RUNNER,
  hasRunner,
  mutation
};
