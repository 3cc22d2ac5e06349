import * as z from "zod";
import { seconds } from "../values.js";

/** Worst first. */
const SHORT_OF_PROOF = ["refuted", "vacuous", "unknown", "bounded"] as const;
const status = z.enum(SHORT_OF_PROOF);

export const failOn = z
  .union([z.literal("none"), status, z.array(status)], {
    error: `expected "none", one of ${SHORT_OF_PROOF.map((each) => `"${each}"`).join(", ")}, or a list of them`,
  })
  .transform((value) => {
    if (Array.isArray(value)) return value;
    return value === "none" ? [] : SHORT_OF_PROOF.slice(0, SHORT_OF_PROOF.indexOf(value) + 1);
  });

export const proofs = z.strictObject({
  budget: seconds.default(120).describe("Seconds to spend proving tests in a review."),
  depth: z
    .number()
    .int()
    .min(0)
    .max(100)
    .default(3)
    .describe("The longest sequence of calls tried against an invariant."),
  "loop-bound": z
    .number()
    .int()
    .min(1)
    .max(256)
    .default(3)
    .describe("The iterations to try of a loop whose length depends on the input."),
  "fail-on": failOn
    .optional()
    .describe(
      "The [results that block](proofs.md#settings). By default none blocks a review, and `refuted` fails `solassay prove`.",
    ),
});
