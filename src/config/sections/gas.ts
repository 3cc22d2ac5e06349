import * as z from "zod";
import { filter, gasAmount, globs, percentage, seconds } from "../values.js";

export const gas = z.strictObject({
  basis: z
    .enum(["call", "test"])
    .default("call")
    .describe("What `threshold` applies to: each `call` into production code, or each whole `test`."),
  "all-tests": z
    .boolean()
    .default(false)
    .describe("Build and run all tests, including those that the change cannot affect."),
  threshold: percentage.prefault("1%").describe("A call blocks when its gas rises by more than this."),
  "min-delta": gasAmount.default(100).describe("A rise of at most this much gas never blocks."),
  ignore: globs.default([]).describe("Tests, functions and contracts whose gas never blocks."),
  overrides: z
    .array(
      z.strictObject({
        match: z.string().min(1),
        threshold: percentage.optional(),
        "min-delta": gasAmount.optional(),
      }),
    )
    .default([])
    .describe(
      "Entries that set another `threshold` or `min-delta` for the glob in `match`. The last match wins.",
    ),
  "function-threshold": percentage
    .optional()
    .describe("Also block when a function's mean or a `vm.snapshotGas*` section rises by more than this."),
  budgets: z
    .record(z.string(), gasAmount)
    .default({})
    .describe("The most gas that the tests, functions and sections matching each glob may use."),
  "price-gwei": z.number().positive().optional().describe("A gas price. Adds a cost column, in ETH."),
  "eth-usd": z.number().positive().optional().describe("The price of one ETH. Shows the cost in USD."),
  profile: filter.describe("The Foundry profile, in place of `FOUNDRY_PROFILE`."),
  "match-test": filter.describe("Passed to Forge as `--match-test`."),
  "no-match-test": filter.describe("Passed to Forge as `--no-match-test`."),
  "match-contract": filter.describe("Passed to Forge as `--match-contract`."),
  "no-match-contract": filter.describe("Passed to Forge as `--no-match-contract`."),
  "match-path": filter.describe("Passed to Forge as `--match-path`."),
  "no-match-path": filter.describe("Passed to Forge as `--no-match-path`."),
  timeout: seconds.default(1800).describe("Seconds after which one run of Forge or of `command` is stopped."),
  command: z
    .array(z.string())
    .min(1)
    .optional()
    .describe("A program and its arguments to measure gas instead of Forge. It runs without a shell."),
  "report-file": filter.describe("The gas report that `command` writes."),
});
