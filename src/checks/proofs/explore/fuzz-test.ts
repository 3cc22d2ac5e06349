import { OUT_OF_TIME } from "../../../symbolic/evm/explore.js";
import type { Oracle } from "../../../symbolic/solver/oracle.js";
import type { Bytes } from "../../../symbolic/terms/bytes.js";
import type { Model } from "../../../symbolic/terms/model.js";
import type { TestState } from "../cheatcodes/state.js";
import type { Suspect, TestJob, Trail, Verdict } from "../jobs.js";
import { solveExactly } from "./clamps.js";
import { inputsOf } from "./inputs.js";
import { Ledger } from "./ledger.js";
import { Runner, trailOf } from "./runner.js";

const WITNESS_SECONDS = 2;

/** Looks for an input that passes and meets an assertion, without which a proof would be empty. */
class Witnesses {
  /** Calldata that passes, if possible by way of an assertion. */
  data: string | undefined;
  meetsAssertion = false;
  /** A path passes that the solver could neither find an input for nor rule out. */
  isUndecided = false;
  rejectedAt: Trail | undefined;

  constructor(private readonly oracle: Oracle) {}

  async consider(state: TestState, data: Bytes, meetsAssertion: boolean): Promise<void> {
    if (this.meetsAssertion || (this.data !== undefined && !meetsAssertion)) return;
    const verdict = await solveExactly(this.oracle, state, WITNESS_SECONDS);
    if (verdict.status === "unknown") this.isUndecided = true;
    if (verdict.status !== "sat") return;
    this.data = `0x${verdict.model.hexOf(data)}`;
    this.meetsAssertion = meetsAssertion;
  }
}

function verdictOf(ledger: Ledger, witnesses: Witnesses): Verdict {
  const { doubt, outOfTime } = ledger;
  const suspects = [...ledger.suspects, ...ledger.guesses];
  const bounds = [...ledger.bounds].join("; ");
  if (doubt !== undefined) return { status: "unknown", reason: doubt, suspects };
  if (outOfTime) return { status: "unknown", reason: OUT_OF_TIME.reason, suspects, outOfTime };
  if (witnesses.data !== undefined) {
    const passes = { suspects, witness: witnesses.data, avoidsAssertions: !witnesses.meetsAssertion };
    return bounds === "" ? { status: "proved", ...passes } : { status: "bounded", reason: bounds, ...passes };
  }
  if (witnesses.isUndecided)
    return { status: "unknown", reason: "no input fails, but none was found that passes", suspects };
  if (bounds !== "")
    return { status: "unknown", reason: `no input within the bounds passes (${bounds})`, suspects };
  return {
    status: "vacuous",
    reason: "no input gets past the assumption",
    suspects,
    rejectedAt: witnesses.rejectedAt,
  };
}

export async function exploreTest(job: TestJob, start: TestState, oracle: Oracle): Promise<Verdict> {
  const runner = new Runner(job, oracle, new Set(job.assertions));
  const [ledger, witnesses] = [new Ledger(oracle), new Witnesses(oracle)];
  const { calls, bound } = inputsOf(job.fragment, job.enumSizes, "arg");
  if (bound !== undefined) ledger.bounds.add(bound);
  let furthest = -1;

  for (const { data, isWellFormed } of calls) {
    const from = start.fork();
    from.path.assume(isWellFormed);
    for await (const run of runner.enter(from, data)) {
      const { state } = run;
      const describe = (model: Model): Suspect => ({
        calls: [],
        data: `0x${model.hexOf(data)}`,
        trail: trailOf(state),
      });
      if (state.extension.isWorthTrying) await ledger.guess({ state, describe });
      if (run.kind === "finished") {
        await ledger.follow({ state, condition: run.fails, describe });
        if (run.fails.min === 0n)
          await witnesses.consider(state, data, !job.assertions || state.extension.metAssertion === true);
      } else if (run.kind !== "rejected") await ledger.noteCut(run);
      else if (state.steps > furthest) [furthest, witnesses.rejectedAt] = [state.steps, trailOf(state)];
      if (ledger.isSettled || ledger.outOfTime) return verdictOf(ledger, witnesses);
    }
  }
  if (ledger.gaps.size === 0) await ledger.catchUp();
  ledger.outOfTime ||= witnesses.data === undefined && oracle.budget.secondsLeft() === 0;
  return verdictOf(ledger, witnesses);
}
