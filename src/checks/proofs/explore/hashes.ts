// Forge's dump gives a mapping's slots as bare hashes. To tell which keys they belong to, the model needs
// what was hashed, and it learns that by running the constructor and `setUp` once more. Nothing else is taken
// from this run, and a hash that it misses is only a source of `unknown`.
import { Oracle } from "../../../symbolic/solver/oracle.js";
import { startAfresh } from "../../../symbolic/terms/forget.js";
import { knownLandmarks, type Landmark } from "../../../symbolic/terms/landmarks.js";
import { offerLiterals } from "../../../symbolic/terms/preimages.js";
import { HASH_RANGE } from "../../../symbolic/terms/range.js";
import { MODELLED } from "../cheatcodes/catalogue.js";
import type { ForgeModel } from "../cheatcodes/hooks.js";
import { answer, selectorIn } from "../cheatcodes/state.js";
import type { SuiteJob } from "../jobs.js";
import { HAS_NO_EFFECT } from "./leftovers.js";
import { prepare, recordedAnswers, succeeds } from "./preparation.js";
import { Runner } from "./runner.js";

const USUAL_BALANCE = (1n << 96n) - 1n;

async function rehearse(job: SuiteJob, model: ForgeModel, oracle: Oracle): Promise<void> {
  const fromForge = recordedAnswers(job, () => true);
  const recorded: ForgeModel["recorded"] = (state, name, calldata) => {
    const isModelled = MODELLED.has(selectorIn(state, calldata) ?? "");
    if (isModelled && !HAS_NO_EFFECT.test(name)) return undefined;
    return fromForge?.(state, name, calldata) ?? (isModelled ? undefined : answer());
  };
  const settings = { ...model.settings, isolate: false };
  const runner = new Runner(job, { ...model, settings, isSymbolic: false, recorded }, oracle);
  for await (const run of prepare(job, runner, USUAL_BALANCE)) if (succeeds(run)) return;
}

const rehearsed = new Map<string, Landmark[]>();

/** Forgets every term, and leaves the same knowledge whether or not the suite was rehearsed before. */
export async function learnHashes(
  job: SuiteJob,
  model: ForgeModel,
  { solver, budget }: Oracle,
): Promise<void> {
  const slots = [...job.start.accounts.values()].flatMap(({ storage }) => [...storage.keys()]);
  const isNeeded = !job.preparation && slots.some((slot) => slot >= HASH_RANGE.min);
  if (isNeeded && !rehearsed.has(job.suite)) {
    await rehearse(job, model, new Oracle(solver, budget));
    if (budget.secondsLeft() > 0) rehearsed.set(job.suite, knownLandmarks());
  }
  startAfresh(isNeeded ? rehearsed.get(job.suite) : undefined);
  offerLiterals(job.literals);
}
