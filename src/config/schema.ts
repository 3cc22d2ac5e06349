import * as z from "zod";
import { SEVERITIES } from "../report/schema.js";
import { coverage } from "./sections/coverage.js";
import { equivalence } from "./sections/equivalence.js";
import { evidence } from "./sections/evidence.js";
import { gas } from "./sections/gas.js";
import { layout } from "./sections/layout.js";
import { mutation } from "./sections/mutation.js";
import { proofs } from "./sections/proofs.js";
import { specs } from "./sections/specs.js";
import { verify } from "./sections/verify.js";
import { globs, seconds } from "./values.js";

const CHECK_IDS = [
  "detect",
  "gas",
  "layout",
  "evidence",
  "mutation",
  "equivalence",
  "proofs",
  "specs",
  "coverage",
  "verify",
] as const;
export type CheckId = (typeof CHECK_IDS)[number];

export const configSchema = z.strictObject({
  version: z.literal(1).default(1).describe("The version of this file's format."),
  checks: z
    .array(z.enum(CHECK_IDS))
    .min(1)
    .default(CHECK_IDS.filter((id) => id !== "coverage"))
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
    .describe('For each rule id, a severity, `"off"`, or `"on"` to enable a rule that is off by default.'),
  plugins: z
    .array(z.string().min(1))
    .default([])
    .describe("JavaScript modules with [rules of your own](custom-rules.md)."),
  "accept-label": z
    .string()
    .min(1)
    .default("solassay:accept")
    .describe("The pull request label that accepts the current blockers."),
  "time-limit": seconds
    .default(300)
    .describe(
      "Seconds that the advisory checks may take together, after the gate. It never cuts a blocking check short.",
    ),
  gas: gas.prefault({}),
  layout: layout.prefault({}),
  evidence: evidence.prefault({}),
  mutation: mutation.prefault({}),
  coverage: coverage.prefault({}),
  equivalence: equivalence.prefault({}),
  proofs: proofs.prefault({}),
  specs: specs.prefault({}),
  verify: verify.prefault({}),
});

export type Config = z.output<typeof configSchema>;
export type GasConfig = Config["gas"];
