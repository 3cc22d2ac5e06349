import { SVM } from "../../../forge/probe/addresses.js";
import { OUT_OF_TIME } from "../../../symbolic/evm/explore.js";
import type { Oracle } from "../../../symbolic/solver/oracle.js";
import type { ForgeModel } from "../cheatcodes/hooks.js";
import { update, type TestState } from "../cheatcodes/state.js";
import type { SuiteJob } from "../jobs.js";
import { solveExactly } from "./clamps.js";
import { Ledger } from "./ledger.js";
import { HAS_NO_EFFECT } from "./leftovers.js";
import { prepare, recordedAnswers, succeeds } from "./preparation.js";
import { Runner } from "./runner.js";
import { stateFromForge } from "./forge-state.js";

const SECONDS_FOR_A_FAILURE = 2;
/** These answer with what happened in Forge's run, which need not be what happens in the model's. */
const TELLS_OF_ITS_RUN = /^(getRecorded|getStateDiff|getStorageAccesses|getMapping|stopAndReturn)/;

async function statesFromModel(
  job: SuiteJob,
  model: ForgeModel,
  oracle: Oracle,
): Promise<TestState[] | string> {
  const settings = { ...model.settings, isolate: job.isSetUpIsolated };
  const recorded = recordedAnswers(job, (name) => HAS_NO_EFFECT.test(name) && !TELLS_OF_ITS_RUN.test(name));
  const runner = new Runner(job, { ...model, settings, recorded }, oracle);
  const ledger = new Ledger(oracle);
  const states: TestState[] = [];
  for await (const run of prepare(job, runner, job.start.accounts.get(job.start.address)?.balance ?? 0n)) {
    // For halmos a `setUp` that reverts has only turned some values away. For Forge it fails every test.
    const isForgiven = job.isSymbolic || run.state.world.accounts.has(SVM);
    if (succeeds(run)) states.push(run.state);
    else if ("reason" in run) await ledger.noteCut(run);
    else if (run.kind === "finished" && !isForgiven) {
      const { status } = await solveExactly(oracle, run.state, SECONDS_FOR_A_FAILURE);
      if (status !== "unsat") return "its `setUp` can fail";
    }
  }
  if (ledger.outOfTime) return OUT_OF_TIME.reason;
  if (ledger.doubt !== undefined) return `in its \`setUp\`, ${ledger.doubt}`;
  for (const state of states)
    update(state, { bounds: [...state.extension.bounds, ...ledger.bounds], metAssertion: false });
  return states.length > 0 ? states : "its `setUp` always fails";
}

/** The states in which a test can start, or why the model cannot hold them. */
export async function startsOf(
  job: SuiteJob,
  model: ForgeModel,
  oracle: Oracle,
): Promise<TestState[] | string> {
  const { unmodelled } = job.settings;
  if (unmodelled !== undefined) return `its inline setting \`${unmodelled}\` is not modelled`;
  if (job.preparation) return statesFromModel(job, model, oracle);
  const state = stateFromForge(job, model);
  return typeof state === "string" ? state : [state];
}
