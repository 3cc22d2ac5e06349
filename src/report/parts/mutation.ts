import * as z from "zod";
import { position } from "./position.js";

export const mutantStatus = z.enum([
  "killed",
  "survived",
  "uncovered",
  "timeout",
  "equivalent",
  "invalid",
  "not-run",
]);

/** The reason of a mutant that was not run because it could have told nothing new. */
export const SUBSUMED = "Removing the whole statement already goes unnoticed.";

/** The reason of a mutant that no test caught, where the tests that might have were of no use. */
export const UNTESTABLE = "The tests that reach this code fail without any mutant.";

const mutant = z.object({
  /** The same for the same edit at the same place. */
  id: z.string(),
  file: z.string(),
  /** In a review, the first changed line of `span`. */
  line: position,
  operator: z.string(),
  /** The text of `span`, and what takes its place. */
  original: z.string(),
  replacement: z.string(),
  /** Columns count UTF-16 units, and `endColumn` is exclusive. */
  span: z.object({ line: position, column: position, endLine: position, endColumn: position }),
  /** `Contract.function`, or as much of it as there is. */
  scope: z.string(),
  /** Completes "No test fails if …". Plain text with code between backticks. */
  description: z.string(),
  /** How much it would matter if no test noticed. Lower matters more. */
  rank: z.number(),
  status: mutantStatus,
  /** The test that caught it. */
  killedBy: z.string().optional(),
  /** More about the status. For a survivor, the input that tells it from the original. */
  reason: z.string().optional(),
  /** For a survivor: the lines that it changes, each after `-` or `+`. */
  diff: z.string().optional(),
});

export const mutation = z.object({
  mutants: z.array(mutant),
  /** How many more were left out by a `solassay-disable` comment. */
  ignored: z.number().optional(),
  /** The percentage that passes, where one is set. */
  minScore: z.number().optional(),
});

export type MutationReport = z.infer<typeof mutation>;
export type MutantRow = z.infer<typeof mutant>;
