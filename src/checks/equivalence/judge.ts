// From compiled pairs to their statuses: the workers compare, and Forge confirms what they find.
import type { Proof } from "../../report/parts/proofs.js";
import { startBudget, type Budget } from "../../support/budget.js";
import { runJobs } from "../../symbolic/pool.js";
import { installZ3 } from "../../symbolic/solver/install.js";
import { at } from "../../symbolic/terms/shape.js";
import type { CheckContext } from "../check.js";
import type { Built, Compiled } from "./build/compile.js";
import { wrappingOf } from "./build/wrapper.js";
import { costNotes } from "./costs.js";
import type { Comparison, Job, Sides, Witness } from "./job.js";
import { offeredTest } from "./replay/offer.js";
import { replayAll, type Replayed } from "./replay/replay.js";
import { needsWrapper, type Subject } from "./select/subject.js";

export type Judgement = Pick<Proof, "status" | "reason" | "counterexample" | "notes" | "seconds">;

/** A judgement, and what may yet change it once the other functions of a review have theirs. */
export interface Ruling extends Pick<Comparison, "refixed"> {
  judgement: Judgement;
  /** What holds instead if these contracts, which it deploys, behave the same. */
  excuse?: { children: string[]; judgement: Judgement };
}

export interface Candidate {
  subjects: Sides<Subject>;
  compiled: Sides<Compiled>;
  isUnedited?: boolean;
}

const ARBITRARY_START = "the starting state is arbitrary and may not be reachable";
/** The part of the budget that is kept for Forge. */
const REPLAY = { share: 0.25, mostSeconds: 20 };

function jobOf(
  { subjects, isUnedited = false }: Candidate,
  sides: Sides<Built>,
  { config }: CheckContext,
): Job {
  const { equivalence } = config;
  const arrays = Array.from({ length: equivalence["array-length"] + 1 }, (_, length) => length);
  const { entry, isPlain } = subjects.after;
  const isWrapped = entry.kind === "callable" && needsWrapper(subjects.after) && !isPlain;
  return {
    before: sides.before.version,
    after: sides.after.version,
    inputs: sides[subjects.after.isAbsent ? "before" : "after"].inputs,
    wrapping: isWrapped ? wrappingOf(entry, subjects.after) : undefined,
    isUnedited,
    loopBound: equivalence["loop-bound"],
    lengths: { arrays, bytes: equivalence["byte-lengths"] },
  };
}

function withoutDifference({ doubts, bounds, notes, seconds }: Comparison): Judgement {
  const common = { notes: notes.length > 0 ? notes : undefined, seconds };
  if (doubts.length > 0) return { status: "unknown", reason: doubts.slice(0, 2).join("; "), ...common };
  return bounds.length > 0
    ? { status: "bounded", reason: bounds.join("; "), ...common }
    : { status: "proved", ...common };
}

function withDifference(
  witness: Witness,
  failure: Replayed,
  sides: Sides<Built>,
  seconds: number,
): Judgement {
  const { summary, call, state } = witness;
  if (failure !== undefined)
    return {
      status: "unknown",
      reason: `Forge did not confirm a possible difference at \`${call}\`: ${failure}`,
      seconds,
    };
  const counterexample = { summary, calls: [call], state, test: offeredTest(witness, sides) };
  return { status: "refuted", reason: ARBITRARY_START, counterexample, seconds };
}

function builtSides({ compiled: { before, after } }: Candidate): Sides<Built> | { problem: string } {
  if ("problem" in after) return after;
  return "problem" in before ? { problem: `before the change, ${before.problem}` } : { before, after };
}

export async function judge(
  context: CheckContext,
  candidates: readonly Candidate[],
  budget: Budget,
  maxSeconds?: number,
): Promise<Ruling[]> {
  const all = candidates.map((candidate) => ({ candidate, sides: builtSides(candidate) }));
  const ready = all.flatMap(({ candidate, sides }) => ("problem" in sides ? [] : [{ candidate, sides }]));
  const z3 = ready.length === 0 ? { problem: "" } : await installZ3(context.progress);
  const left = budget.secondsLeft();
  const outcomes = await runJobs<Job, Comparison>(
    ready.map(({ candidate, sides }) => jobOf(candidate, sides, context)),
    {
      worker: "equivalence",
      z3,
      budget: startBudget(left - Math.min(left * REPLAY.share, REPLAY.mostSeconds)),
      wantsMoreTime: ({ timedOut }) => timedOut,
      maxSeconds,
      nameOf: ({ after }) => after.name,
    },
  );
  const witnessOf = ({ witness, redeployment }: Comparison): Witness | undefined =>
    witness ?? redeployment?.witness;
  const witnesses = outcomes.flatMap((outcome) => ("result" in outcome && witnessOf(outcome.result)) || []);
  const replays = ready[0]
    ? await replayAll(context, witnesses, ready[0].sides.after.referee, budget.signal)
    : [];

  return all.map(({ candidate, sides }): Ruling => {
    if ("problem" in sides) return { judgement: { status: "unknown", reason: sides.problem } };
    const outcome = at(
      outcomes,
      ready.findIndex((each) => each.candidate === candidate),
    );
    if ("problem" in outcome) return { judgement: { status: "unknown", reason: outcome.problem } };
    const { costs, notes } = outcome.result;
    const costly = costs ? costNotes(costs, sides, context.project) : [];
    const result = { ...outcome.result, notes: [...notes, ...costly] };
    const witness = witnessOf(result);
    if (!witness) return { judgement: withoutDifference(result), refixed: result.refixed };
    const judgement = withDifference(witness, replays[witnesses.indexOf(witness)], sides, result.seconds);
    const children = result.witness ? undefined : result.redeployment?.children;
    return {
      judgement,
      refixed: result.refixed,
      excuse: children && { children, judgement: withoutDifference(result) },
    };
  });
}
