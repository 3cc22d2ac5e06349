import * as z from "zod";
import { percentage, seconds } from "../values.js";

const PLAIN_WORDS = /^[\w\s./:=@+,-]+$/;

/** A string is taken apart at its spaces, unless it holds something that only a shell would understand. */
const command = z.preprocess(
  (value) => (typeof value === "string" && PLAIN_WORDS.test(value) ? value.trim().split(/\s+/) : value),
  z.array(z.string()).min(1),
);

export const mutation = z.strictObject({
  budget: seconds.default(120).describe("Seconds to spend on mutants in a review."),
  "min-score": percentage
    .refine((score) => score <= 100, "expected at most 100%")
    .optional()
    .describe(
      "Block unless at least this share of the mutants is caught. One that was not run is not caught.",
    ),
  invariants: z.boolean().default(true).describe("Whether invariant tests are run on mutants."),
  timeout: seconds
    .default(30)
    .describe("Seconds that tests may run on a mutant, beyond three times what they take without it."),
  "proof-budget": z
    .number()
    .min(0)
    .default(20)
    .describe(
      "The most seconds, of any left over, to spend proving survivors equivalent or finding what kills them.",
    ),
  command: command
    .optional()
    .describe("A program and its arguments that build and test in place of Forge. No shell is involved."),
});
