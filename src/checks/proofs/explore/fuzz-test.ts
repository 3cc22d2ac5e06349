import { OUT_OF_TIME } from "../../../symbolic/evm/explore.js";
import type { Oracle } from "../../../symbolic/solver/oracle.js";
import type { Model } from "../../../symbolic/terms/model.js";
import { ONE, subterms } from "../../../symbolic/terms/term.js";
import type { ForgeModel } from "../cheatcodes/hooks.js";
import type { TestState } from "../cheatcodes/state.js";
import type { Suspect, TestJob, Trail, ProofVerdict } from "../jobs.js";
import { choicesMade } from "./choices.js";
import { solveExactly } from "./clamps.js";
import { inputsOf } from "./inputs.js";
import { Ledger, isMadeUp, type Lead } from "./ledger.js";
import { Runner, endsInOldAssertion, trailOf } from "./runner.js";

const WITNESS_SECONDS = 2;

/** Looks for an input that passes and meets an assertion, without which a proof would be empty. */
class Witnesses {
  /** Inputs that pass, if possible by way of an assertion. */
  found: Suspect | undefined;
  meetsAssertion = false;
  /** Its path rests on a value that Forge computes otherwise. */
  isMadeUp = false;
  /** A path passes that the solver could neither find an input for nor rule out. */
  isUndecided = false;
  rejectedAt: Trail | undefined;

  constructor(private readonly oracle: Oracle) {}

  async consider(state: TestState, describe: Lead["describe"], meetsAssertion: boolean): Promise<void> {
    if (this.meetsAssertion || (this.found && !meetsAssertion)) return;
    const verdict = await solveExactly(this.oracle, state, WITNESS_SECONDS);
    if (verdict.status === "unknown") this.isUndecided = true;
    if (verdict.status !== "sat") return;
    this.found = describe(verdict.model);
    this.meetsAssertion = meetsAssertion;
    this.isMadeUp = subterms(state.path.conditions).some(isMadeUp);
  }
}

function verdictOf(ledger: Ledger, witnesses: Witnesses, { isSymbolic }: TestJob): ProofVerdict {
  const { doubt, outOfTime } = ledger;
  const suspects = [...ledger.suspects, ...ledger.guesses];
  const bounds = [...ledger.bounds].join("; ");
  if (doubt !== undefined) return { status: "unknown", reason: doubt, suspects };
  if (outOfTime) return { status: "unknown", reason: OUT_OF_TIME.reason, suspects, outOfTime };
  if (witnesses.found) {
    // On Forge it could then take a path that ends in an ordinary revert.
    const witness = isSymbolic && witnesses.isMadeUp ? undefined : witnesses.found;
    const passes = { suspects, witness, avoidsAssertions: !witnesses.meetsAssertion };
    return bounds === "" ? { status: "proved", ...passes } : { status: "bounded", reason: bounds, ...passes };
  }
  if (witnesses.isUndecided)
    return { status: "unknown", reason: "no input fails, but none was found that passes", suspects };
  if (bounds !== "")
    return { status: "unknown", reason: `no input within the bounds passes (${bounds})`, suspects };
  return {
    status: "vacuous",
    reason: `no input gets past the ${isSymbolic ? "assumption or revert" : "assumption"}`,
    suspects,
    rejectedAt: witnesses.rejectedAt,
  };
}

export async function exploreTest(
  job: TestJob,
  model: ForgeModel,
  starts: readonly TestState[],
  oracle: Oracle,
): Promise<ProofVerdict> {
  const runner = new Runner(job, model, oracle, new Set(job.assertions));
  const [ledger, witnesses] = [new Ledger(oracle), new Witnesses(oracle)];
  const { calls, bound } = inputsOf(job.fragment, job.enumSizes, "arg", model.lengths(job.fragment));
  if (bound !== undefined) ledger.bounds.add(bound);
  let furthest = -1;

  for (const [start, { data, isWellFormed }] of calls.flatMap((call) =>
    starts.map((each) => [each, call] as const),
  )) {
    const from = start.fork();
    from.path.assume(isWellFormed);
    for await (const run of runner.enter(from, data)) {
      const { state } = run;
      const condition = run.kind === "finished" ? run.fails : ONE;
      const describe = (values: Model): Suspect => ({
        calls: [],
        data: `0x${values.hexOf(data)}`,
        trail: trailOf(state),
        ...choicesMade(state, condition, values),
        isOldAssertion: job.isSymbolic && endsInOldAssertion(state),
      });
      for (const each of state.extension.bounds) ledger.bounds.add(each);
      if (state.extension.isWorthTrying) await ledger.guess({ state, describe });
      if (run.kind === "finished") {
        await ledger.follow({ state, condition, describe });
        if (!run.reverts && run.fails.min === 0n)
          await witnesses.consider(state, describe, !job.assertions || state.extension.metAssertion === true);
      } else if (run.kind !== "rejected") await ledger.noteCut(run);
      else if (state.steps > furthest) [furthest, witnesses.rejectedAt] = [state.steps, trailOf(state)];
      if (ledger.isSettled || ledger.outOfTime) return verdictOf(ledger, witnesses, job);
    }
  }
  if (ledger.gaps.size === 0) await ledger.catchUp();
  ledger.outOfTime ||= !witnesses.found && oracle.budget.secondsLeft() === 0;
  return verdictOf(ledger, witnesses, job);
}
