// From the events of a run to its verdict.
import {
  isAssertion,
  isCut,
  passed,
  type Assertion,
  type Cut,
  type Event,
} from "../../../cvl/meaning/run.js";
import { lineOf, quote } from "../../../cvl/project/spec-file.js";
import type { Proof } from "../../../report/parts/proofs.js";
import { groupBy } from "../../../support/group.js";
import { isZero } from "../../../symbolic/terms/compare.js";
import { all, any } from "../../../symbolic/terms/logic.js";
import type { Model } from "../../../symbolic/terms/model.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { ONE } from "../../../symbolic/terms/term.js";
import type { Execution } from "../chain/execution.js";
import { ask, askBriefly, passing, reaching, type Answer } from "./questions.js";

export interface Violation {
  assertion: Assertion;
  model: Model;
  conditions: Term[];
}

export interface Decision {
  status: Proof["status"];
  reason?: string;
  timedOut?: boolean;
  notes: string[];
  violation?: Violation;
  /** Another approach may settle it: one that skims no view, or one with wider bounds. */
  retry?: "exact" | "wider";
}

/** For questions whose answer only refines a verdict. */
const SECONDS_FOR_A_SIDE_QUESTION = 2;

export const describeEvent = ({ file, node }: Event): string =>
  `${quote(file, node)} (line ${lineOf(file, node.start)})`;

export const violationOf = ({ run }: Execution, events: readonly Event[], assertion: Assertion): Term[] => [
  ...reaching(events, assertion),
  ...events.filter((event) => run.fromTheStart.has(event)).map(passed),
  isZero(assertion.condition),
];

const PARTLY_CHECKED = "Its quantifiers were checked at the keys that the rule uses, and not at every one.";

class Judge {
  private readonly notes: string[] = [];
  private readonly events: readonly Event[];
  private readonly exact: Term[];
  private doubt: Pick<Decision, "reason" | "timedOut"> | undefined;
  private readonly bounds: string[] = [];

  constructor(private readonly execution: Execution) {
    this.events = execution.run.events;
    this.exact = execution.skimmed.map(isZero);
  }

  private assertions(kind: Assertion["kind"]): Assertion[] {
    return this.events.filter(isAssertion).filter((each) => each.kind === kind);
  }

  private decision(status: Decision["status"], rest: Partial<Decision> = {}): Decision {
    return { status, notes: this.notes, ...rest };
  }

  private async ask(conditions: Term[]): Promise<Answer> {
    return ask(this.execution, conditions);
  }

  private async isImpossible(conditions: Term[]): Promise<boolean> {
    return (await askBriefly(this.execution, conditions, SECONDS_FOR_A_SIDE_QUESTION)) === "unsat";
  }

  private async checkAsserts(): Promise<Decision | undefined> {
    let violation: Violation | undefined;
    for (const assertion of this.assertions("assert").filter(({ condition }) => condition !== ONE)) {
      const answer = await this.ask(violationOf(this.execution, this.events, assertion));
      if (answer.status === "unknown") this.doubt ??= answer;
      if (answer.status !== "sat") continue;
      if (!answer.model.satisfies(this.exact)) return this.decision("unknown", { retry: "exact" });
      if (violation && violation.assertion.node !== assertion.node)
        this.notes.push(`${describeEvent(assertion)} fails too.`);
      if (!violation && answer.isPartial) this.notes.push(PARTLY_CHECKED);
      violation ??= { assertion, ...answer };
      if (!this.execution.settings.checksEveryAssert) break;
    }
    return violation && this.decision("refuted", { violation });
  }

  private async isMet(cuts: readonly Cut[]): Promise<boolean> {
    if (cuts.some(({ timedOut }) => timedOut)) return true;
    return !(await this.isImpossible([any(cuts.map((cut) => all(reaching(this.events, cut))))]));
  }

  private async checkCuts(): Promise<void> {
    for (const [reason, cuts] of groupBy(this.events.filter(isCut), (cut) => cut.reason)) {
      if (!(await this.isMet(cuts))) continue;
      if (cuts.every(({ kind }) => kind === "bound")) this.bounds.push(reason);
      else if (!this.doubt || this.doubt.timedOut)
        this.doubt = { reason, timedOut: cuts.some(({ timedOut }) => timedOut) };
    }
  }

  private async checkWeakenings(): Promise<void> {
    for (const [reason, places] of groupBy(this.execution.weakenings, ({ description }) => description)) {
      const ways = places.map(({ guard, after }) => all([...passing(this.events.slice(0, after)), guard]));
      if (!(await this.isImpossible([any(ways)]))) this.bounds.push(reason);
    }
  }

  /** What it means that no run was found, where paths were cut short or views skimmed. */
  private unlessIncomplete(decision: Decision, missing: string): Decision {
    if (this.exact.length > 0) return this.decision("unknown", { retry: "exact" });
    if (this.doubt) return this.decision("unknown", this.doubt);
    if (this.bounds.length === 0) return decision;
    return this.decision("unknown", {
      reason: `${missing} within the bounds: ${this.bounds.join("; ")}`,
      retry: "wider",
    });
  }

  /** One that the rule passes more than once, as in a function, needs a witness for any one time. */
  private async checkSatisfies(): Promise<Decision | undefined> {
    const satisfied = !this.execution.settings.independentSatisfy;
    const groups = groupBy(
      this.assertions("satisfy"),
      ({ node, site }) => `${node.start} ${site?.start ?? ""}`,
    );
    for (const claims of groups.values()) {
      const witnesses = claims.map((claim) =>
        all([...reaching(this.events, claim, { satisfied }), claim.condition]),
      );
      const answer = await this.ask([any(witnesses), ...this.exact]);
      if (answer.status === "unknown") this.doubt ??= answer;
      if (answer.status === "sat" && answer.isPartial) this.notes.push(PARTLY_CHECKED);
      const [claim] = claims;
      if (answer.status !== "unsat" || !claim) continue;
      const reason = `no run meets ${describeEvent(claim)}`;
      return this.unlessIncomplete(this.decision("refuted", { reason }), reason);
    }
    return undefined;
  }

  private async blame(assumptions: readonly Event[]): Promise<string> {
    let [reached, blocked] = [0, assumptions.length];
    while (blocked - reached > 1) {
      const middle = Math.floor((reached + blocked) / 2);
      if (await this.isImpossible(assumptions.slice(0, middle).map(passed))) blocked = middle;
      else reached = middle;
    }
    const culprit = assumptions[blocked - 1];
    if (!culprit) return "no run gets to its end";
    const call = this.execution.calls.findLast(({ after }) => after <= this.events.indexOf(culprit));
    const isCall = culprit.kind === "implicit" && call?.endings.every(({ success }) => !success);
    return isCall && call
      ? `\`${call.method.signature}\` always reverts here`
      : `no run gets past ${describeEvent(culprit)}`;
  }

  private async checkVacuity(): Promise<Decision | undefined> {
    const assumptions = this.events.filter((event) => !isAssertion(event));
    const status = await askBriefly(
      this.execution,
      [...assumptions.map(passed), ...this.exact],
      4 * SECONDS_FOR_A_SIDE_QUESTION,
    );
    if (status === "unknown")
      this.notes.push("It could not be told whether any run gets to the end of the rule.");
    if (status !== "unsat") return undefined;
    const decision = this.unlessIncomplete(this.decision("vacuous"), "no run gets to the end");
    return decision.status === "vacuous" ? { ...decision, reason: await this.blame(assumptions) } : decision;
  }

  /** `rule_sanity: advanced`. */
  private async noteIdleAsserts(): Promise<void> {
    const written = this.assertions("assert").filter(({ isImplicit, site }) => !isImplicit && !site);
    for (const assertion of written) {
      if (await this.isImpossible(reaching(this.events, assertion)))
        this.notes.push(`No run gets to ${describeEvent(assertion)}.`);
      else if (this.execution.calls.length === 0 && (await this.isImpossible([isZero(assertion.condition)])))
        this.notes.push(`${describeEvent(assertion)} holds whatever comes before it.`);
    }
  }

  async decide(): Promise<Decision> {
    const refuted = await this.checkAsserts();
    if (refuted) return refuted;
    await this.checkCuts();
    const unmet = await this.checkSatisfies();
    if (unmet) return unmet;
    const hasWitness = this.assertions("satisfy").length > 0;
    const hasAsserts = this.assertions("assert").some(({ isImplicit }) => !isImplicit);
    // A witness is one whatever lies beyond the bounds.
    if (hasWitness && !hasAsserts && !this.doubt) return this.decision("proved");
    if (this.doubt)
      return this.decision("unknown", { reason: this.doubt.reason, timedOut: this.doubt.timedOut });
    const vacuous = hasWitness ? undefined : await this.checkVacuity();
    if (vacuous) return vacuous;
    await this.checkWeakenings();
    if (this.execution.settings.advancedSanity) await this.noteIdleAsserts();
    return this.bounds.length > 0
      ? this.decision("bounded", { reason: this.bounds.join("; ") })
      : this.decision("proved");
  }
}

export const decide = (execution: Execution): Promise<Decision> => new Judge(execution).decide();
