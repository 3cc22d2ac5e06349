import type { ForgeConfig } from "../../../forge/config.js";
import { onlyTests } from "../../../forge/filters.js";
import type { ForgeProject } from "../../../forge/project.js";
import { toTestResult } from "../../../forge/test-results.js";
import { testSettings } from "../../../forge/test-rules.js";
import { traceOf } from "../../../forge/traces.js";
import { unitsNamed } from "../../../solidity/impact/suites.js";
import { headerOf } from "../../../solidity/impact/units.js";
import { testFilters, type CheckContext } from "../../check.js";
import { inRepository, splitId, suiteOf } from "../../ids.js";
import { profileOf } from "../../programs.js";
import type { BuiltCode } from "./built-code.js";
import type { TestRun } from "./call.js";
import { Recorder } from "./record.js";

/** Some tests, each to be run once. Ids start at the repository's root. */
export interface TraceRequest {
  tests: string[];
  /** Both sides take the head's, which the sample is added to. */
  seed: string;
  sample: number;
  withSteps: boolean;
  /** Makes each call a transaction, so that none finds storage warm from the one before. Else it is as the project has it. */
  isolates: boolean;
}

export interface Traced {
  runs: TestRun[];
  /** How much Forge printed. */
  bytes: number;
}

export type Tracer = (request: TraceRequest) => Promise<Traced>;

function isIsolated(
  { config }: CheckContext,
  settings: ForgeConfig,
  built: BuiltCode,
  test: string,
): boolean {
  const suite = built.harnessNamed(test);
  const units = suite ? [headerOf(suite), ...unitsNamed(suite, splitId(test).name)] : [];
  return testSettings(
    settings,
    profileOf(config) ?? "default",
    units.map(({ text }) => text),
  ).isolate;
}

/** Runs tests with traces, and gives what those that pass did in production code. */
export function tracerFor(context: CheckContext, forge: ForgeProject, built: BuiltCode): Tracer {
  return async ({ tests, seed, sample, withSteps, isolates }) => {
    const traced: Traced = { runs: [], bytes: 0 };
    if (tests.length === 0) return traced;
    const own = await forge.config();
    const config = isolates ? { ...own, isolate: true } : own;
    const isViaIr = config.via_ir === true;
    const wanted = new Set(tests);
    const afterSetUp = new Map<string, Recorder>();
    const request = {
      filters: onlyTests(testFilters(context), tests.map(splitId)),
      seed: `0x${BigInt.asUintN(256, BigInt(seed) + BigInt(sample)).toString(16)}`,
      // A failure under another seed must not be replayed by the runs that decide whether a test passes.
      env: {
        FOUNDRY_FUZZ_RUNS: "1",
        ...(isolates && { FOUNDRY_ISOLATE: "true" }),
        FOUNDRY_FUZZ_FAILURE_PERSIST_DIR: `.solassay-failures/sample-${sample}-${String(isolates)}`,
      },
      onBytes: (count: number) => (traced.bytes += count),
    };
    await forge.read({ ...request, detail: withSteps ? "steps" : "calls" }, (forgeId, raw) => {
      const test = inRepository(context.project, forgeId);
      if (!wanted.has(test) || toTestResult(test, raw).outcome !== "passed") return;
      const trace = traceOf(raw);
      if (trace.test.length === 0) throw new Error(`Forge gave no trace of ${test}.`);
      let recorder = afterSetUp.get(suiteOf(test));
      if (!recorder) {
        afterSetUp.set(suiteOf(test), (recorder = new Recorder(built)));
        const setUp = `${suiteOf(test)}:setUp()`;
        const run = recorder.record(trace.setUp, isIsolated(context, config, built, setUp));
        if (sample === 0) traced.runs.push({ ...run, test: setUp, sample, isViaIr });
      }
      const next = recorder.next();
      const run = next.record(trace.test, isIsolated(context, config, built, test));
      if (!isolates || !next.isFloored) traced.runs.push({ ...run, test, sample, isViaIr });
    });
    traced.runs.sort((a, b) => (a.test < b.test ? -1 : 1));
    return traced;
  };
}
