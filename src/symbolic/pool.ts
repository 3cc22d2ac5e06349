import type { Serializable } from "node:child_process";
import { availableParallelism } from "node:os";
import { startBudget, type Budget } from "../support/budget.js";
import { messageOf } from "../support/errors.js";
import { workerFile } from "../support/workers.js";
import { Child } from "./child.js";
import type { Z3Install } from "./solver/install.js";
import { Solver } from "./solver/solver.js";

interface Assignment<Job> {
  job: Job;
  seconds: number;
  z3: Z3Install;
}

export type JobOutcome<Result> = { result: Result } | { problem: string };

export interface PoolOptions<Result> {
  /** The name of a `*.worker.ts` file that calls `serveJobs`. */
  worker: string;
  z3: Z3Install;
  budget: Budget;
  /** Whether a job stopped for lack of time, and so should run again if the others leave more. */
  wantsMoreTime: (result: Result) => boolean;
  /** The most that one job may take, however much of the budget is left. */
  maxSeconds?: number;
}

const HEAP_MEGABYTES = 768;
/** How long past its share a job may take to wind up before its process is killed. */
const GRACE_SECONDS = 5;
/** A shorter share would go on starting the solver. */
const LEAST_SHARE_SECONDS = 4;
const OUT_OF_TIME = "the time budget ran out";

/**
 * Runs jobs on all cores, in order. Each gets an equal share of the time that is left when it starts, and
 * those that ran out go again while at least twice as much can be had. Outcomes are in the jobs' order.
 */
export async function runJobs<Job extends Serializable, Result>(
  jobs: readonly Job[],
  { worker, z3, budget, wantsMoreTime, maxSeconds = Infinity }: PoolOptions<Result>,
): Promise<JobOutcome<Result>[]> {
  const outcomes = jobs.map((): JobOutcome<Result> => ({ problem: OUT_OF_TIME }));
  const waiting = jobs.map((job, index) => ({ job, index, had: 0 }));
  const lanes = Math.min(availableParallelism(), jobs.length);

  const work = async (child: Child<Assignment<Job>, JobOutcome<Result>>): Promise<void> => {
    for (let next = waiting.shift(); next && !budget.signal.aborted; next = waiting.shift()) {
      const { job, index, had } = next;
      const left = budget.secondsLeft();
      const share = Math.max(LEAST_SHARE_SECONDS, (left * lanes) / (waiting.length + lanes));
      const seconds = Math.min(share * (waiting.length === 0 ? lanes : 1), left * 0.95, maxSeconds);
      if (seconds < 2 * had) continue;
      const limits = { seconds: seconds + GRACE_SECONDS, signal: budget.signal };
      const outcome = await child.request({ job, seconds, z3 }, limits);
      if ("reply" in outcome) outcomes[index] = outcome.reply;
      else if (outcome.ended === "crashed")
        outcomes[index] = { problem: `the prover crashed: ${outcome.detail}` };
      const unfinished =
        "reply" in outcome
          ? "result" in outcome.reply && wantsMoreTime(outcome.reply.result)
          : outcome.ended === "overran";
      if (unfinished && Number.isFinite(seconds)) waiting.push({ job, index, had: seconds });
    }
  };

  await Promise.all(
    Array.from({ length: lanes }, async () => {
      const flags = [`--max-old-space-size=${HEAP_MEGABYTES}`];
      const child = new Child<Assignment<Job>, JobOutcome<Result>>(() => workerFile(worker), [], flags);
      await work(child).finally(() => {
        child.stop();
      });
    }),
  );
  return outcomes;
}

/** The body of a worker file. Jobs and results may hold bigints, maps and byte arrays, but no functions. */
export function serveJobs(handle: (job: never, solver: Solver, budget: Budget) => Promise<unknown>): void {
  let solver: Solver | undefined;
  process.on("disconnect", () => process.exit());
  process.on("message", ({ job, seconds, z3 }: Assignment<never>) => {
    solver ??= new Solver(z3);
    handle(job, solver, startBudget(seconds)).then(
      (result) => process.send?.({ result }),
      (error: unknown) => process.send?.({ problem: `the prover failed: ${messageOf(error)}` }),
    );
  });
}
