// From compiled pairs to their statuses: the workers compare, and Forge confirms what they find.
import type { Proof } from "../../report/parts/proofs.js";
import { startBudget, type Budget } from "../../support/budget.js";
import { runJobs, type JobOutcome } from "../../symbolic/pool.js";
import { installZ3 } from "../../symbolic/solver/install.js";
import type { CheckContext } from "../check.js";
import type { Built, Compiled } from "./build/compile.js";
import type { Comparison, Job, Sides } from "./job.js";
import { offeredTest } from "./replay/offer.js";
import { replayAll } from "./replay/replay.js";
import { needsWrapper, type Subject } from "./select/subject.js";

export type Judgement = Pick<Proof, "status" | "reason" | "counterexample" | "notes" | "seconds">;

export interface Candidate {
  subjects: Sides<Subject>;
  compiled: Sides<Compiled>;
}

const ARBITRARY_START = "the starting state is arbitrary and may not be reachable";
/** The part of the budget that is kept for Forge. */
const REPLAY = { share: 0.25, mostSeconds: 20 };

function jobOf({ before, after }: Sides<Built>, { config: { equivalence } }: CheckContext): Job {
  const arrays = Array.from({ length: equivalence["array-length"] + 1 }, (_, length) => length);
  const lengths = { arrays, bytes: equivalence["byte-lengths"] };
  return {
    before: before.version,
    after: after.version,
    inputs: after.inputs,
    loopBound: equivalence["loop-bound"],
    lengths,
  };
}

/** A wrapper passes a separate object for each pointer, though a caller may pass one twice. */
function aliasingBound(subject: Subject): string[] {
  const { entry } = subject;
  const pointers =
    entry.kind === "callable" && needsWrapper(subject)
      ? entry.parameters.map(({ location }) => location)
      : [];
  const mayAlias = ["storage", "memory"].some(
    (location) => pointers.filter((each) => each === location).length > 1,
  );
  return mayAlias ? ["arguments that do not point to the same place"] : [];
}

function withoutDifference({ doubts, bounds, notes, seconds }: Comparison, subject: Subject): Judgement {
  const reached = [...bounds, ...aliasingBound(subject)];
  const common = { notes: notes.length > 0 ? notes : undefined, seconds };
  if (doubts.length > 0) return { status: "unknown", reason: doubts.slice(0, 2).join("; "), ...common };
  return reached.length > 0
    ? { status: "bounded", reason: reached.join("; "), ...common }
    : { status: "proved", ...common };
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
): Promise<Judgement[]> {
  const all = candidates.map((candidate) => ({
    subject: candidate.subjects.after,
    sides: builtSides(candidate),
  }));
  const ready = all.flatMap(({ sides }) => ("problem" in sides ? [] : [sides]));
  const z3 = ready.length === 0 ? { problem: "" } : await installZ3(context.progress);
  const left = budget.secondsLeft();
  const outcomes = await runJobs<Job, Comparison>(
    ready.map((sides) => jobOf(sides, context)),
    {
      worker: "equivalence",
      z3,
      budget: startBudget(left - Math.min(left * REPLAY.share, REPLAY.mostSeconds)),
      wantsMoreTime: ({ timedOut }) => timedOut,
      maxSeconds,
    },
  );
  const witnesses = outcomes.flatMap((outcome) =>
    "result" in outcome && outcome.result.witness ? [outcome.result.witness] : [],
  );
  const replays = ready[0] ? await replayAll(context, witnesses, ready[0].after.referee, budget.signal) : [];

  return all.map(({ subject, sides }): Judgement => {
    if ("problem" in sides) return { status: "unknown", reason: sides.problem };
    const outcome: JobOutcome<Comparison> = outcomes[ready.indexOf(sides)] ?? {
      problem: "it was not compared",
    };
    if ("problem" in outcome) return { status: "unknown", reason: outcome.problem };
    const { witness, seconds } = outcome.result;
    if (!witness) return withoutDifference(outcome.result, subject);
    const failure = replays[witnesses.indexOf(witness)];
    if (failure !== undefined)
      return {
        status: "unknown",
        reason: `Forge did not confirm a possible difference at \`${witness.call}\`: ${failure}`,
        seconds,
      };
    const { summary, call, state } = witness;
    const counterexample = { summary, calls: [call], state, test: offeredTest(witness, sides.after) };
    return { status: "refuted", reason: ARBITRARY_START, counterexample, seconds };
  });
}
