import type { Budget } from "../../../support/budget.js";
import { Costs } from "../../../symbolic/evm/costs.js";
import type { Ask } from "../../../symbolic/pool.js";
import { Oracle } from "../../../symbolic/solver/oracle.js";
import type { Solver } from "../../../symbolic/solver/solver.js";
import { isAboutTime } from "../../costly-lines.js";
import type { ForgeModel } from "../cheatcodes/hooks.js";
import { lengthsFor } from "../halmos.js";
import { searchSequences } from "../invariants/search.js";
import type { InvariantJob, TestJob, ProofVerdict } from "../jobs.js";
import { examineFunction, type FunctionJob, type Sanity } from "../sanity/examine-function.js";
import { PoolClient } from "./pool-client.js";
import { exploreTest } from "./fuzz-test.js";
import { learnHashes } from "./hashes.js";
import { startsOf } from "./starts.js";

async function verdictsFor(
  job: TestJob | InvariantJob,
  oracle: Oracle,
  ask: Ask,
  costs: Costs,
): Promise<ProofVerdict[]> {
  const model: ForgeModel = {
    settings: job.settings,
    isSymbolic: job.isSymbolic,
    lengths: (fragment) => lengthsFor(job.halmos, fragment),
    enumSizes: job.enumSizes,
    pool: new PoolClient(ask),
    lastPrecompile: job.start.lastPrecompile,
    names: job.cheatcodeNames,
    costs,
  };
  await learnHashes(job, { ...model, costs: undefined }, oracle);
  const starts = await startsOf(job, model, oracle);
  if (typeof starts === "string") {
    const subjects = job.kind === "test" ? [job.fragment] : job.fragments;
    const outOfTime = oracle.budget.secondsLeft() === 0;
    return subjects.map(() => ({ status: "unknown", reason: starts, suspects: [], outOfTime }));
  }
  return job.kind === "test"
    ? [await exploreTest(job, model, starts, oracle)]
    : searchSequences(job, model, starts, oracle);
}

const isTooHard = ({ status, outOfTime, reason }: ProofVerdict): boolean =>
  status === "unknown" && (outOfTime === true || isAboutTime(reason ?? ""));

/** For tests, a verdict for each. */
export async function doJob(
  job: TestJob | InvariantJob | FunctionJob,
  solver: Solver,
  budget: Budget,
  ask: Ask,
): Promise<ProofVerdict[] | Sanity> {
  const oracle = new Oracle(solver, budget);
  if (job.kind === "function") return examineFunction(job, oracle);
  const began = performance.now();
  const costs = new Costs();
  const verdicts = await verdictsFor(job, oracle, ask, costs);
  const seconds = Math.round(performance.now() - began) / 1000;
  return verdicts.map((verdict) => ({
    ...verdict,
    seconds,
    costs: isTooHard(verdict) ? costs.portable : undefined,
  }));
}
