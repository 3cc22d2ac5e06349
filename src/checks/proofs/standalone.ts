import { isFoundryProject } from "../../forge/manifest.js";
import { testFilter } from "../../forge/test-rules.js";
import type { Note } from "../../report/schema.js";
import { startBudget } from "../../support/budget.js";
import { UserError } from "../../support/errors.js";
import { testFilters, type CheckContext, type CheckResult } from "../check.js";
import { headProgram } from "../programs.js";
import { headSide } from "../sides/side.js";
import { buildFailure, prove } from "./prove.js";
import { provableTests } from "./select/tests.js";

export interface ProveOptions {
  /** Seconds for all the tests, not counting the build. */
  budget?: number;
  /** Seconds for one test. */
  testTimeout: number;
}

/** Proves every fuzz test and invariant of the project that the filters allow. */
export async function proveProject(context: CheckContext, options: ProveOptions): Promise<CheckResult> {
  const { change, config, project } = context;
  if (!isFoundryProject(change.head, project)) {
    throw new UserError(
      "No Foundry project was found. Run this where foundry.toml is, or give its folder with --root.",
    );
  }
  // A faulty pattern should not have to wait for the build.
  testFilter(testFilters(context));
  const build = await (await context.shared(headSide)).build();
  if (!build.ok) throw new UserError(buildFailure(build));
  const program = await context.shared(headProgram);
  const tests = provableTests(program, project);
  const notes = [...program.problems.values()].map(({ path, line, cause }): Note => ({
    level: "warning",
    message: `Any tests in this file were left out, since it could not be read: ${cause}.`,
    file: path,
    line,
  }));
  const limits = { budget: startBudget(options.budget ?? Infinity), secondsEach: options.testTimeout };
  const result = await prove(
    context,
    { tests, functions: [] },
    limits,
    config.proofs["fail-on"] ?? ["refuted"],
  );
  if (result.state?.status !== "skipped" || result.state.incomplete) return { ...result, notes };
  const reason = tests.length === 0 ? "The project has no fuzz test or invariant." : result.state.reason;
  return { state: { status: "skipped", reason, incomplete: true }, proofs: [], notes };
}
