import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  _enum,
  array,
  number,
  object,
  string
} from "./chunk-35PUR3DK.js";

// src/report/parts/position.ts
var position = number().int().min(1);

// src/report/parts/mutation.ts
var mutantStatus = _enum([
  "killed",
  "survived",
  "uncovered",
  "timeout",
  "equivalent",
  "invalid",
  "not-run"
]);
var SUBSUMED = "Removing the whole statement already goes unnoticed.";
var mutant = object({
  /** The same for the same edit at the same place. */
  id: string(),
  file: string(),
  /** In a review, the first changed line of `span`. */
  line: position,
  operator: string(),
  /** The text of `span`, and what takes its place. */
  original: string(),
  replacement: string(),
  /** Columns count UTF-16 units, and `endColumn` is exclusive. */
  span: object({ line: position, column: position, endLine: position, endColumn: position }),
  /** `Contract.function`, or as much of it as there is. */
  scope: string(),
  /** Completes "No test fails if …". Plain text with code between backticks. */
  description: string(),
  /** How much it would matter if no test noticed. Lower matters more. */
  rank: number(),
  status: mutantStatus,
  /** The test that caught it. */
  killedBy: string().optional(),
  /** More about the status. For a survivor, the input that tells it from the original. */
  reason: string().optional(),
  /** For a survivor: the lines that it changes, each after `-` or `+`. */
  diff: string().optional()
});
var mutation = object({
  mutants: array(mutant),
  /** How many more were left out by a `solassay-disable` comment. */
  ignored: number().optional(),
  /** The percentage that passes, where one is set. */
  minScore: number().optional()
});

export {
  position,
  mutantStatus,
  SUBSUMED,
  mutation
};
