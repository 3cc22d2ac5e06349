import { CHEATCODES, SVM } from "../../../forge/probe/addresses.js";
import { selectorOf } from "../../../forge/probe/deployment.js";
import { BARE_STRING, CHEATCODE_ERROR, PANIC, describeFailure } from "../../../forge/probe/failures.js";
import type { ObservedCall, Played } from "../../../forge/probe/played.js";
import { hexOf } from "../../../symbolic/terms/word.js";
import { MODELLED } from "../cheatcodes/catalogue.js";
import { FAILED_SLOT } from "../cheatcodes/world.js";
import type { Suspect } from "../jobs.js";
import type { ReadyTest } from "../suites.js";

export interface Trial {
  test: ReadyTest;
  suspect: Suspect;
  /** It passes in the model. */
  isWitness: boolean;
}

/** How Forge words the revert with which `vm.assume` turns an input away. */
const REJECTED = /^FOUNDRY::ASSUME|^`vm\.assume` rejected/;
const SETS_FAILED = selectorOf("store(address,bytes32,bytes32)") + hexOf(CHEATCODES) + hexOf(FAILED_SLOT.min);

function isFailedAssertion({ to, data, success }: ObservedCall): boolean {
  if (to !== CHEATCODES) return false;
  if (data.startsWith(SETS_FAILED)) return /[^0]/.test(data.slice(SETS_FAILED.length));
  return !success && MODELLED.get(data.slice(0, 10))?.name.startsWith("assert") === true;
}

/** Whether a revert of a symbolic test is a failure, and not one that only ends the path. */
function isAssertion(data: string, { test, suspect }: Trial): boolean {
  const selector = data.slice(0, 10);
  if (selector !== PANIC)
    return [CHEATCODE_ERROR, BARE_STRING].includes(selector) || suspect.isOldAssertion === true;
  const codes = test.halmos["panic-error-codes"] ?? [1];
  return codes === "*" || codes.some((code) => data === PANIC + hexOf(BigInt(code)));
}

/** Forge's reason for failing a trial, which may be empty; undefined where it does not. */
export function failureIn(played: Played, trial: Trial, asksIfFailed: boolean): string | undefined {
  if (played.outcome === "abandoned" || played.calls.some(({ to }) => to === SVM)) return undefined;
  const isSymbolic = trial.test.isSymbolic && !trial.isWitness;
  if (played.outcome === "failed" && !REJECTED.test(played.reason)) {
    if (!isSymbolic || played.revertData === undefined || isAssertion(played.revertData, trial))
      return played.reason;
  }
  const caught = isSymbolic ? played.calls.find(isFailedAssertion) : undefined;
  if (caught)
    return `${caught.success ? "an assertion failed" : describeFailure(caught.output)}, which a revert then hides`;
  const answer = asksIfFailed && played.outcome === "passed" ? played.results.at(-1) : undefined;
  return answer?.success && /1$/.test(answer.data) ? "" : undefined;
}
