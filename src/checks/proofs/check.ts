import { skipped, type AdvisoryCheck } from "../check.js";

export const proofs: AdvisoryCheck = {
  blocks: () => false,
  budget: (config) => config.proofs.budget,
  idle: () => Promise.resolve(skipped("Not available yet.")),
  run: () => Promise.resolve(skipped("Not available yet.")),
};
