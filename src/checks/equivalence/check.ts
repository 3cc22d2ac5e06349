import { skipped, type AdvisoryCheck } from "../check.js";

export const equivalence: AdvisoryCheck = {
  blocks: () => false,
  budget: (config) => config.equivalence.budget,
  idle: () => Promise.resolve(skipped("Not available yet.")),
  run: () => Promise.resolve(skipped("Not available yet.")),
};
