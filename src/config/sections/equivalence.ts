import * as z from "zod";
import { seconds } from "../values.js";

export const equivalence = z.strictObject({
  budget: seconds.default(120).describe("Seconds to spend comparing changed functions."),
  "loop-bound": z
    .number()
    .int()
    .min(1)
    .max(256)
    .default(3)
    .describe("The iterations to try of a loop whose length is not known."),
  "array-length": z.number().int().min(0).max(32).default(3).describe("The longest array argument to try."),
  "byte-lengths": z
    .array(z.number().int().min(0).max(4096))
    .min(1)
    .default([0, 1, 31, 32, 33, 64, 65])
    .describe("The lengths of `bytes` and `string` arguments to try."),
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
