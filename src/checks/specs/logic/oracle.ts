import { installZ3 } from "../../../symbolic/solver/install.js";
import { Solver } from "../../../symbolic/solver/solver.js";
import { scriptOf } from "./script.js";
import type { Term } from "./terms.js";
import { WitnessSearch } from "./witness.js";

/** Once this many questions have run out of time, the rest are not put, so that a review always ends. */
const MAX_GIVEN_UP = 10;

export type Answer = { status: "sat" | "unsat" } | { status: "unknown"; reason: string };

/** Whether these can all be true together. */
export type Ask = (goals: readonly Term[]) => Promise<Answer>;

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

  /** For the terms of one maker, among which `facts` always hold. */
  given(facts: readonly Term[]): Ask {
    const search = new WitnessSearch();
    return async (asked) => {
      const goals = [...new Set([...facts, ...asked])].filter(({ value }) => value !== 1n);
      const contradicts = ({ op, args, value }: Term): boolean =>
        value === 0n || (op === "not" && args.some((arg) => goals.includes(arg)));
      if (goals.some(contradicts)) return { status: "unsat" };
      return search.finds(goals) ? { status: "sat" } : this.solve(scriptOf(goals));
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
