import type { Change } from "../change/change.js";
import { repositoryRoot } from "../change/git.js";
import { readChange, type BaseChoice } from "../change/read-change.js";
import type { BaselineStore, CheckContext, Shard } from "../checks/check.js";
import type { Config } from "../config/schema.js";
import type { Report } from "../report/schema.js";
import { errorReport } from "../report/verdict.js";
import { existingFolder, relativePath } from "../support/paths.js";
import { assembleReport, describeFailure, combineReports } from "./assemble.js";
import type { ConfigChoice } from "./base-config.js";
import { withContexts } from "./context.js";
import { projectsIn, touched, type Project } from "./projects.js";
import { runBudgeted, runGates, type Results } from "./run-checks.js";

export type { BaselineStore };

interface ReviewRequest extends BaseChoice, ConfigChoice {
  /** The project's folder, or one that holds several projects. */
  directory: string;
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

/** One project's review, as far as it has come. */
interface Run {
  context: CheckContext;
  results: Results;
}

function reportOf({ context: { change, project }, results }: Run): Report {
  return {
    ...assembleReport(results),
    change: {
      base: change.baseCommit,
      head: change.headCommit,
      project,
      filesChanged: change.files.length,
      solidityFilesChanged: change.files.filter(({ path }) => path.endsWith(".sol")).length,
    },
  };
}

/** One project after another. Each leaves the later ones their share of the time. */
async function runSlowChecks(runs: Run[], onStart: (pending: string[]) => Promise<void>): Promise<void> {
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  let announced: Promise<void> | undefined;
  for (const [index, { context, results }] of runs.entries()) {
    const left = Math.max(0, context.config["time-limit"] - elapsed());
    const reserved = left - left / (runs.length - index);
    await runBudgeted(context, results, {
      elapsed: () => elapsed() + reserved,
      onStart: (pending) => (announced ??= onStart(pending)),
    });
  }
}

async function reviewOrThrow(request: ReviewRequest): Promise<Review> {
  const directory = existingFolder(request.directory);
  const repository = await repositoryRoot(directory);
  const change = await readChange(repository, request);
  const projects = await projectsIn(change, relativePath(repository, directory), request);
  const [top, ...inner] = projects;
  const { baselineStore, shard, labels = [], sarifFiles = [] } = request;

  return withContexts(async (open) => {
    const contextOf = ({ project, config }: Project): CheckContext => {
      const refactorLabel = config.equivalence.label.toLowerCase();
      config.equivalence.require ||= labels.some((label) => label.toLowerCase() === refactorLabel);
      const progress = (message: string): void => {
        request.progress(project === top.project ? message : `${project}: ${message}`);
      };
      return open({ change, config, project, progress, baselineStore, shard });
    };
    const gates = async (context: CheckContext): Promise<Run> => ({
      context,
      results: await runGates(context, sarifFiles),
    });
    const [first, ...others] = await touched([contextOf(top), ...inner.map(contextOf)]);
    const runs: [Run, ...Run[]] = [await gates(first)];
    for (const context of others) runs.push(await gates(context));

    const reviewSoFar = (): Review => {
      const report = combineReports([reportOf(runs[0]), ...runs.slice(1).map(reportOf)]);
      report.notes.unshift(...projects.flatMap(({ notes }) => notes));
      return { report: { ...report, shard }, config: top.config, change };
    };
    await runSlowChecks(runs, async (pending) => request.onGateResult?.(reviewSoFar(), pending));
    return reviewSoFar();
  });
}

/** Never throws: a review that cannot run gives a report that says why. */
export function review(request: ReviewRequest): Promise<Review> {
  return reviewOrThrow(request).catch((error: unknown) => ({ report: errorReport(describeFailure(error)) }));
}
