import { z } from "zod";
import { seconds } from "../values.js";

export const proofs = z.strictObject({
  budget: seconds.default(120).describe("Seconds to spend proving tests in a review."),
  depth: z
    .number()
    .int()
    .min(0)
    .default(3)
    .describe("The longest sequence of calls tried against an invariant."),
});
