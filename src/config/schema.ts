import { z } from "zod";
import { SEVERITIES } from "../report/schema.js";

export const CHECK_IDS = ["detect", "gas", "layout", "evidence"] as const;
export type CheckId = (typeof CHECK_IDS)[number];

const PERCENTAGE = 'expected a percentage such as "1%" or "0.5%"';

/** Written "1%" (a bare 1 means the same); read as the number 1. */
const percentage = z.unknown().transform((value, context) => {
  const written = typeof value === "string" || typeof value === "number" ? String(value) : "";
  const digits = /^\s*(\d+\.?\d*|\.\d+)\s*%?\s*$/.exec(written)?.[1];
  if (digits !== undefined) return Number(digits);
  context.addIssue({ code: "custom", message: PERCENTAGE });
  return z.NEVER;
});

const gasAmount = z.number().int().min(0);
const seconds = z.number().positive().max(86_400);
const globs = z.array(z.string().min(1));
const filter = z.string().min(1).optional();

const gas = z.strictObject({
  threshold: percentage.prefault("1%").describe("A test blocks when its gas rises by more than this."),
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
    .describe("Another `threshold` or `min-delta` for the rows that `match`. The last match wins."),
  "function-threshold": percentage
    .optional()
    .describe("Also block when a function or a `vm.snapshotGas*` section rises by more than this."),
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
    .describe("A program and its arguments that measure gas in place of Forge. No shell is involved."),
  "report-file": filter.describe("The file that `command` writes."),
});

const layout = z.strictObject({
  upgradeable: globs.default([]).describe("Contracts to treat as upgradeable, besides those recognised."),
});

const evidence = z.strictObject({
  budget: seconds.default(120).describe("Seconds to spend measuring fixes and reproducing attacks."),
});

export const configSchema = z.strictObject({
  version: z.literal(1).default(1).describe("The version of this file's format."),
  checks: z
    .array(z.enum(CHECK_IDS))
    .min(1)
    .default([...CHECK_IDS])
    .describe("The checks to run."),
  "fail-on": z
    .enum([...SEVERITIES, "none"])
    .default("high")
    .describe("The lowest severity at which a new finding blocks."),
  include: globs.default([]).describe("Report only on these paths. By default, on all production code."),
  exclude: globs.default([]).describe("Paths that are read for context but never reported on."),
  rules: z
    .record(z.string(), z.enum([...SEVERITIES, "on", "off"]))
    .default({})
    .describe('By rule id: a severity, `"off"`, or `"on"` for a rule that is off by default.'),
  plugins: z.array(z.string().min(1)).default([]).describe("JavaScript modules that export more rules."),
  "accept-label": z
    .string()
    .min(1)
    .default("solassay:accept")
    .describe("The pull request label that accepts what blocks at that moment."),
  "time-limit": seconds
    .default(300)
    .describe("Seconds after which the advisory checks are cut short. A check that can block never is."),
  gas: gas.prefault({}),
  layout: layout.prefault({}),
  evidence: evidence.prefault({}),
});

export type Config = z.output<typeof configSchema>;
export type GasConfig = Config["gas"];
