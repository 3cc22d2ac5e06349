import { installZ3 } from "../../../symbolic/solver/install.js";
import { searchModel } from "../../../symbolic/solver/search.js";
import { Solver } from "../../../symbolic/solver/solver.js";
import { isZero } from "../../../symbolic/terms/compare.js";
import { Model } from "../../../symbolic/terms/model.js";
import type { Term, TermOf } from "../../../symbolic/terms/shape.js";
import { ONE, ZERO, subterms } from "../../../symbolic/terms/term.js";
import { FunctionEncoding } from "./encoding.js";

/** Once this many questions have run out of time, the rest are not put, so that a review always ends. */
const MAX_GIVEN_UP = 10;
const SPARE_STEPS = 200;

export type Answer = { status: "sat" | "unsat" } | { status: "unknown"; reason: string };

/** Whether these can all be true together. */
export type Ask = (goals: readonly Term[]) => Promise<Answer>;

/** Unlike values, so that calls with different arguments can give different answers. */
function apart(unknowns: readonly TermOf<"symbol">[]): Model {
  return new Model().with(unknowns.map((unknown, index) => [unknown, BigInt(index + 2)]));
}

/** Answers questions about terms. Z3 is installed and started only for one that a quick search cannot settle. */
export class Oracle {
  /** Why there is no solver, once one was needed. */
  missing: string | undefined;
  private solver: Promise<Solver> | undefined;
  private readonly answers = new Map<string, Answer>();
  private givenUp = 0;

  constructor(
    private readonly seconds: number,
    private readonly progress: (message: string) => void,
  ) {}

  /** For the terms of one run, among which `facts` always hold. */
  given(facts: readonly Term[]): Ask {
    let hint: Model | undefined;
    return async (asked) => {
      const all = new Set([...facts, ...asked]);
      if (all.has(ZERO) || asked.some((goal) => all.has(isZero(goal)))) return { status: "unsat" };
      const goals = [...all].filter((goal) => goal !== ONE);
      const unknowns = subterms(goals).filter((term) => term.kind === "symbol");
      const steps = SPARE_STEPS + 2 * goals.length;
      const model =
        (hint && searchModel(goals, hint, steps / 4)) ?? searchModel(goals, apart(unknowns), steps);
      hint = model ?? hint;
      return model ? { status: "sat" } : this.solve(new FunctionEncoding(goals).encode().script);
    };
  }

  private async solve(script: string): Promise<Answer> {
    const known = this.answers.get(script);
    if (known) return known;
    if (this.givenUp >= MAX_GIVEN_UP && this.missing === undefined) {
      return { status: "unknown", reason: `the solver had given up on ${MAX_GIVEN_UP} other questions` };
    }
    const solver = await (this.solver ??= this.start());
    const answer = await solver.check({ script, seconds: this.seconds });
    if (answer.status === "unknown") this.givenUp++;
    this.answers.set(script, answer);
    return answer;
  }

  private async start(): Promise<Solver> {
    const z3 = await installZ3(this.progress);
    if ("problem" in z3) this.missing = z3.problem;
    return new Solver(z3);
  }

  async close(): Promise<void> {
    (await this.solver)?.close();
  }
}

export async function withOracle<Result>(
  seconds: number,
  progress: (message: string) => void,
  use: (oracle: Oracle) => Promise<Result>,
): Promise<Result> {
  const oracle = new Oracle(seconds, progress);
  try {
    return await use(oracle);
  } finally {
    await oracle.close();
  }
}
