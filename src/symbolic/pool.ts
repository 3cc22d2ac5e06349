import type { Serializable } from "node:child_process";
import { availableParallelism, totalmem } from "node:os";
import { BudgetSpent, startBudget, type Budget } from "../support/budget.js";
import { messageOf } from "../support/errors.js";
import { continueQueryDump, queryDump, type QueryDump } from "../support/query-dump.js";
import { workerFile } from "../support/workers.js";
import { Child } from "./child.js";
import type { Z3Install } from "./solver/install.js";
import { Solver } from "./solver/solver.js";
import { startAfresh } from "./terms/forget.js";

interface Assignment<Job> {
  job: Job;
  seconds: number;
  /** By `Date.now()`. A worker that is slow to start must not use up the time for handing in. */
  deadline: number;
  z3: Z3Install;
  dump: QueryDump | undefined;
}

export type JobOutcome<Result> = { result: Result } | { problem: string };

type Request<Job> = Assignment<Job> | { answer: unknown };
type Reply<Result> = { outcome: JobOutcome<Result>; isBloated: boolean } | { question: never };

/** Puts a question to the process that runs the pool. A job has one open at a time. */
export type Ask = (question: unknown) => Promise<unknown>;

interface PoolOptions<Job, Result> {
  /** The name of a `*.worker.ts` file that calls `serveJobs`. */
  worker: string;
  z3: Z3Install;
  budget: Budget;
  /** Whether a job stopped for lack of time, and so should run again with what the others leave. */
  wantsMoreTime: (result: Result) => boolean;
  /** The most that one job may take, however much of the budget is left. */
  maxSeconds?: number;
  /** For the files of its queries. */
  nameOf?: (job: Job) => string;
  answer?: (question: never, job: Job) => Promise<unknown>;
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
/** Kept back from the last share, for the job to hand in what it has. */
const WINDING_UP = { share: 0.05, mostSeconds: 2 };
const OUT_OF_TIME = "the time budget ran out";

/** Runs a job to its end, answering what it asks on the way. Undefined if it had to be stopped. */
async function runOn<Job extends Serializable, Result>(
  child: Child<Request<Job>, Reply<Result>>,
  assignment: Assignment<Job>,
  { budget: { signal }, answer }: PoolOptions<Job, Result>,
): Promise<JobOutcome<Result> | undefined> {
  const patience = startBudget(assignment.seconds);
  for (let request: Request<Job> = assignment; ;) {
    const heard = await child.request(request, { seconds: patience.secondsLeft() + GRACE_SECONDS, signal });
    if ("ended" in heard)
      return heard.ended === "crashed" ? { problem: `the prover crashed: ${heard.detail}` } : undefined;
    if ("outcome" in heard.reply) {
      if (heard.reply.isBloated) child.stop();
      return heard.reply.outcome;
    }
    try {
      request = { answer: await answer?.(heard.reply.question, assignment.job) };
    } catch (error) {
      child.stop();
      return error instanceof BudgetSpent ? undefined : { problem: messageOf(error) };
    }
  }
}

/**
 * Runs jobs on all cores, in order. Each gets an equal share of the time that is left when it starts. Those that
 * ran out go again with at least twice as much, until the budget is spent. Outcomes are in the jobs' order.
 */
export async function runJobs<Job extends Serializable, Result>(
  jobs: readonly Job[],
  options: PoolOptions<Job, Result>,
): Promise<JobOutcome<Result>[]> {
  const { worker, z3, budget, wantsMoreTime, maxSeconds = Infinity, nameOf = () => worker } = options;
  const outcomes = jobs.map((): JobOutcome<Result> => ({ problem: OUT_OF_TIME }));
  const waiting = jobs.map((job, index) => ({ job, index, had: 0, turn: 1 }));
  const lanes = Math.min(availableParallelism(), Math.ceil(totalmem() / BYTES_FOR_A_LANE), jobs.length);
  let unusedLanes = lanes;

  const work = async (child: Child<Request<Job>, Reply<Result>>): Promise<void> => {
    unusedLanes--;
    for (let next = waiting.shift(); next && !budget.signal.aborted; next = waiting.shift()) {
      const { job, index, had, turn } = next;
      const left = budget.secondsLeft();
      const usable = left - Math.min(left * WINDING_UP.share, WINDING_UP.mostSeconds);
      const all = Math.min(usable, maxSeconds);
      const share = waiting.length <= unusedLanes ? all : (left * lanes) / (waiting.length + lanes);
      const seconds = Math.min(Math.max(share, LEAST_SHARE_SECONDS, 2 * had), all);
      const dump = queryDump();
      const subject = `${String(index + 1)}.${String(turn)}-${nameOf(job)}`;
      const deadline = Date.now() + usable * 1000;
      const outcome = await runOn(
        child,
        { job, seconds, deadline, z3, dump: dump && { ...dump, subject } },
        options,
      );
      const isUnfinished = !outcome || ("result" in outcome && wantsMoreTime(outcome.result));
      // A shorter turn that ran out as well has got less far.
      if (outcome && (!isUnfinished || seconds > had)) outcomes[index] = outcome;
      if (isUnfinished && seconds < all) waiting.push({ job, index, had: seconds, turn: turn + 1 });
    }
  };

  await Promise.all(
    Array.from({ length: lanes }, async () => {
      const flags = [`--max-old-space-size=${HEAP_MEGABYTES}`];
      const child = new Child<Request<Job>, Reply<Result>>(() => workerFile(worker), [], flags);
      await work(child).finally(() => {
        child.stop();
      });
    }),
  );
  return outcomes;
}

/** The body of a worker file. Jobs and results may hold bigints, maps and byte arrays, but no functions. */
export function serveJobs(
  handle: (job: never, solver: Solver, budget: Budget, ask: Ask) => Promise<unknown>,
): void {
  let solver: Solver | undefined;
  let onAnswer: ((answer: unknown) => void) | undefined;
  const send = (outcome: JobOutcome<unknown>): unknown =>
    process.send?.({ outcome, isBloated: process.memoryUsage().heapUsed > BLOATED_BYTES });
  const ask: Ask = (question) =>
    new Promise((resolve) => {
      onAnswer = resolve;
      process.send?.({ question });
    });
  process.on("disconnect", () => process.exit());
  process.on("message", (request: Request<never>) => {
    if (!("job" in request)) {
      onAnswer?.(request.answer);
      return;
    }
    solver ??= new Solver(request.z3);
    startAfresh();
    continueQueryDump(request.dump);
    const seconds = Math.min(request.seconds, (request.deadline - Date.now()) / 1000);
    handle(request.job, solver, startBudget(seconds), ask).then(
      (result) => send({ result }),
      (error: unknown) => send({ problem: `the prover failed: ${messageOf(error)}` }),
    );
  });
}
