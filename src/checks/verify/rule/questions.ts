// Puts questions about a run to the solver, adding instances of its quantifiers as models break them.
import { brokenDigests } from "../../../cvl/meaning/digests.js";
import { passed, type Event } from "../../../cvl/meaning/run.js";
import type { Verdict } from "../../../symbolic/solver/oracle.js";
import { hasUniversals } from "../../../symbolic/solver/quantified.js";
import { Model } from "../../../symbolic/terms/model.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { subterms } from "../../../symbolic/terms/term.js";
import type { Execution } from "../chain/execution.js";

/** `conditions` are all that the model was checked against. `isPartial` if nothing checked its quantifiers everywhere. */
export type Answer =
  | Exclude<Verdict, { status: "sat" }>
  | { status: "sat"; model: Model; conditions: Term[]; isPartial?: boolean };

const MOST_ROUNDS = 24;
const MOST_LENGTHS = 8;
/** For Z3 to instantiate the quantifiers itself: at first, and once our own instances have grown many. */
const SECONDS = { atFirst: 1, later: 15 };
const MANY = { rounds: 2, parts: 1000 };
const UNSETTLED: Answer = {
  status: "unknown",
  reason: "its quantifiers need too many instances",
  timedOut: false,
};

/** What holds in a run that gets past some events. A `satisfy` counts only with `satisfied`. */
export const passing = (events: readonly Event[], { satisfied = false } = {}): Term[] =>
  events.filter(({ kind }) => satisfied || kind !== "satisfy").map(passed);

/** What holds in a run that gets to an event. */
export const reaching = (events: readonly Event[], event: Event, { satisfied = false } = {}): Term[] => [
  ...passing(events.slice(0, events.indexOf(event)), { satisfied }),
  event.guard,
];

function withFacts({ run, accounts, interpreter }: Execution, asked: readonly Term[]): Term[] {
  const sums = interpreter.variables.tables.flatMap((table) => table.factsOfSums(run.quantifiers.isGround));
  return [...accounts.facts, ...run.facts, ...sums, ...asked];
}

async function askWithInstances(execution: Execution, asked: readonly Term[]): Promise<Answer> {
  const { oracle, run } = execution;
  const { quantifiers } = run;
  const whole = withFacts(execution, asked);
  if (!hasUniversals(whole, quantifiers.formulas)) {
    const verdict = await oracle.solve(whole);
    return verdict.status === "sat" ? { ...verdict, conditions: whole } : verdict;
  }
  const tryWhole = (seconds: number): Promise<Answer["status"]> =>
    oracle.withQuantifiers(whole, quantifiers.formulas, seconds);
  let status = await tryWhole(SECONDS.atFirst);
  let mayTryAgain = status === "unknown";
  let conditions = whole;
  let hint = new Model();
  for (let round = 0; round < MOST_ROUNDS && status !== "unsat"; round++) {
    conditions = quantifiers.grounded(conditions, round === 0);
    if (mayTryAgain && (round === MANY.rounds || subterms(conditions).length > MANY.parts)) {
      mayTryAgain = false;
      status = await tryWhole(SECONDS.later);
      if (status === "unsat") break;
    }
    const verdict = await oracle.solve(conditions, hint);
    if (verdict.status !== "sat") return verdict;
    hint = verdict.model;
    const broken = quantifiers.brokenBy(hint, conditions);
    if (!broken) break;
    for (const { question, instance } of broken.length > 0 ? [] : quantifiers.challenges(hint, conditions)) {
      const answer = await oracle.solve([question]);
      if (answer.status === "unknown") return answer;
      if (answer.status === "sat") broken.push(instance(answer.model));
    }
    if (broken.length === 0)
      return {
        ...verdict,
        conditions,
        isPartial: status !== "sat" && quantifiers.isTrusted(hint, conditions),
      };
    conditions = [...conditions, ...broken];
  }
  return status === "unsat" ? { status } : UNSETTLED;
}

export async function ask(execution: Execution, asked: readonly Term[]): Promise<Answer> {
  const conditions = [...asked];
  let isNarrowed = false;
  for (let round = 0; round < MOST_LENGTHS; round++) {
    const answer = await askWithInstances(execution, conditions);
    if (answer.status === "unsat" && isNarrowed) break;
    const broken = answer.status === "sat" ? brokenDigests(answer.model, answer.conditions) : [];
    if (broken.length === 0) return answer;
    conditions.push(...broken.map(({ condition }) => condition));
    isNarrowed ||= broken.some(({ narrows }) => narrows);
  }
  return {
    status: "unknown",
    reason: "it turns on the contents of strings of many lengths",
    timedOut: false,
  };
}

/** For a question that only refines a verdict, and wants no model. Only `unsat` is certain. */
export async function askBriefly(
  execution: Execution,
  asked: readonly Term[],
  seconds: number,
): Promise<Answer["status"]> {
  const { oracle, run } = execution;
  const { quantifiers } = run;
  const whole = withFacts(execution, asked);
  if (!hasUniversals(whole, quantifiers.formulas))
    return (await oracle.solve(whole, new Model(), seconds)).status;
  const status = await oracle.withQuantifiers(whole, quantifiers.formulas, SECONDS.atFirst);
  if (status !== "unknown") return status;
  const conditions = quantifiers.grounded(whole);
  return subterms(conditions).length > MANY.parts
    ? status
    : (await oracle.solve(conditions, new Model(), seconds)).status;
}
