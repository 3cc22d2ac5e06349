import type { Budget } from "../../../support/budget.js";
import { Oracle } from "../../../symbolic/solver/oracle.js";
import type { Solver } from "../../../symbolic/solver/solver.js";
import { Search } from "../invariants/search.js";
import type { InvariantJob, TestJob, Verdict } from "../jobs.js";
import { examineFunction, type FunctionJob, type Sanity } from "../sanity/examine-function.js";
import { exploreTest } from "./fuzz-test.js";
import { learnHashes } from "./hashes.js";
import { startOf } from "./start.js";

async function verdictsFor(job: TestJob | InvariantJob, oracle: Oracle): Promise<Verdict[]> {
  await learnHashes(job, oracle);
  const start = startOf(job);
  if (typeof start === "string") {
    const subjects = job.kind === "test" ? [job.fragment] : job.fragments;
    return subjects.map(() => ({ status: "unknown", reason: start, suspects: [] }));
  }
  return job.kind === "test" ? [await exploreTest(job, start, oracle)] : new Search(job, oracle).run(start);
}

/** For tests, a verdict for each. */
export async function doJob(
  job: TestJob | InvariantJob | FunctionJob,
  solver: Solver,
  budget: Budget,
): Promise<Verdict[] | Sanity> {
  const oracle = new Oracle(solver, budget);
  if (job.kind === "function") return examineFunction(job, oracle);
  const began = performance.now();
  const verdicts = await verdictsFor(job, oracle);
  const seconds = Math.round(performance.now() - began) / 1000;
  return verdicts.map((verdict) => ({ ...verdict, seconds }));
}
