import type { Exploration } from "../../../symbolic/evm/explore.js";
import { Interruption } from "../../../symbolic/evm/interruption.js";
import { mergeBranches } from "../../../symbolic/evm/merge.js";
import type { Oracle, Verdict } from "../../../symbolic/solver/oracle.js";
import { hashBytes } from "../../../symbolic/terms/bytes.js";
import { differs, isZero } from "../../../symbolic/terms/compare.js";
import { declareUnhashed } from "../../../symbolic/terms/hash.js";
import { describeRevert } from "../describe/effects.js";
import { Vocabulary } from "../describe/vocabulary.js";
import { describeCase, reentryReason } from "../describe/witness.js";
import { onBothSides, type Comparison, type Job, type Sides, type Witness } from "../job.js";
import { scenarioOf } from "../replay/predict.js";
import { isSameCode } from "./same-code.js";
import { SharedState } from "../storage/shared-state.js";
import type { Case, Suspicion } from "./case.js";
import { differencesBetween, sameData, type Finished } from "./differences.js";
import { readsGas, replayable, tidyModel } from "./example.js";
import { inputsOf, type Input } from "./inputs.js";
import { obstacleTo, reachesUnimplemented } from "./obstacles.js";
import { canChangeState, pairsOfPaths, type Liberties, type Unfinished } from "./pairs.js";

/** A hard question waits until every path was seen, since an easier one may settle the matter. */
const FIRST_TRY_SECONDS = 0.5;
const STRICT: Liberties = { reentry: false, rawSlots: false };
const GAS_DEPENDENT = "the result depends on `gasleft()`, and gas is not compared";
const OUT_OF_TIME = "the time budget ran out";

/** Compares the two versions of one function. */
class Comparer {
  private readonly shared: SharedState;
  private readonly doubts = new Set<string>();
  private readonly bounds = new Set<string>();
  private readonly notes = new Map<string, string>();
  private witness: Witness | undefined;
  private liberties = STRICT;
  private callsOut = false;

  constructor(
    private readonly job: Job,
    private readonly oracle: Oracle,
  ) {
    this.shared = new SharedState(job);
  }

  private isOver(): boolean {
    return this.witness !== undefined || this.oracle.budget.secondsLeft() === 0;
  }

  private async noteUnfinished({ kind, reason, state: { path } }: Unfinished): Promise<void> {
    const reasons = kind === "bound" ? this.bounds : this.doubts;
    if (reasons.has(reason)) return;
    const verdict = await this.oracle.solve(path.conditions, path.hint, FIRST_TRY_SECONDS);
    if (verdict.status !== "unsat") reasons.add(reason);
  }

  private async noteAsides(input: Input, endings: Sides<Finished>): Promise<void> {
    const { before, after } = endings;
    const { conditions, hint } = after.state.path;
    if (before.kind === "revert" && after.kind === "revert" && !this.notes.has("revert")) {
      const verdict = await this.oracle.glance(
        [...conditions, isZero(sameData(before.data, after.data))],
        hint,
      );
      if (verdict.status === "unknown") this.notes.set("perhaps", "Revert data may differ.");
      if (verdict.status !== "sat" || readsGas(conditions)) return;
      const vocabulary = new Vocabulary(this.shared, input, verdict.model);
      const said = onBothSides((side) => describeRevert(vocabulary, side, endings[side].data));
      this.notes.delete("perhaps");
      this.notes.set("revert", `Revert data differs: ${said.before} before, ${said.after} after.`);
    }
    for (const [index, { gas }] of before.kind === "success" ? before.state.outgoing.entries() : []) {
      const other = after.state.outgoing[index]?.gas;
      if (
        !gas ||
        !other ||
        (readsGas([gas]) && readsGas([other])) ||
        after.state.path.known(differs(gas, other)) === false
      )
        continue;
      this.notes.set("gas", "A call is given a different amount of gas, which is not compared.");
    }
  }

  /** Only a difference that needs none of the liberties can be replayed, and so refute. */
  private async pursue(found: Case): Promise<void> {
    const obstacle = obstacleTo(found);
    if (obstacle !== undefined || this.liberties !== STRICT) {
      this.doubts.add(
        obstacle ?? (readsGas(found.conditions) ? GAS_DEPENDENT : reentryReason(found, this.liberties)),
      );
      return;
    }
    const conditions = [...found.conditions, ...replayable(found.conditions, found.endings)];
    const verdict = await this.oracle.solve(conditions, found.model, 4 * FIRST_TRY_SECONDS);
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
    this.witness = { ...describeCase(tidy), scenarios: onBothSides((side) => scenarioOf(tidy, side)) };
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
  private async examine(input: Input, endings: Sides<Finished>): Promise<Suspicion[]> {
    const { shared } = this;
    const { state } = endings.after;
    if (reachesUnimplemented(endings.before) || reachesUnimplemented(endings.after)) {
      await this.noteUnfinished({
        kind: "unknown",
        reason: "it calls a function that is left to heirs to implement",
        state,
      });
      return [];
    }
    this.callsOut ||= [...endings.before.state.outgoing, ...state.outgoing].some(canChangeState);
    await this.noteAsides(input, endings);
    const hard: Suspicion[] = [];
    for (const difference of differencesBetween(shared, endings)) {
      const suspicion = {
        shared,
        input,
        endings,
        difference,
        conditions: [...state.path.conditions, difference.condition],
      };
      const verdict = await this.settle(suspicion, FIRST_TRY_SECONDS);
      if (verdict.status === "unknown" && verdict.timedOut) hard.push(suspicion);
      if (this.witness) break;
    }
    return hard;
  }

  private async pass(inputs: readonly Input[]): Promise<void> {
    const exploration: Exploration<undefined> = {
      oracle: this.oracle,
      loopBound: this.job.loopBound,
      hooks: { onJump: mergeBranches },
    };
    let hard: Suspicion[] = [];
    for (const input of inputs) {
      for await (const found of pairsOfPaths(this.shared, input, this.liberties, exploration)) {
        if ("reason" in found) await this.noteUnfinished(found);
        else {
          try {
            hard.push(...(await this.examine(input, found)));
          } catch (error) {
            if (!(error instanceof Interruption && "reason" in error.request)) throw error;
            this.doubts.add(error.request.reason);
          }
        }
        // Under liberties nothing can be refuted, so the first doubt is the answer.
        if (this.isOver() || (this.liberties !== STRICT && this.doubts.size > 0)) return;
      }
    }
    for (let seconds = 4 * FIRST_TRY_SECONDS; hard.length > 0; seconds *= 4) {
      const harder: Suspicion[] = [];
      for (const suspicion of hard) {
        const verdict = await this.settle(suspicion, hard.length === 1 ? undefined : seconds);
        if (this.isOver()) return;
        if (verdict.status === "unknown" && verdict.timedOut && hard.length > 1) harder.push(suspicion);
      }
      hard = harder;
    }
  }

  async compare(): Promise<Omit<Comparison, "seconds">> {
    if (isSameCode(this.shared)) return { doubts: [], bounds: [], notes: [], timedOut: false };
    const { inputs, bound } = inputsOf(this.job);
    if (bound !== undefined) this.bounds.add(bound);
    await this.pass(inputs);
    const { writesRawSlots } = this.job.before.facts;
    if (writesRawSlots && !this.shared.matching.inPlace)
      this.doubts.add("the storage layout moved, and assembly writes to it");
    if (!this.isOver() && this.doubts.size === 0 && (this.callsOut || writesRawSlots)) {
      this.liberties = { reentry: this.callsOut, rawSlots: writesRawSlots };
      await this.pass(inputs);
    }
    const timedOut = !this.witness && this.isOver();
    const doubts = timedOut
      ? [...this.doubts].filter((doubt) => !/time(d out| budget)/.test(doubt)).concat(OUT_OF_TIME)
      : [...this.doubts];
    return {
      witness: this.witness,
      doubts,
      bounds: [...this.bounds],
      notes: [...this.notes.values()],
      timedOut,
    };
  }
}

export async function compareVersions(job: Job, oracle: Oracle): Promise<Comparison> {
  const start = performance.now();
  for (const { facts } of [job.before, job.after]) {
    for (const text of facts.strings) hashBytes([...Buffer.from(text)]);
    facts.slotLiterals.forEach(declareUnhashed);
  }
  return { ...(await new Comparer(job, oracle).compare()), seconds: (performance.now() - start) / 1000 };
}
