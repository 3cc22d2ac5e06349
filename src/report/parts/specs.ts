import { z } from "zod";
import { position } from "./position.js";

export const specs = z.object({
  results: z.array(
    z.object({
      rule: z.string(),
      status: z.string(),
      file: z.string().optional(),
      line: position.optional(),
    }),
  ),
});

export type SpecsReport = z.infer<typeof specs>;
