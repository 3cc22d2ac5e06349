import { z } from "zod";
import { percentage, seconds } from "../values.js";

export const mutation = z.strictObject({
  budget: seconds.default(120).describe("Seconds to spend on mutants in a review."),
  "min-score": percentage.optional().describe("Block when fewer than this share of the mutants are killed."),
});
