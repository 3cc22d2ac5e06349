import type { TrialResult } from "../../../forge/trial.js";
import { UserError } from "../../../support/errors.js";
import { inRepository } from "../../ids.js";
import { secondsAllowed, type MutantVerdict } from "./judge.js";
import type { MutationSession, Results, Runner, Test, TrialOptions } from "./session.js";

/** One mutant, ready to be tested. */
export interface MutantRun {
  run: Runner;
  /** Runs on the code without the mutant. */
  control: Runner;
  /** How long these tests, and perhaps more, took without the mutant. */
  baselineSeconds: number;
}

class Overrun extends Error {}

/** An endless loop that logs can print gigabytes before its gas is gone. */
const MAX_OUTPUT_BYTES = 200 * 1024 * 1024;
/** A test that looks outside the EVM must pass this often on the original before its first kill counts. */
const CONTROL_RUNS = 4;
/** The EVM burns no more than this in a second. */
const GAS_PER_SECOND = 2e10;

/** Decides whether a failure is the mutant's doing. */
export class Examiner {
  readonly flaky = new Set<Test>();
  private readonly vetted = new Set<Test>();

  constructor(private readonly session: MutationSession) {}

  /** The verdict, if one of the tests catches the mutant. Throws a `UserError` when Forge gives no answer. */
  async caught(mutantRun: MutantRun, tests: readonly Test[]): Promise<MutantVerdict | undefined> {
    try {
      for (;;) {
        const failure = await this.firstFailure(
          mutantRun,
          tests.filter((test) => !this.flaky.has(test)),
        );
        if (!failure) return undefined;
        const [test, result] = failure;
        if (test.mayBeFlaky && !(await this.isRepeatable(mutantRun, test))) {
          this.flaky.add(test);
          continue;
        }
        const killedBy = inRepository(this.session.context.project, test.id);
        return (await this.isEndless(mutantRun, test, result))
          ? { status: "timeout", killedBy, reason: "The test ran until its gas was gone." }
          : { status: "killed", killedBy };
      }
    } catch (error) {
      if (error instanceof Overrun) return { status: "timeout", reason: error.message };
      throw error;
    }
  }

  /** Whether all the tests pass. It does not ask whose doing a failure is. */
  async passes(mutantRun: MutantRun, tests: readonly Test[]): Promise<boolean> {
    try {
      return (await this.firstFailure(mutantRun, tests)) === undefined;
    } catch (error) {
      if (error instanceof Overrun) return false;
      throw error;
    }
  }

  private async firstFailure(
    mutantRun: MutantRun,
    tests: readonly Test[],
  ): Promise<[Test, TrialResult] | undefined> {
    // Forge's filters let in namesakes from other contracts, whose failure can cut the first run short.
    for (const failFast of [true, false]) {
      const resultOf = await this.limited(mutantRun, tests, { failFast });
      for (const test of tests) {
        const result = resultOf(test);
        if (result?.outcome === "failed") return [test, result];
      }
      if (tests.every((test) => resultOf(test))) return undefined;
    }
    throw new UserError("Forge left out some of the tests that it was asked to run.");
  }

  private async isRepeatable(mutantRun: MutantRun, test: Test): Promise<boolean> {
    if ((await this.limited(mutantRun, [test], {}))(test)?.outcome !== "failed") return false;
    for (let left = this.vetted.has(test) ? 1 : CONTROL_RUNS; left > 0; left--) {
      if ((await mutantRun.control([test]))(test)?.outcome !== "passed") return false;
    }
    this.vetted.add(test);
    return !this.flaky.has(test);
  }

  /** A call that runs out of gas fails its caller like any revert, so only a trace can tell them apart. */
  private async isEndless(mutantRun: MutantRun, test: Test, result: TrialResult): Promise<boolean> {
    const { gasLimit } = this.session;
    const ranItself = result.id === test.id;
    const tookLong =
      test.kind === "unit" ? result.gasUsed > gasLimit / 2 : result.seconds > gasLimit / GAS_PER_SECOND;
    if ((ranItself && !tookLong) || test.gasUsed > gasLimit / 2) return false;
    if (/^EvmError: OutOfGas/.test(result.reason ?? "")) return true;
    if (!/^(EvmError|with the input|$)/.test(result.reason ?? "")) return false;
    const traced = await this.limited(mutantRun, [test], { traces: true });
    return (traced(test)?.ranOutOfGas ?? 0) > gasLimit / 2;
  }

  private async limited(
    mutantRun: MutantRun,
    tests: readonly Test[],
    options: TrialOptions,
  ): Promise<Results> {
    const seconds = secondsAllowed(this.session.context.config, mutantRun.baselineSeconds);
    const overrun = new AbortController();
    const stop = (message: string): void => {
      overrun.abort(new Overrun(message));
    };
    const timer = setTimeout(stop, seconds * 1000, `The tests were stopped after ${seconds} s.`);
    let bytes = 0;
    const onBytes = (count: number): void => {
      if ((bytes += count) > MAX_OUTPUT_BYTES)
        stop("The tests were stopped because their output had no end.");
    };
    try {
      return await mutantRun.run(tests, {
        ...options,
        onBytes,
        signal: AbortSignal.any([this.session.signal, overrun.signal]),
      });
    } finally {
      clearTimeout(timer);
    }
  }
}
