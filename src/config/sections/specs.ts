import * as z from "zod";
import { filter, seconds } from "../values.js";

export const specs = z.strictObject({
  results: filter.describe("The `output.json` of a Certora run, whose rule results join the review."),
  "solver-timeout": seconds.default(2).describe("Seconds that Z3 may spend on one question about a rule."),
});
