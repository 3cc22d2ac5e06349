// Follows single paths on sampled values, with no solver and no bound on loops. That proves nothing, but it finds
// differences in code that has too many paths or too much arithmetic to explore.
import { Oracle, type Verdict } from "../../../symbolic/solver/oracle.js";
import { searchModel } from "../../../symbolic/solver/search.js";
import type { Solver } from "../../../symbolic/solver/solver.js";
import { Interruption } from "../../../symbolic/evm/interruption.js";
import type { Model } from "../../../symbolic/terms/model.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import type { Budget } from "../../../support/budget.js";
import type { Input } from "../inputs/inputs.js";
import { Random, sampledModel } from "../inputs/samples.js";
import type { SharedState } from "../storage/shared-state.js";
import type { Case } from "./case.js";
import { differencesBetween } from "./differences.js";
import { symbolsIn } from "./example.js";
import { STRICT } from "./liberties.js";
import { reachesUnimplemented } from "./obstacles.js";
import { partOfBudget } from "./oracles.js";
import { pairsOfPaths } from "./pairs.js";

/** A sample can start a loop that never ends. */
const SHARE_FOR_A_RUN = 0.25;
const STEPS_NEAR_A_SAMPLE = 12;
const SAMPLES_ON_A_PATH = 100;
const STEPS_TO_MEND = 200;

/** Knows one model, so that whatever fails in it seems impossible. */
class Follower extends Oracle {
  constructor(
    solver: Solver,
    budget: Budget,
    private readonly model: Model,
  ) {
    super(solver, budget);
  }

  override glance(conditions: readonly Term[]): Promise<Verdict> {
    const { model } = this;
    return Promise.resolve(model.satisfies(conditions) ? { status: "sat", model } : { status: "unsat" });
  }

  override solve(conditions: readonly Term[]): Promise<Verdict> {
    return this.glance(conditions);
  }
}

export class Sampler {
  private readonly random = new Random(0x5eed);
  private readonly named: bigint[];

  constructor(
    private readonly shared: SharedState,
    private readonly solver: Solver,
  ) {
    const { before, after } = shared.versions;
    this.named = [...before.facts.constantsUsed, ...after.facts.constantsUsed];
  }

  private modelFor(input: Input): Model | undefined {
    const premises = [...this.shared.conditions, ...input.conditions];
    const mended = searchModel(premises, sampledModel(this.random, this.named), STEPS_TO_MEND);
    if (!mended) return undefined;
    const given = symbolsIn(premises).map((term) => [term.name, mended.valueOf(term)] as const);
    return sampledModel(this.random, this.named, given);
  }

  /** Evaluating a path's terms is far quicker than running it again. */
  private resample(conditions: readonly Term[]): Model | undefined {
    for (let tries = 0; tries < SAMPLES_ON_A_PATH; tries++) {
      const model = sampledModel(this.random, this.named);
      if (model.satisfies(conditions)) return model;
    }
    return undefined;
  }

  private async run(input: Input, budget: Budget): Promise<Case | undefined> {
    const { shared } = this;
    const sample = this.modelFor(input);
    if (!sample) return undefined;
    const oracle = new Follower(this.solver, budget, sample);
    for await (const endings of pairsOfPaths(shared, input, STRICT, { oracle, loopBound: Infinity })) {
      if ("reason" in endings || reachesUnimplemented(endings.before) || reachesUnimplemented(endings.after))
        continue;
      for (const difference of differencesBetween(shared, endings)) {
        if (difference.kind === "created" && difference.child !== undefined) continue;
        const conditions = [...endings.after.state.path.conditions, difference.condition];
        const model = searchModel(conditions, sample, STEPS_NEAR_A_SAMPLE) ?? this.resample(conditions);
        if (model) return { shared, input, endings, difference, conditions, model };
      }
    }
    return undefined;
  }

  /** Short inputs come up more often, since they are quicker and make better examples. */
  async *cases(inputs: readonly Input[], budget: Budget, mostRuns: number): AsyncGenerator<Case, void> {
    const { random } = this;
    const seconds = budget.secondsLeft() * SHARE_FOR_A_RUN;
    for (let runs = 0; runs < mostRuns && budget.secondsLeft() > 0; runs++) {
      try {
        const found = await this.run(
          random.pick(inputs.slice(0, 1 + random.below(2 * inputs.length))),
          partOfBudget(budget, seconds),
        );
        if (found) yield found;
      } catch (error) {
        // A long loop can make a term too deep to evaluate.
        if (!(error instanceof Interruption || error instanceof RangeError)) throw error;
      }
    }
  }
}
