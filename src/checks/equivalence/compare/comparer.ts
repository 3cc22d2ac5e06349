import type { Budget } from "../../../support/budget.js";
import type { Costs } from "../../../symbolic/evm/costs.js";
import { Interruption } from "../../../symbolic/evm/interruption.js";
import { Oracle, type Verdict } from "../../../symbolic/solver/oracle.js";
import type { Solver } from "../../../symbolic/solver/solver.js";
import { isZero } from "../../../symbolic/terms/compare.js";
import { isAboutTime } from "../../costly-lines.js";
import { Vocabulary } from "../describe/vocabulary.js";
import { describeCase, libertyReason, revertNote } from "../describe/witness.js";
import { planInputs, type Input, type InputPlan, type TimedInputs } from "../inputs/inputs.js";
import { describeLengths, numbersOf, type Dimension } from "../inputs/lengths.js";
import { onBothSides, type Comparison, type Job, type Sides, type Witness } from "../job.js";
import { scenarioOf } from "../replay/predict.js";
import type { SharedState } from "../storage/shared-state.js";
import type { Case, Suspicion } from "./case.js";
import { differencesBetween, sameData } from "./differences.js";
import { readsGas, replayable, tidyModel } from "./example.js";
import { STRICT, canChangeState } from "./liberties.js";
import { obstacleTo, reachesUnimplemented } from "./obstacles.js";
import { PausingOracle, partOfBudget } from "./oracles.js";
import { pairsOfPaths, type Finished, type Unfinished } from "./pairs.js";
import { refixedBy } from "./refixed.js";
import { Sampler } from "./sampler.js";

/** A hard question waits until every path was seen, since an easier one may settle the matter. */
const FIRST_TRY_SECONDS = 0.5;
const TRIAL = { share: 0.05, leastSeconds: 1, mostSeconds: 10, urgency: 4, mostPaths: 256 };
const SAMPLING = {
  share: 0.1,
  leastSeconds: 1,
  mostSeconds: 20,
  firstRuns: 12,
  fewRuns: 40,
  manyRuns: 2000,
  mostCases: 4,
};
const LONGEST_NAMED_LOOP = 256;
const GAS_DEPENDENT = "the result depends on `gasleft()`, and gas is not compared";
const OUT_OF_TIME = "the time budget ran out";

/** Compares the two versions of one function, from one shared state. */
export class Comparer {
  /** The difference that was found, as the solver gave it. */
  found: Case | undefined;
  private readonly oracle: Oracle;
  private readonly plan: InputPlan;
  private readonly sampler: Sampler;
  private readonly reserve: Case[] = [];
  private isSampling = false;
  private readonly doubts = new Set<string>();
  private readonly bounds = new Set<string>();
  private readonly notes = new Map<string, string>();
  private readonly refixed = new Set<string>();
  private readonly sizes = new Map<Dimension, number[]>();
  private witness: Witness | undefined;
  private redeployment: Comparison["redeployment"];
  private liberties = STRICT;
  private callsOut = false;
  private lostPaths = false;
  private reachedLoopBound = false;

  constructor(
    private readonly job: Job,
    private readonly shared: SharedState,
    private readonly solver: Solver,
    budget: Budget,
    private readonly costs: Sides<Costs>,
  ) {
    const untilRefuted = { ...budget, secondsLeft: () => (this.witness ? 0 : budget.secondsLeft()) };
    let pauses = 0;
    this.oracle = new PausingOracle(solver, untilRefuted, () =>
      this.sample(SAMPLING.fewRuns * 4 ** pauses++),
    );
    this.plan = planInputs(job);
    this.sampler = new Sampler(shared, solver);
  }

  private isOver(): boolean {
    return this.witness !== undefined || this.oracle.budget.secondsLeft() === 0;
  }

  private async noteUnfinished({ kind, reason, state: { path } }: Unfinished): Promise<void> {
    const reasons = kind === "bound" ? this.bounds : this.doubts;
    if (reasons.has(reason)) return;
    const verdict = await this.oracle.solve(path.conditions, path.hint, FIRST_TRY_SECONDS);
    if (verdict.status === "unsat") return;
    reasons.add(reason);
    this.lostPaths ||= kind !== "bound";
    this.reachedLoopBound ||= reason.startsWith("loops");
  }

  private async noteRevertData(input: Input, endings: Sides<Finished>): Promise<void> {
    const { before, after } = endings;
    const { conditions, hint } = after.state.path;
    if (before.kind !== "revert" || after.kind !== "revert" || this.notes.has("revert")) return;
    const verdict = await this.oracle.glance(
      [...conditions, isZero(sameData(before.data, after.data))],
      hint,
    );
    if (verdict.status === "unknown") this.notes.set("perhaps", "Revert data may differ.");
    if (verdict.status !== "sat" || readsGas(conditions)) return;
    this.notes.delete("perhaps");
    this.notes.set("revert", revertNote(new Vocabulary(this.shared, input, verdict.model), endings));
  }

  /** Only a difference that needs none of the liberties can be replayed, and so refute. */
  private async pursue(found: Case): Promise<void> {
    if (this.witness) return;
    const obstacle = obstacleTo(found);
    if (obstacle !== undefined || this.liberties !== STRICT) {
      this.doubts.add(
        obstacle ?? (readsGas(found.conditions) ? GAS_DEPENDENT : libertyReason(found, this.liberties)),
      );
      return;
    }
    const conditions = [...found.conditions, ...replayable(found)];
    const verdict = await this.oracle.solve(conditions, found.model, 4 * FIRST_TRY_SECONDS);
    if (this.isOver() && verdict.status !== "sat") return;
    const isGasBound = readsGas([found.difference.condition]);
    if (verdict.status !== "sat" || isGasBound) {
      this.doubts.add(
        readsGas(conditions)
          ? GAS_DEPENDENT
          : "it differs only for answers that a called contract is unlikely to give",
      );
      return;
    }
    const tidy = { ...found, model: tidyModel({ ...found, conditions, model: verdict.model }) };
    const witness = { ...describeCase(tidy), scenarios: onBothSides((side) => scenarioOf(tidy, side)) };
    const child = found.difference.kind === "created" ? found.difference.child : undefined;
    if (child === undefined) [this.witness, this.found] = [witness, found];
    else this.redeployment = { witness, children: [child] };
  }

  private samplingBudget(): Budget {
    const { budget } = this.oracle;
    const seconds = Math.max(SAMPLING.leastSeconds, budget.secondsLeft() * SAMPLING.share);
    return partOfBudget(budget, Math.min(SAMPLING.mostSeconds, seconds));
  }

  private async sample(
    mostRuns: number,
    inputs = [...this.plan.inputs, ...this.plan.trials.flatMap((each) => each.inputs)],
  ): Promise<void> {
    if (this.isSampling || this.liberties !== STRICT) return;
    this.isSampling = true;
    for (const found of this.reserve.splice(0)) await this.pursue(found);
    let cases = 0;
    for await (const found of this.sampler.cases(inputs, this.samplingBudget(), mostRuns)) {
      await this.pursue(found);
      if (++cases === SAMPLING.mostCases) break;
    }
    this.isSampling = false;
  }

  /** Exploring gives plainer examples, so an early find waits until that turns out slow. */
  private async sampleForReserve(): Promise<void> {
    const first = await this.sampler
      .cases(this.plan.inputs, this.samplingBudget(), SAMPLING.firstRuns)
      .next();
    if (!first.done) this.reserve.push(first.value);
  }

  private async settle(suspicion: Suspicion, seconds?: number): Promise<Verdict> {
    const verdict = await this.oracle.solve(
      suspicion.conditions,
      suspicion.endings.after.state.path.hint,
      seconds,
    );
    if (verdict.status === "sat") await this.pursue({ ...suspicion, model: verdict.model });
    if (verdict.status === "unknown" && (!verdict.timedOut || seconds === undefined))
      this.doubts.add(verdict.reason);
    return verdict;
  }

  /** Returns the suspicions that a first try did not settle. */
  private async suspect(input: Input, endings: Sides<Finished>): Promise<Suspicion[]> {
    const { shared } = this;
    const { state } = endings.after;
    if (reachesUnimplemented(endings.before) || reachesUnimplemented(endings.after)) {
      await this.noteUnfinished({
        kind: "unknown",
        reason: "it calls a function that is left to derived contracts to implement",
        state,
      });
      return [];
    }
    this.callsOut ||= [...endings.before.state.outgoing, ...state.outgoing].some(canChangeState);
    await this.noteRevertData(input, endings);
    if (shared.isDeploying && endings.before.kind === "success" && endings.after.kind === "success")
      for (const name of refixedBy(shared, endings)) this.refixed.add(name);
    const hard: Suspicion[] = [];
    for (const difference of differencesBetween(shared, endings)) {
      if (difference.kind === "created" && difference.child !== undefined && this.redeployment) {
        this.redeployment.children = [...new Set([...this.redeployment.children, difference.child])];
        continue;
      }
      const conditions = [...state.path.conditions, difference.condition];
      const suspicion = { shared, input, endings, difference, conditions };
      const verdict = await this.settle(suspicion, FIRST_TRY_SECONDS);
      if (verdict.status === "unknown" && verdict.timedOut) hard.push(suspicion);
      if (this.witness) break;
    }
    return hard;
  }

  private async examine(input: Input, endings: Sides<Finished>): Promise<Suspicion[]> {
    try {
      return await this.suspect(input, endings);
    } catch (error) {
      if (!(error instanceof Interruption && "reason" in error.request)) throw error;
      this.doubts.add(error.request.reason);
      return [];
    }
  }

  /** Under liberties nothing can be refuted, so the first doubt is the answer. */
  private async pass(inputs: readonly Input[]): Promise<Suspicion[]> {
    const exploration = { oracle: this.oracle, loopBound: this.job.loopBound, costs: this.costs };
    const hard: Suspicion[] = [];
    for (const input of inputs) {
      for await (const found of pairsOfPaths(this.shared, input, this.liberties, exploration)) {
        if ("reason" in found) await this.noteUnfinished(found);
        else hard.push(...(await this.examine(input, found)));
        if (this.isOver() || (this.liberties !== STRICT && this.doubts.size > 0)) return [];
      }
    }
    return hard;
  }

  private async settleAll(suspicions: Suspicion[]): Promise<void> {
    for (let hard = suspicions, seconds = 4 * FIRST_TRY_SECONDS; hard.length > 0; seconds *= 4) {
      const harder: Suspicion[] = [];
      for (const suspicion of hard) {
        if (this.isOver()) return;
        const verdict = await this.settle(suspicion, hard.length === 1 ? undefined : seconds);
        if (verdict.status === "unknown" && verdict.timedOut && hard.length > 1) harder.push(suspicion);
      }
      hard = harder;
    }
  }

  /** Whether every path was followed to its end, or to a bound that is stated already, and settled. */
  private async attempt({ inputs, isUrgent }: TimedInputs, loopBound = this.job.loopBound): Promise<boolean> {
    const left = this.oracle.budget.secondsLeft();
    const share = Math.min(TRIAL.mostSeconds, Math.max(TRIAL.leastSeconds, left * TRIAL.share));
    const oracle = new Oracle(
      this.solver,
      partOfBudget(this.oracle.budget, Math.min(left / 3, share * (isUrgent ? TRIAL.urgency : 1))),
    );
    let isComplete = true;
    for (const input of inputs) {
      let paths = 0;
      for await (const found of pairsOfPaths(this.shared, input, STRICT, { oracle, loopBound })) {
        const isSettled =
          "reason" in found ? this.bounds.has(found.reason) : (await this.examine(input, found)).length === 0;
        isComplete &&= isSettled && ++paths < TRIAL.mostPaths;
        if (this.isOver() || oracle.budget.secondsLeft() === 0) return false;
        if (paths >= TRIAL.mostPaths) break;
      }
    }
    return isComplete;
  }

  /** A length that proved too much for its time rules out the longer ones, unless the change names them. */
  private async attemptAll(trials: readonly TimedInputs[]): Promise<void> {
    const exhausted = new Set<Dimension>();
    const unfinished: Input[] = [];
    for (const trial of trials) {
      const { size, otherwise, isUrgent } = trial;
      if (this.isOver()) return;
      const isHopeless = size !== undefined && !isUrgent && exhausted.has(size.dimension);
      if (!isHopeless && (await this.attempt(trial))) {
        if (size) this.sizes.set(size.dimension, [...(this.sizes.get(size.dimension) ?? []), size.length]);
        continue;
      }
      if (otherwise !== undefined) this.bounds.add(otherwise);
      if (!size) continue;
      exhausted.add(size.dimension);
      unfinished.push(...trial.inputs);
    }
    if (unfinished.length > 0) await this.sample(SAMPLING.fewRuns, unfinished);
  }

  /** A number that the change edits may be the round in which a loop goes wrong. */
  private async goRoundMore(inputs: Input[]): Promise<void> {
    const edited = numbersOf(this.job).filter(({ isEdited, use }) => isEdited && use !== "other");
    const rounds = Math.max(...edited.map(({ value }) => (value <= LONGEST_NAMED_LOOP ? value + 1 : 0)));
    if (this.reachedLoopBound && rounds > this.job.loopBound && !this.isOver())
      await this.attempt({ inputs, isUrgent: true }, rounds);
  }

  private async takeLiberties(inputs: readonly Input[]): Promise<void> {
    const { before, after } = this.job;
    const { isDeploying, matching } = this.shared;
    if (before.facts.writesRawSlots && !isDeploying && !matching.inPlace)
      this.doubts.add("the storage layout moved, and assembly writes to it");
    const readsVariables = [...this.shared.touched.before, ...this.shared.touched.after].some((slot) =>
      this.shared.fields.after.at(slot),
    );
    const rawSlots = matching.inPlace && readsVariables && before.facts.writesAnywhere;
    const anywhere = before.facts.usesOwnAddress || after.facts.usesOwnAddress;
    // Nothing can call back into a contract that has no code yet.
    const reentry = this.callsOut && !isDeploying;
    if (this.isOver() || this.doubts.size > 0 || !(reentry || rawSlots || anywhere)) return;
    this.liberties = { reentry, rawSlots, anywhere };
    await this.settleAll(await this.pass(inputs));
    this.liberties = STRICT;
  }

  async compare(): Promise<Omit<Comparison, "seconds">> {
    const { inputs, trials, bounds, doubts } = this.plan;
    for (const bound of bounds) this.bounds.add(bound);
    await this.sampleForReserve();
    await this.attemptAll(trials.filter(({ isUrgent }) => isUrgent));
    const hard = this.witness ? [] : await this.pass(inputs);
    await this.goRoundMore(inputs);
    if (hard.length > 0 || this.lostPaths) await this.sample(SAMPLING.manyRuns);
    else await this.sample(this.bounds.size > 0 ? SAMPLING.fewRuns : 0);
    await this.attemptAll(trials.filter(({ isUrgent }) => !isUrgent));
    await this.settleAll(hard);
    for (const doubt of doubts) this.doubts.add(doubt);
    await this.takeLiberties(inputs);

    const timedOut = !this.witness && this.isOver();
    const open = [...this.job.before.facts.openImmutables, ...this.job.after.facts.openImmutables];
    return {
      witness: this.witness,
      redeployment: this.redeployment,
      refixed: [...this.refixed].map((name) => ({ name, isInheritable: open.includes(name) })),
      doubts: timedOut
        ? [...this.doubts].filter((doubt) => !isAboutTime(doubt)).concat(OUT_OF_TIME)
        : [...this.doubts],
      bounds: [
        ...this.bounds,
        ...[...this.sizes].map(([dimension, lengths]) => describeLengths(dimension, lengths)),
        ...(this.shared.deployed?.bounds ?? []),
      ],
      notes: [...this.notes.values()],
      timedOut,
    };
  }
}
