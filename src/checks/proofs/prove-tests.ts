import type { Proof } from "../../report/parts/proofs.js";
import type { Node } from "../../solidity/ast.js";
import { fileOf, lineRange } from "../../solidity/source-file.js";
import { BudgetSpent } from "../../support/budget.js";
import { costNotes } from "./costs.js";
import { examine } from "./examine.js";
import type { Trail, ProofVerdict } from "./jobs.js";
import { counterexampleOf } from "./replay/counterexample.js";
import type { Trial } from "./replay/failure.js";
import { replay, type Replayed } from "./replay/replay.js";
import type { ProvableTest } from "./select/tests.js";
import type { SourceLine } from "./source-places.js";
import type { ReadyTest } from "./suites.js";
import { assertionsOf, ownCode } from "./vacuity/assertions.js";
import { withFailingAssertions } from "./vacuity/confirm.js";
import type { ProofSession } from "./session.js";

const OUT_OF_TIME = "the time budget ran out";

export interface ProvedTest {
  proof: Proof;
  /** The replay that refutes it. */
  refutation?: Replayed | undefined;
}

const placeOf = (node: Node): SourceLine => ({ file: fileOf(node).path, line: lineRange(node).line });

export function unproved({ kind, id, callable }: ProvableTest, reason = OUT_OF_TIME): Proof {
  return { kind, subject: id, status: "unknown", reason, ...placeOf(callable.node) };
}

export function unlessOutOfTime<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error: unknown) => {
    if (error instanceof BudgetSpent) return undefined;
    throw error;
  });
}

function lineOf(test: ReadyTest, trail: Trail, { context }: ProofSession): SourceLine | undefined {
  const bodies = ownCode(test, context.project).flatMap(({ body }) => (body?.statements ?? []) as Node[]);
  return test.ready.places.firstIn(trail, bodies);
}

/** What is to be said of a test that passes, once it is known how it fares with its assertions made to fail. */
function withVacuity(
  proof: Proof,
  test: ReadyTest,
  edited: ProofVerdict | undefined,
  project: string,
): Proof {
  if (edited?.suspects.length) return proof;
  const [first = test.callable.node] = assertionsOf(ownCode(test, project));
  const place = placeOf(first);
  if (edited?.status === "proved") {
    return {
      ...proof,
      ...place,
      status: "vacuous",
      reason: `no input reaches the assertion on line ${place.line}`,
    };
  }
  const reason =
    edited?.status === "bounded"
      ? `no input within the bounds reaches its assertions (${edited.reason ?? ""})`
      : "no input fails, but none was seen to reach its assertions";
  return { ...proof, ...place, status: "unknown", reason };
}

function toProof(test: ReadyTest, verdict: ProofVerdict, session: ProofSession): Proof {
  const { status, reason, notes, seconds, rejectedAt } = verdict;
  const place = rejectedAt && lineOf(test, rejectedAt, session);
  const where = place ? ` on line ${place.line}` : "";
  const { secondsEach = Infinity } = session;
  const isCapped = reason === OUT_OF_TIME && (seconds ?? 0) >= secondsEach;
  const said = isCapped ? `its time ran out (\`--test-timeout ${String(secondsEach)}\`)` : reason;
  return { ...unproved(test), ...place, status, reason: said && said + where, notes, seconds };
}

const hasFailed = ({ failure }: Replayed): boolean => failure !== undefined;

/** Only what Forge replays is `refuted`, and a proof stands only if Forge passes an input that the model passes. */
function withReplays(proof: Proof, replays: readonly Replayed[], session: ProofSession): Proof {
  const failed = replays.find(hasFailed);
  const untried = replays.find((each) => !each.isWitness && each.untried !== undefined)?.untried;
  if (!failed) return untried === undefined ? proof : { ...proof, status: "unknown", reason: untried };
  const { test, suspect, isWitness } = failed;
  const reason = failed.failure || "an assertion failed";
  if (isWitness) {
    return { ...proof, status: "unknown", reason: `Forge fails an input that the model passes: ${reason}` };
  }
  const counterexample = counterexampleOf(test, suspect, reason);
  return { ...proof, ...lineOf(test, suspect.trail, session), status: "refuted", reason, counterexample };
}

function trialsOf(test: ReadyTest, { suspects, witness }: ProofVerdict): Trial[] {
  // Values from `svm` would take another build, which is too dear for a mere check on the model.
  const inputs = witness?.choices.length === 0 ? [...suspects, witness] : suspects;
  return inputs.map((suspect) => ({ test, suspect, isWitness: suspect === witness }));
}

export async function proveTests(
  tests: readonly ProvableTest[],
  session: ProofSession,
): Promise<ProvedTest[]> {
  const examined = await unlessOutOfTime(examine(tests, session));
  if (!examined) return tests.map((test) => ({ proof: unproved(test) }));
  const judged = examined.filter((each) => "verdict" in each);
  const trials = judged.flatMap(({ test, verdict }) => trialsOf(test, verdict));
  const replays = await replay(trials, session);
  const doubtful = judged.filter(({ verdict }) => verdict.avoidsAssertions).map(({ test }) => test);
  const edited = await unlessOutOfTime(withFailingAssertions(doubtful, session));

  return examined.map((each) => {
    if ("problem" in each) return { proof: unproved(each.test, each.problem) };
    const { test, verdict } = each;
    const own = replays.filter((trial) => trial.test === test);
    const proof = withReplays(toProof(test, verdict, session), own, session);
    const isInDoubt = verdict.avoidsAssertions && proof.status === verdict.status;
    if (verdict.costs && proof.status === "unknown") {
      const notes = costNotes(verdict.costs, session);
      return { proof: notes.length > 0 ? { ...proof, notes } : proof };
    }
    if (isInDoubt) return { proof: withVacuity(proof, test, edited?.get(test.id), session.context.project) };
    return { proof, refutation: proof.status === "refuted" ? own.find(hasFailed) : undefined };
  });
}
