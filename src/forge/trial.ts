import { rmSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import type { TestFilters } from "./filters.js";
import { STABLE_FUZZING, type ForgeProject } from "./project.js";
import { toTestResult, type TestResult } from "./test-results.js";
import { framesIn, traceOf } from "./traces.js";

/** A run of some tests that starts from nothing an earlier run left behind, and gives every fuzz test the same inputs. */
export interface Trial {
  filters: TestFilters;
  seed: string;
  signal: AbortSignal;
  env?: NodeJS.ProcessEnv;
  /** After a failure, the tests under way may be cut short and still show as passed. */
  failFast?: boolean;
  /** Fills in `ranOutOfGas`, at the price of tracing. */
  traces?: boolean;
  /** Lets the fuzzer draw inputs from the bytecode, so that they change with the code. */
  usesDictionary?: boolean;
  /** Told the size of each piece of output. */
  onBytes?: (count: number) => void;
}

export interface TrialResult extends Pick<TestResult, "id" | "kind" | "outcome" | "reason"> {
  seconds: number;
  /** Of a unit test, even one that failed. */
  gasUsed: number;
  /** The addresses given to `vm.label`, in `setUp` and constructors too. */
  labelled: string[];
  /** A fuzz test gave up because `vm.assume` turned down too many inputs. */
  rejectedTooMany: boolean;
  /** The most gas that a call used up before it ran out. */
  ranOutOfGas: number;
}

/** Warnings about edited code must not stop a build. */
export const ALLOW_WARNINGS = { FOUNDRY_DENY: "never", FOUNDRY_DENY_WARNINGS: "false" };

/** Forge replays the failures that it finds here before it tries anything new. */
const FAILURES = ".solassay-failures";
const ENVIRONMENT = {
  ...ALLOW_WARNINGS,
  // Forge starts by asking git for submodules. That shell script takes as long as a few tests do, and a
  // scratch copy is no repository, so git is left without the script.
  GIT_EXEC_PATH: FAILURES,
  FOUNDRY_FUZZ_SHOW_LOGS: "false",
  FOUNDRY_FUZZ_FAILURE_PERSIST_DIR: `${FAILURES}/fuzz`,
  FOUNDRY_INVARIANT_FAILURE_PERSIST_DIR: `${FAILURES}/invariant`,
  FOUNDRY_INVARIANT_SHRINK_RUN_LIMIT: "0",
};

const details = z.object({
  duration: z.union([z.string(), z.object({ secs: z.number(), nanos: z.number() })]).default(""),
  kind: z.object({ Unit: z.object({ gas: z.number() }).optional() }),
  labeled_addresses: z.record(z.string(), z.string()).default({}),
});

const SECONDS_IN: Record<string, number | undefined> = { h: 3600, m: 60, s: 1, ms: 0.001 };

function secondsOf(duration: z.infer<typeof details>["duration"]): number {
  if (typeof duration !== "string") return duration.secs + duration.nanos / 1e9;
  const parts = [...duration.matchAll(/(\d+)(\S+)/g)];
  return parts.reduce((sum, [, count, unit = ""]) => sum + Number(count) * (SECONDS_IN[unit] ?? 0), 0);
}

function toTrialResult(id: string, raw: unknown): TrialResult {
  const { kind, outcome, reason } = toTestResult(id, raw);
  const { duration, labeled_addresses, ...rest } = details.parse(raw);
  const { setUp, test } = traceOf(raw);
  return {
    ...{ id, kind, outcome, reason },
    seconds: secondsOf(duration),
    gasUsed: rest.kind.Unit?.gas ?? 0,
    rejectedTooMany: kind === "fuzz" && /rejected too many inputs/.test(reason ?? ""),
    labelled: Object.keys(labeled_addresses),
    ranOutOfGas: framesIn([...setUp, ...test]).reduce(
      (most, { ranOutOfGas, gasUsed }) => Math.max(most, ranOutOfGas ? gasUsed : 0),
      0,
    ),
  };
}

/** A failing `setUp` or constructor gives one row, named after it, in place of its contract's tests. */
export function runTrial(forge: ForgeProject, trial: Trial): Promise<TrialResult[]> {
  rmSync(join(forge.root, FAILURES), { recursive: true, force: true });
  const env = {
    ...ENVIRONMENT,
    ...(trial.usesDictionary ? {} : STABLE_FUZZING),
    ...trial.env,
  };
  return forge.runTests({ ...trial, env, detail: trial.traces ? "calls" : undefined }, toTrialResult);
}
