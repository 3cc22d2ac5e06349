import type { Change } from "../change/change.js";
import { repositoryRoot } from "../change/git.js";
import { readChange, type BaseChoice } from "../change/read-change.js";
import type { BaselineStore, Shard } from "../checks/check.js";
import type { Overrides } from "../config/overrides.js";
import type { Config } from "../config/schema.js";
import type { Report } from "../report/schema.js";
import { errorReport } from "../report/verdict.js";
import { existingFolder, relativePath } from "../support/paths.js";
import { assembleReport, describeFailure } from "./assemble.js";
import { reviewConfig } from "./base-config.js";
import { withContext } from "./context.js";
import { runBudgeted, runGates, type Results } from "./run-checks.js";

export type { BaselineStore };

interface ReviewRequest extends BaseChoice {
  /** The project's folder. */
  directory: string;
  configFile?: string;
  overrides: Overrides;
  sarifFiles?: string[];
  shard?: Shard;
  /** The pull request's labels. */
  labels?: readonly string[];
  baselineStore?: BaselineStore;
  progress: (message: string) => void;
  /** Given the gate's result when slower checks, named in `pending`, are still to run. */
  onGateResult?: (review: Review, pending: string[]) => Promise<void>;
}

export interface Review {
  report: Report;
  /** Undefined when the review could not run. */
  config?: Config;
  change?: Change;
}

async function reviewOrThrow(request: ReviewRequest): Promise<Review> {
  const start = performance.now();
  const directory = existingFolder(request.directory);
  const repository = await repositoryRoot(directory);
  const project = relativePath(repository, directory);
  const change = await readChange(repository, request);
  const { config, notes } = reviewConfig(change, project, request);
  const { progress, baselineStore, shard, labels = [] } = request;
  const refactorLabel = config.equivalence.label.toLowerCase();
  config.equivalence.require ||= labels.some((label) => label.toLowerCase() === refactorLabel);

  const reviewOf = (results: Results): Review => {
    const report = assembleReport(results);
    report.notes.unshift(...notes);
    report.shard = shard;
    report.change = {
      base: change.baseCommit,
      head: change.headCommit,
      project,
      filesChanged: change.files.length,
      solidityFilesChanged: change.files.filter(({ path }) => path.endsWith(".sol")).length,
    };
    return { report, config, change };
  };

  return withContext({ change, config, project, progress, baselineStore, shard }, async (context) => {
    const results = await runGates(context, request.sarifFiles ?? []);
    await runBudgeted(context, results, {
      elapsed: () => (performance.now() - start) / 1000,
      onStart: async (pending) => request.onGateResult?.(reviewOf(results), pending),
    });
    return reviewOf(results);
  });
}

/** Never throws: a review that cannot run gives a report that says why. */
export function review(request: ReviewRequest): Promise<Review> {
  return reviewOrThrow(request).catch((error: unknown) => ({ report: errorReport(describeFailure(error)) }));
}
