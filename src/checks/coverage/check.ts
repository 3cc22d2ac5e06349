import { skipped, type AdvisoryCheck } from "../check.js";

export const coverage: AdvisoryCheck = {
  blocks: () => false,
  budget: (config) => config.coverage.budget,
  idle: () => Promise.resolve(skipped("Not available yet.")),
  run: () => Promise.resolve(skipped("Not available yet.")),
};
