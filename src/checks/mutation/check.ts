import { isFoundryProject } from "../../forge/manifest.js";
import { isUnder } from "../../support/paths.js";
import { skipped, type AdvisoryCheck, type CheckContext } from "../check.js";
import type { Mutant } from "../../mutants/mutant.js";

export const NO_RUNNER = "No Foundry project was found, and `mutation.command` is not set.";

export function hasRunner({ change, config, project }: CheckContext): boolean {
  return config.mutation.command !== undefined || isFoundryProject(change.head, project);
}

const ONLY_OUTSIDE =
  "The changed Solidity is outside the project, and only a project's own files are mutated.";

function changedSolidity({ change, project }: CheckContext): { inside: boolean; outside: boolean } {
  const places = change.files.flatMap(({ path }) => (path.endsWith(".sol") ? isUnder(project, path) : []));
  return { inside: places.includes(true), outside: places.includes(false) };
}

async function mutantsToJudge(context: CheckContext): Promise<Mutant[]> {
  if (!changedSolidity(context).inside) return [];
  return (await import("../changed-mutants.js")).changedMutants(context);
}

export const mutation: AdvisoryCheck = {
  blocks: (config) => config.mutation["min-score"] !== undefined,
  budget: (config) => config.mutation.budget,
  async idle(context) {
    const isGate = mutation.blocks(context.config);
    if (!isGate && !hasRunner(context)) return skipped(NO_RUNNER);
    if ((await context.shared(mutantsToJudge)).length === 0) {
      const { inside, outside } = changedSolidity(context);
      return skipped(outside && !inside ? ONLY_OUTSIDE : "No changed line has anything to mutate.");
    }
    return hasRunner(context) ? undefined : { state: { status: "error", reason: NO_RUNNER } };
  },
  async run(context, budget, earlier) {
    const isGate = mutation.blocks(context.config);
    const isBroken = earlier.get("gas")?.blockers?.some(({ kind }) => kind === "build");
    if (isBroken && !isGate) return skipped("The head does not build.");
    const [{ runCampaign }, { headProgram }] = await Promise.all([
      import("./campaign.js"),
      import("../programs.js"),
    ]);
    const failing =
      earlier.get("gas")?.gas?.tests.filter(({ headOutcome }) => headOutcome === "failed") ?? [];
    return runCampaign(context, {
      program: await context.shared(headProgram),
      mutants: await context.shared(mutantsToJudge),
      budget,
      // A score that can block needs every verdict.
      skipsSubtler: !isGate,
      mostToProve: Infinity,
      knownFailures: new Set(failing.map(({ id }) => id)),
    });
  },
};
