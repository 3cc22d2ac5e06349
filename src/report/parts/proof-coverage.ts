import * as z from "zod";
import { position } from "./position.js";

const line = z.object({
  file: z.string(),
  line: position,
  kind: z.enum(["require", "hook", "code"]),
  /** `unneeded` is for a spec and `unnoticed` for code. `unchecked` means that a proof or a mutant was not decided. */
  status: z.enum(["needed", "unneeded", "unnoticed", "unchecked"]),
  /** One sentence, with code between backticks. */
  message: z.string(),
});

/** What the proofs of Certora rules rest on. */
export const proofCoverage = z.object({ lines: z.array(line) });

export type ProofCoverage = z.infer<typeof proofCoverage>;
export type ProofLine = z.infer<typeof line>;
