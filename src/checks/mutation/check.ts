import { skipped, type AdvisoryCheck } from "../check.js";

export const mutation: AdvisoryCheck = {
  blocks: () => false,
  budget: (config) => config.mutation.budget,
  idle: () => Promise.resolve(skipped("Not available yet.")),
  run: () => Promise.resolve(skipped("Not available yet.")),
};
