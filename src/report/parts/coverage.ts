import { z } from "zod";
import { position } from "./position.js";

export const coverage = z.object({
  lines: z.array(z.object({ file: z.string(), line: position, hits: z.number() })),
});

export type CoverageReport = z.infer<typeof coverage>;
