import * as z from "zod";
import { filter, percentage, seconds } from "../values.js";

export const coverage = z.strictObject({
  budget: seconds.default(120).describe("Seconds that `forge coverage` may take."),
  lcov: filter.describe("An lcov file to read in place of running `forge coverage`."),
  "min-patch": percentage
    .refine((share) => share <= 100, "expected at most 100%")
    .optional()
    .describe("Block when tests run less than this share of the changed lines."),
});
