import * as z from "zod";
import { seconds } from "../values.js";
import { failOn } from "./proofs.js";

export const verify = z.strictObject({
  budget: seconds.default(120).describe("Seconds to spend proving Certora rules in a review."),
  coverage: z
    .boolean()
    .default(false)
    .describe("Also mutate the changed lines, and report those that no rule notices."),
  "fail-on": failOn
    .optional()
    .describe(
      "The [results that block](verify.md#settings). By default none blocks a review, and `refuted` fails `solassay verify`.",
    ),
});
