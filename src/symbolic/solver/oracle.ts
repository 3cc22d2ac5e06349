import type { Budget } from "../../support/budget.js";
import { eq } from "../terms/compare.js";
import { Model } from "../terms/model.js";
import { at, type Term } from "../terms/shape.js";
import { ONE, ZERO, constant, isFlag, operation } from "../terms/term.js";
import { isOpaque, visibleTerms, withAxioms } from "./axioms.js";
import { BitVectorEncoding } from "./bit-vectors.js";
import { IntegerEncoding } from "./integers.js";
import { TIMED_OUT, type Answer } from "./protocol.js";
import { QuantifiedEncoding, type Universals } from "./quantified.js";
import { searchModel } from "./search.js";
import type { Solver } from "./solver.js";

/** A model has been checked against the conditions, with real hashes and real arithmetic. */
export type Verdict =
  | { status: "sat"; model: Model }
  | { status: "unsat" }
  | { status: "unknown"; reason: string; timedOut: boolean };

interface Strategy {
  encoding: typeof IntegerEncoding | typeof BitVectorEncoding;
  exact: boolean;
}

/** `loose` is a model of an encoding that is not one of the conditions. */
type Attempt = Verdict | { status: "loose"; model: Model };

const GLANCE = { steps: 24, seconds: 0.5 };
const SEARCH_STEPS = { beforeSolver: 100, afterFirstAttempt: 1500 };
const FIRST_ROUND_SECONDS = 0.5;
const HASH_ROUNDS = 4;
const NON_LINEAR = new Set<string>(["mul", "mulhi", "div", "mod", "addmod", "mulmod"]);
const BITWISE = new Set<Term["kind"]>(["and", "or", "xor", "shl", "shr"]);
const NEEDS_PREIMAGE = "it turns on the value of a hash or a power, for which no input was found";

function strategiesFor(terms: readonly Term[]): Strategy[] {
  const nonLinear = terms.some((term) => NON_LINEAR.has(term.kind === "integer" ? term.operator : term.kind));
  const bitwise = terms.some((term) => BITWISE.has(term.kind) && !isFlag(term));
  const integers = (exact: boolean): Strategy => ({ encoding: IntegerEncoding, exact });
  const bits = (exact: boolean): Strategy => ({ encoding: BitVectorEncoding, exact });
  if (!bitwise) return [integers(false), ...(nonLinear ? [integers(true)] : []), bits(true)];
  return nonLinear
    ? [integers(false), bits(false), integers(true), bits(true)]
    : [bits(true), integers(false)];
}

/** Decides whether conditions can all hold: by trying values, then by Z3 under each encoding that may suit. */
export class Oracle {
  private readonly impossible = new Set<string>();

  constructor(
    readonly solver: Solver,
    readonly budget: Budget,
  ) {}

  /** A brief look, for a branch. `hint` is a model of most of the conditions. */
  glance(conditions: readonly Term[], hint = new Model()): Promise<Verdict> {
    return this.remembering(conditions, hint, GLANCE.steps, async (question) => {
      const strategy = at(strategiesFor(visibleTerms(question)), 0);
      const attempt = await this.attempt(question, strategy, GLANCE.seconds, hint);
      if (attempt.status !== "loose") return attempt;
      const model = searchModel(conditions, attempt.model, GLANCE.steps);
      return model ? { status: "sat", model } : { status: "unknown", reason: TIMED_OUT, timedOut: true };
    });
  }

  /** Tries everything, for longer each round, until a round would give one strategy more than `seconds`. */
  solve(conditions: readonly Term[], hint = new Model(), seconds = Infinity): Promise<Verdict> {
    return this.remembering(conditions, hint, SEARCH_STEPS.beforeSolver, async (question) => {
      const strategies = new Set(strategiesFor(visibleTerms(question)));
      let reason = NEEDS_PREIMAGE;
      let searched = false;
      for (let round = FIRST_ROUND_SECONDS; strategies.size > 0; round *= 4) {
        for (const strategy of strategies) {
          if (this.budget.secondsLeft() === 0)
            return { status: "unknown", reason: TIMED_OUT, timedOut: true };
          const attempt = await this.refine(question, strategy, Math.min(round, seconds), hint);
          if (attempt.status === "sat" || attempt.status === "unsat") return attempt;
          if (attempt.status === "loose" || !attempt.timedOut) strategies.delete(strategy);
          if (attempt.status === "unknown" && !attempt.timedOut) reason = attempt.reason;
          const start = attempt.status === "loose" ? attempt.model : hint;
          const model = searchModel(
            conditions,
            start,
            searched ? GLANCE.steps : SEARCH_STEPS.afterFirstAttempt,
          );
          if (model) return { status: "sat", model };
          searched = true;
        }
        if (round >= seconds && strategies.size > 0)
          return { status: "unknown", reason: TIMED_OUT, timedOut: true };
      }
      return { status: "unknown", reason, timedOut: false };
    });
  }

  /** One try at conditions whose quantifiers Z3 instantiates. Nothing checks its `sat`. */
  async withQuantifiers(
    conditions: readonly Term[],
    universals: Universals,
    seconds: number,
  ): Promise<Answer["status"]> {
    const { script } = new QuantifiedEncoding(withAxioms(conditions), universals).encode();
    return (await this.solver.check({ script, seconds }, this.budget.signal)).status;
  }

  private async remembering(
    conditions: readonly Term[],
    hint: Model,
    steps: number,
    ask: (question: Term[]) => Promise<Verdict>,
  ): Promise<Verdict> {
    const open = [...new Set(conditions)].filter((condition) => condition !== ONE);
    const ids = open.map(({ id }) => id).sort((a, b) => a - b);
    if (open.includes(ZERO) || this.impossible.has(ids.join())) return { status: "unsat" };
    const model = searchModel(open, hint, steps);
    if (model) return { status: "sat", model };
    const verdict = await ask(withAxioms(open));
    if (verdict.status === "unsat") this.impossible.add(ids.join());
    return verdict;
  }

  private async attempt(
    question: Term[],
    strategy: Strategy,
    seconds: number,
    hint: Model,
  ): Promise<Attempt> {
    const { script, unknowns } = new strategy.encoding(question, strategy.exact).encode();
    const values = unknowns.map(([, name]) => name);
    const answer = await this.solver.check({ script, values, seconds }, this.budget.signal);
    if (answer.status === "unsat") return { status: "unsat" };
    if (answer.status === "unknown") return { ...answer, timedOut: answer.reason === TIMED_OUT };
    const model = hint.with(unknowns.map(([term], index) => [term, at(answer.values, index)] as const));
    return { status: model.satisfies(question) ? "sat" : "loose", model };
  }

  /** Z3 makes hashes up. This fixes their inputs as it chose them, gives it the real values and asks again. */
  private async refine(question: Term[], strategy: Strategy, seconds: number, hint: Model): Promise<Attempt> {
    let attempt = await this.attempt(question, strategy, seconds, hint);
    const computed = visibleTerms(question).filter((term) => isOpaque(term) && term.kind !== "symbol");
    const pins: Term[] = [];
    // Inner hashes first, since an outer one's input may have to follow them.
    const batch = Math.ceil(computed.length / HASH_ROUNDS);
    while (attempt.status === "loose" && computed.length > 0) {
      const { model } = attempt;
      for (const term of computed.splice(0, batch)) {
        pins.push(...term.args.map((arg) => eq(arg, constant(model.valueOf(arg)))));
        pins.push(operation("eq", term, constant(model.valueOf(term))));
      }
      const pinned = await this.attempt(withAxioms([...question, ...pins]), strategy, seconds, model);
      if (pinned.status === "unsat" || pinned.status === "unknown") break;
      attempt = pinned;
    }
    return attempt;
  }
}
