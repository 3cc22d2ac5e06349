import { z } from "zod";
import { seconds } from "../values.js";

export const equivalence = z.strictObject({
  budget: seconds.default(120).describe("Seconds to spend comparing changed functions."),
  require: z
    .boolean()
    .default(false)
    .describe("Block unless every changed function is `proved` or `bounded`."),
  label: z
    .string()
    .min(1)
    .default("solassay:refactor")
    .describe("The pull request label that turns `require` on."),
});
