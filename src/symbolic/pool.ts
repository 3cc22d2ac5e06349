import type { Serializable } from "node:child_process";
import { availableParallelism, totalmem } from "node:os";
import { startBudget, type Budget } from "../support/budget.js";
import { messageOf } from "../support/errors.js";
import { workerFile } from "../support/workers.js";
import { Child } from "./child.js";
import type { Z3Install } from "./solver/install.js";
import { Solver } from "./solver/solver.js";
import { startAfresh } from "./terms/forget.js";

interface Assignment<Job> {
  job: Job;
  seconds: number;
  z3: Z3Install;
}

export type JobOutcome<Result> = { result: Result } | { problem: string };

interface Reply<Result> {
  outcome: JobOutcome<Result>;
  isBloated: boolean;
}

interface PoolOptions<Result> {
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
/** A worker and its solver, at their largest. */
const BYTES_FOR_A_LANE = 1.5 * 2 ** 30;
/** A worker that holds this much is replaced between jobs. */
const BLOATED_BYTES = 256 * 2 ** 20;
/** How long past its share a job may take to wind up before its process is killed. */
const GRACE_SECONDS = 5;
/** A shorter share would go on starting the solver. */
const LEAST_SHARE_SECONDS = 4;
const OUT_OF_TIME = "the time budget ran out";

/**
 * Runs jobs on all cores, in order. Each gets an equal share of the time that is left when it starts, and
 * those that ran out go again while at least twice as much can be had. Outcomes are in the jobs' order.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- callers name the type that their worker takes
export async function runJobs<Job extends Serializable, Result>(
  jobs: readonly Job[],
  { worker, z3, budget, wantsMoreTime, maxSeconds = Infinity }: PoolOptions<Result>,
): Promise<JobOutcome<Result>[]> {
  const outcomes = jobs.map((): JobOutcome<Result> => ({ problem: OUT_OF_TIME }));
  const waiting = jobs.map((job, index) => ({ job, index, had: 0 }));
  const lanes = Math.min(availableParallelism(), Math.ceil(totalmem() / BYTES_FOR_A_LANE), jobs.length);

  const work = async (child: Child<Assignment<Job>, Reply<Result>>): Promise<void> => {
    for (let next = waiting.shift(); next && !budget.signal.aborted; next = waiting.shift()) {
      const { job, index, had } = next;
      const left = budget.secondsLeft();
      const share = Math.max(LEAST_SHARE_SECONDS, (left * lanes) / (waiting.length + lanes));
      const seconds = Math.min(share * (waiting.length === 0 ? lanes : 1), left * 0.95, maxSeconds);
      if (seconds < 2 * had) continue;
      const limits = { seconds: seconds + GRACE_SECONDS, signal: budget.signal };
      const answer = await child.request({ job, seconds, z3 }, limits);
      if ("reply" in answer && answer.reply.isBloated) child.stop();
      if ("reply" in answer) outcomes[index] = answer.reply.outcome;
      else if (answer.ended === "crashed")
        outcomes[index] = { problem: `the prover crashed: ${answer.detail}` };
      const unfinished =
        "reply" in answer
          ? "result" in answer.reply.outcome && wantsMoreTime(answer.reply.outcome.result)
          : answer.ended === "overran";
      if (unfinished && Number.isFinite(seconds)) waiting.push({ job, index, had: seconds });
    }
  };

  await Promise.all(
    Array.from({ length: lanes }, async () => {
      const flags = [`--max-old-space-size=${HEAP_MEGABYTES}`];
      const child = new Child<Assignment<Job>, Reply<Result>>(() => workerFile(worker), [], flags);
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
  const send = (outcome: JobOutcome<unknown>): unknown =>
    process.send?.({ outcome, isBloated: process.memoryUsage().heapUsed > BLOATED_BYTES });
  process.on("disconnect", () => process.exit());
  process.on("message", ({ job, seconds, z3 }: Assignment<never>) => {
    solver ??= new Solver(z3);
    startAfresh();
    handle(job, solver, startBudget(seconds)).then(
      (result) => send({ result }),
      (error: unknown) => send({ problem: `the prover failed: ${messageOf(error)}` }),
    );
  });
}
