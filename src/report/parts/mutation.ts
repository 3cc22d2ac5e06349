import { z } from "zod";
import { position } from "./position.js";

const mutant = z.object({
  file: z.string(),
  line: position,
  operator: z.string(),
  replacement: z.string(),
  status: z.enum(["killed", "survived", "uncovered", "timeout", "equivalent", "invalid", "not-run"]),
});

export const mutation = z.object({ mutants: z.array(mutant) });

export type MutationReport = z.infer<typeof mutation>;
export type MutantRow = z.infer<typeof mutant>;
