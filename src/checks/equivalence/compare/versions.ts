// Chooses the state that two versions are compared from.
import type { Budget } from "../../../support/budget.js";
import { Costs } from "../../../symbolic/evm/costs.js";
import { Oracle } from "../../../symbolic/solver/oracle.js";
import type { Solver } from "../../../symbolic/solver/solver.js";
import { eq } from "../../../symbolic/terms/compare.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import { offerLiterals } from "../../../symbolic/terms/preimages.js";
import { isAboutTime } from "../../costly-lines.js";
import { onBothSides, type Comparison, type Job, type Sides } from "../job.js";
import { SharedState } from "../storage/shared-state.js";
import type { Case } from "./case.js";
import { Comparer } from "./comparer.js";
import { deployBoth } from "./deployments.js";
import { symbolsIn } from "./example.js";
import { partOfBudget } from "./oracles.js";

type Result = Omit<Comparison, "seconds">;

const SAME: Result = { doubts: [], bounds: [], notes: [], timedOut: false };
const OUT_OF_TIME: Result = { ...SAME, doubts: ["the time budget ran out"], timedOut: true };
const SECONDS_TO_TIE = 1;
const SHARE_FOR_CONSTRUCTORS = 1 / 3;

/** Whether both sides run the very same bytes on the same state, which needs no exploring and no bounds. */
function isSameCode(shared: SharedState): boolean {
  const { before, after } = onBothSides((side) => {
    const { code, selector, libraries, immutables, facts } = shared.versions[side];
    const values = immutables.map((each) => `${shared.immutable(side, each).id} at ${each.starts.join()}`);
    const linked = libraries.map((library) => library.code);
    // The optimizer drops whatever follows a call to a stub, since a stub always reverts.
    return facts.hasStubs ? undefined : [code, selector, ...values.sort(), ...linked].join("\n");
  });
  return shared.matching.inPlace && before !== undefined && before === after;
}

function readsSameImmutables(shared: SharedState): boolean {
  const { before, after } = onBothSides((side) => {
    const { immutables, facts } = shared.versions[side];
    return immutables
      .filter(({ name }) => facts.variablesUsed.includes(name))
      .map((each) => `${each.name} ${shared.immutable(side, each).id}`)
      .sort();
  });
  return before.join() === after.join();
}

async function compareFrom(
  shared: SharedState,
  solver: Solver,
  budget: Budget,
  costs: Sides<Costs>,
): Promise<{ result: Result; found?: Case }> {
  if (!shared.isDeploying && (isSameCode(shared) || (shared.job.isUnedited && readsSameImmutables(shared))))
    return { result: SAME };
  const comparer = new Comparer(shared.job, shared, solver, budget, costs);
  return { result: await comparer.compare(), found: comparer.found };
}

const immutablesOf = (shared: SharedState): Term[] =>
  (["before", "after"] as const).flatMap((side) =>
    shared.versions[side].immutables.map((each) => shared.immutable(side, each)),
  );

function turnsOnImmutables({ shared, conditions }: Case): boolean {
  const inPlay = new Set(symbolsIn(conditions));
  return symbolsIn(immutablesOf(shared)).some((term) => inPlay.has(term));
}

async function canBeDeployed(found: Case, deployed: SharedState, oracle: Oracle): Promise<boolean> {
  const values = immutablesOf(deployed);
  const ties = immutablesOf(found.shared).map((arbitrary, index) => eq(arbitrary, at(values, index)));
  const verdict = await oracle.solve(
    [...found.conditions, ...deployed.conditions, ...ties],
    found.model,
    SECONDS_TO_TIE,
  );
  return verdict.status === "sat";
}

/**
 * Where the constructors are the same, so are the immutables, and any values will do for a proof. Otherwise, and
 * to check a difference that turns on them, they are what the constructors make of the same arguments.
 */
async function compare(job: Job, solver: Solver, budget: Budget, costs: Sides<Costs>): Promise<Result> {
  const arbitrary = new SharedState(job, job.inputs === "constructor" ? "deploying" : undefined);
  const first =
    !arbitrary.isDeploying && arbitrary.needsDeployment()
      ? undefined
      : await compareFrom(arbitrary, solver, budget, costs);
  if (first && (arbitrary.isDeploying || !first.found || !turnsOnImmutables(first.found)))
    return first.result;

  const oracle = new Oracle(solver, partOfBudget(budget, budget.secondsLeft() * SHARE_FOR_CONSTRUCTORS));
  const deployments = await deployBoth(job, oracle, costs);
  if (!deployments && !first && oracle.budget.secondsLeft() === 0) return OUT_OF_TIME;
  if (!deployments) return (first ?? (await compareFrom(arbitrary, solver, budget, costs))).result;
  const deployed = new SharedState(job, deployments);
  if (first?.found && (await canBeDeployed(first.found, deployed, oracle))) return first.result;
  const { result } = await compareFrom(deployed, solver, budget, costs);
  return first && !result.witness && result.doubts.length > 0 ? first.result : result;
}

export async function compareVersions(job: Job, solver: Solver, budget: Budget): Promise<Comparison> {
  const start = performance.now();
  const [before, after] = [job.before.facts.literals, job.after.facts.literals];
  offerLiterals({
    numbers: [...new Set([...after.numbers, ...before.numbers])],
    texts: [...new Set([...after.texts, ...before.texts])],
  });
  const costs = onBothSides(() => new Costs());
  const result = await compare(job, solver, budget, costs);
  return {
    ...result,
    costs: result.doubts.some(isAboutTime) ? onBothSides((side) => costs[side].portable) : undefined,
    seconds: (performance.now() - start) / 1000,
  };
}
