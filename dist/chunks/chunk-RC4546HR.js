import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  external_exports
} from "./chunk-STU7RCJ3.js";

// src/report/parts/position.ts
var position = external_exports.number().int().min(1);

// src/report/parts/mutation.ts
var mutantStatus = external_exports.enum([
  "killed",
  "survived",
  "uncovered",
  "timeout",
  "equivalent",
  "invalid",
  "not-run"
]);
var SUBSUMED = "Removing the whole statement already goes unnoticed.";
var mutant = external_exports.object({
  /** The same for the same edit at the same place. */
  id: external_exports.string(),
  file: external_exports.string(),
  /** In a review, the first changed line of `span`. */
  line: position,
  operator: external_exports.string(),
  /** The text of `span`, and what takes its place. */
  original: external_exports.string(),
  replacement: external_exports.string(),
  /** Columns count UTF-16 units, and `endColumn` is exclusive. */
  span: external_exports.object({ line: position, column: position, endLine: position, endColumn: position }),
  /** `Contract.function`, or as much of it as there is. */
  scope: external_exports.string(),
  /** Completes "No test fails if …". Plain text with code between backticks. */
  description: external_exports.string(),
  /** How much it would matter if no test noticed. Lower matters more. */
  rank: external_exports.number(),
  status: mutantStatus,
  /** The test that caught it. */
  killedBy: external_exports.string().optional(),
  /** More about the status. For a survivor, the input that tells it from the original. */
  reason: external_exports.string().optional(),
  /** For a survivor: the lines that it changes, each after `-` or `+`. */
  diff: external_exports.string().optional()
});
var mutation = external_exports.object({
  mutants: external_exports.array(mutant),
  /** How many more were left out by a `solassay-disable` comment. */
  ignored: external_exports.number().optional(),
  /** The percentage that passes, where one is set. */
  minScore: external_exports.number().optional()
});

export {
  position,
  mutantStatus,
  SUBSUMED,
  mutation
};
