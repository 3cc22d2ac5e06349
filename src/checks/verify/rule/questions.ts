// Puts questions about a run to the solver, adding instances of its quantifiers as models break them.
import { passed, type Event } from "../../../cvl/meaning/run.js";
import type { Verdict } from "../../../symbolic/solver/oracle.js";
import { Model } from "../../../symbolic/terms/model.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import type { Execution } from "../chain/execution.js";

/** `conditions` are all that the model was checked against. */
export type Answer =
  Exclude<Verdict, { status: "sat" }> | { status: "sat"; model: Model; conditions: Term[] };

const MOST_ROUNDS = 24;
/** A question with a time limit only refines a verdict, and each round of instances is larger than the last. */
const MOST_ROUNDS_IN_A_HURRY = 2;
const UNSETTLED: Answer = {
  status: "unknown",
  reason: "its quantifiers need too many instances",
  timedOut: false,
};

/** What holds in a run that gets to an event. A `satisfy` bears only on later ones, and only with `satisfied`. */
export function reaching(events: readonly Event[], event: Event, { satisfied = false } = {}): Term[] {
  const earlier = events
    .slice(0, events.indexOf(event))
    .filter(({ kind }) => satisfied || kind !== "satisfy");
  return [...earlier.map(passed), event.guard];
}

export async function ask(
  { run, accounts, interpreter, oracle }: Execution,
  asked: readonly Term[],
  seconds = Infinity,
): Promise<Answer> {
  const { quantifiers } = run;
  const sums = interpreter.variables.tables.flatMap((table) => table.factsOfSums(quantifiers.isGround));
  let conditions = [...accounts.facts, ...run.facts, ...sums, ...asked];
  if (!quantifiers.isEmpty) conditions = quantifiers.grounded(conditions);
  let hint = new Model();
  for (let left = seconds < Infinity ? MOST_ROUNDS_IN_A_HURRY : MOST_ROUNDS; left-- > 0; ) {
    const verdict = await oracle.solve(conditions, hint, seconds);
    if (verdict.status !== "sat") return verdict;
    hint = verdict.model;
    const broken = quantifiers.isEmpty ? [] : quantifiers.brokenBy(hint, conditions);
    if (!broken) break;
    for (const { question, instance } of broken.length > 0 || quantifiers.isEmpty
      ? []
      : quantifiers.challenges(hint, conditions)) {
      const answer = await oracle.solve([question], new Model(), seconds);
      if (answer.status === "unknown") return answer;
      if (answer.status === "sat") broken.push(instance(answer.model));
    }
    if (broken.length === 0) return { ...verdict, conditions };
    if (left > 0) conditions = quantifiers.grounded([...conditions, ...broken], false);
  }
  return UNSETTLED;
}
