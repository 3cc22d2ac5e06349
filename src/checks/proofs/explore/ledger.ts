import type { Oracle } from "../../../symbolic/solver/oracle.js";
import { shrinkModel } from "../../../symbolic/solver/shrink.js";
import type { Model } from "../../../symbolic/terms/model.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { ONE, ZERO, subterms } from "../../../symbolic/terms/term.js";
import type { TestState } from "../cheatcodes/state.js";
import type { Suspect } from "../jobs.js";
import { exactConditions, solveExactly } from "./clamps.js";
import type { Run } from "./runner.js";

/** A question is first given this long for each strategy, so that a hard one does not hide an easy failure. */
const FIRST_TRY_SECONDS = 2;
/** A failure that rests on made-up values may not replay, so the search goes on for a few more. */
const MOST_SUSPECTS = 4;
const MOST_GUESSES = 20;
const NOT_REPLAYED =
  "an input fails in the model but not on Forge, so it rests on gas, a key or another value that is not modelled";

/** Gas readings, block hashes and the addresses of unknown keys: what the model chooses but Forge computes. */
export const isMadeUp = (term: Term): boolean =>
  term.kind === "symbol" && (term.args.length > 0 || term.name.includes("#"));

/** A way to fail, and how to describe it given values for its unknowns. */
export interface Lead {
  state: TestState;
  condition: Term;
  /** What makes a counterexample easier to read, where it can be had. */
  preferred?: Term;
  describe: (model: Model) => Suspect;
}

/** What stands between one test or invariant and a proof. */
export class Ledger {
  readonly suspects: Suspect[] = [];
  readonly guesses: Suspect[] = [];
  readonly bounds = new Set<string>();
  /** Why part of the search could not be done. */
  readonly gaps = new Set<string>();
  outOfTime = false;
  isSettled = false;
  private readonly postponed: Lead[] = [];

  constructor(private readonly oracle: Oracle) {}

  /** Records a path that was cut short, unless no input takes it. */
  async noteCut(run: Extract<Run, { reason: string }>): Promise<void> {
    const reasons = run.kind === "bound" ? this.bounds : this.gaps;
    if (run.kind === "unknown" && run.timedOut && this.oracle.budget.secondsLeft() === 0)
      this.outOfTime = true;
    else if (!reasons.has(run.reason)) {
      if ((await solveExactly(this.oracle, run.state, FIRST_TRY_SECONDS)).status !== "unsat")
        reasons.add(run.reason);
    }
  }

  /** Keeps an input for Forge to try, on a path that the model could not finish. It casts no doubt. */
  async guess({ state, describe }: Omit<Lead, "condition">): Promise<void> {
    if (this.guesses.length >= MOST_GUESSES) return;
    const verdict = await solveExactly(this.oracle, state, FIRST_TRY_SECONDS);
    if (verdict.status === "sat")
      this.guesses.push(describe(shrinkModel(exactConditions(state), verdict.model)));
  }

  async follow(lead: Lead, seconds = FIRST_TRY_SECONDS): Promise<void> {
    const { state, condition, preferred = ONE, describe } = lead;
    if (condition === ZERO || this.isSettled) return;
    const conditions = [...exactConditions(state), condition];
    const verdict = await solveExactly(this.oracle, state, seconds, condition);
    if (verdict.status === "unknown") {
      if (!verdict.timedOut) this.gaps.add(verdict.reason);
      else if (Number.isFinite(seconds)) this.postponed.push(lead);
      else this.outOfTime = true;
    }
    if (verdict.status !== "sat") return;
    const nicer = await this.oracle.glance([...conditions, preferred], verdict.model);
    const model =
      nicer.status === "sat"
        ? shrinkModel([...conditions, preferred], nicer.model)
        : shrinkModel(conditions, verdict.model);
    this.suspects.push(describe(model));
    this.isSettled = this.suspects.length >= MOST_SUSPECTS || !subterms(conditions).some(isMadeUp);
  }

  /** Gives the questions that were put off all the time there is. */
  async catchUp(): Promise<void> {
    for (const lead of this.postponed.splice(0)) await this.follow(lead, Infinity);
  }

  /** Why the result is `unknown` unless Forge confirms a suspect; undefined when nothing is left open but time. */
  get doubt(): string | undefined {
    if (this.gaps.size > 0) return [...this.gaps].slice(0, 3).join("; ");
    return this.suspects.length > 0 ? NOT_REPLAYED : undefined;
  }
}
