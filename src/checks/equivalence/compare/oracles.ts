import type { Budget } from "../../../support/budget.js";
import { Oracle, type Verdict } from "../../../symbolic/solver/oracle.js";
import type { Solver } from "../../../symbolic/solver/solver.js";
import type { Model } from "../../../symbolic/terms/model.js";
import type { Term } from "../../../symbolic/terms/shape.js";

/** Its end does not fire the signal, which would cost the solver its process. */
export function partOfBudget({ signal, secondsLeft }: Budget, seconds: number): Budget {
  const end = performance.now() + seconds * 1000;
  return {
    signal,
    secondsLeft: () => Math.min(secondsLeft(), Math.max(0, (end - performance.now()) / 1000)),
  };
}

const FIRST_PAUSE = 200;
/** A question that Z3 gave up on counts as this many. */
const HARD_QUESTION = 100;

/** Pauses for other work once it has been asked much, and again each time that has doubled. */
export class PausingOracle extends Oracle {
  private asked = 0;
  private nextPause = FIRST_PAUSE;

  constructor(
    solver: Solver,
    budget: Budget,
    private readonly pause: () => Promise<void>,
  ) {
    super(solver, budget);
  }

  private async counted(answer: Promise<Verdict>): Promise<Verdict> {
    const verdict = await answer;
    this.asked += verdict.status === "unknown" ? HARD_QUESTION : 1;
    if (this.asked >= this.nextPause) {
      this.nextPause = 2 * this.asked;
      await this.pause();
    }
    return verdict;
  }

  override glance(conditions: readonly Term[], hint?: Model): Promise<Verdict> {
    return this.counted(super.glance(conditions, hint));
  }

  override solve(conditions: readonly Term[], hint?: Model, seconds?: number): Promise<Verdict> {
    return this.counted(super.solve(conditions, hint, seconds));
  }
}
