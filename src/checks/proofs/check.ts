import { isFoundryProject } from "../../forge/manifest.js";
import { skipped, type AdvisoryCheck } from "../check.js";
import { NOT_AFFECTED, buildInputsChanged } from "../sides/relevance.js";

export const proofs: AdvisoryCheck = {
  blocks: (config) => (config.proofs["fail-on"] ?? []).length > 0,
  budget: (config) => config.proofs.budget,
  async idle(context) {
    if (context.shared(buildInputsChanged).length === 0) return skipped(NOT_AFFECTED);
    if (!isFoundryProject(context.change.head, context.project))
      return skipped("No Foundry project was found.");
    const { tests, functions } = await context.shared((await import("./select/work.js")).workOfChange);
    return tests.length + functions.length > 0
      ? undefined
      : skipped("No fuzz test, invariant or external function reaches changed code.");
  },
  async run(context, budget) {
    const [{ workOfChange }, { prove }, { reviewScope }] = await Promise.all([
      import("./select/work.js"),
      import("./prove.js"),
      import("../sides/side.js"),
    ]);
    const work = await context.shared(workOfChange);
    const leftOut = (await context.shared(reviewScope))?.head.leftOut;
    const tests = work.tests.filter(({ suite }) => !leftOut?.has(suite.file.path));
    const hasBase = isFoundryProject(context.change.base, context.project);
    return prove(context, { ...work, tests }, { budget, hasBase }, context.config.proofs["fail-on"] ?? []);
  },
};
