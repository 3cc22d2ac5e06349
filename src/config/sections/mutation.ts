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
      "Block when the tests catch less than this share of the mutants. Mutants that were not run count as not caught.",
    ),
  invariants: z.boolean().default(true).describe("Whether invariant tests are run on mutants."),
  timeout: seconds
    .default(30)
    .describe("Seconds that tests may run on a mutant, added to three times their normal time."),
  "proof-budget": z
    .number()
    .min(0)
    .default(20)
    .describe("Seconds of leftover time to spend comparing surviving mutants with the original."),
  command: command
    .optional()
    .describe("A program and its arguments to build and test instead of Forge. It runs without a shell."),
});
