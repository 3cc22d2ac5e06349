import { z } from "zod";
import { filter } from "../values.js";

export const specs = z.strictObject({
  results: filter.describe("The `output.json` of a Certora run, whose rule results join the review."),
});
