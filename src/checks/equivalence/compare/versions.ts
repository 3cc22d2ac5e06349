// Chooses the state that two versions are compared from.
import type { Budget } from "../../../support/budget.js";
import { Oracle } from "../../../symbolic/solver/oracle.js";
import type { Solver } from "../../../symbolic/solver/solver.js";
import { offerLiterals } from "../../../symbolic/terms/preimages.js";
import type { Comparison, Job } from "../job.js";
import { SharedState } from "../storage/shared-state.js";
import { Comparer } from "./comparer.js";
import { deployBoth } from "./deployments.js";
import { symbolsIn } from "./example.js";
import { partOfBudget } from "./oracles.js";
import { isSameCode, readsSameImmutables } from "./same-code.js";

type Result = Omit<Comparison, "seconds">;

const SAME: Result = { doubts: [], bounds: [], notes: [], timedOut: false };
const SHARE_FOR_CONSTRUCTORS = 1 / 3;

/**
 * Where the constructors are the same, so are the immutables, and any values will do for a proof. Otherwise, and
 * to check a difference that turns on them, they are what the constructors make of the same arguments.
 */
async function compare(job: Job, solver: Solver, budget: Budget): Promise<Result> {
  if (job.inputs === "constructor")
    return new Comparer(job, new SharedState(job, "deploying"), solver, budget).compare();
  const from = async (shared: SharedState): Promise<{ result: Result; turnsOnImmutables: boolean }> => {
    if (isSameCode(shared) || (job.isUnedited && readsSameImmutables(shared)))
      return { result: SAME, turnsOnImmutables: false };
    const comparer = new Comparer(job, shared, solver, budget);
    const result = await comparer.compare();
    const values = (["before", "after"] as const).flatMap((side) =>
      job[side].immutables.map((each) => shared.immutable(side, each)),
    );
    const inPlay = new Set(symbolsIn(comparer.found?.conditions ?? []));
    return { result, turnsOnImmutables: symbolsIn(values).some((term) => inPlay.has(term)) };
  };

  const arbitrary = new SharedState(job);
  const first = arbitrary.needsDeployment() ? undefined : await from(arbitrary);
  if (first && !first.turnsOnImmutables) return first.result;
  const share = partOfBudget(budget, budget.secondsLeft() * SHARE_FOR_CONSTRUCTORS);
  const deployed = await deployBoth(job, new Oracle(solver, share));
  if (!deployed) return (first ?? (await from(arbitrary))).result;
  const { result } = await from(new SharedState(job, deployed));
  return first && !result.witness && result.doubts.length > 0 ? first.result : result;
}

export async function compareVersions(job: Job, solver: Solver, budget: Budget): Promise<Comparison> {
  const start = performance.now();
  const [before, after] = [job.before.facts.literals, job.after.facts.literals];
  offerLiterals({
    numbers: [...new Set([...after.numbers, ...before.numbers])],
    texts: [...new Set([...after.texts, ...before.texts])],
  });
  return { ...(await compare(job, solver, budget)), seconds: (performance.now() - start) / 1000 };
}
