import { transactionsOf, type Entry } from "../flow/entries.js";
import { explore, type Exploration } from "../flow/explore.js";
import {
  influencesOn,
  partsOf,
  sameValue,
  shareQuantity,
  storedIn,
  withBranchesBehind,
} from "../flow/inspect.js";
import { isSingle, overlaps } from "../flow/places.js";
import {
  conditionsBefore,
  conditionsIn,
  stepsOf,
  valuesIn,
  type CallStep,
  type Flow,
  type Step,
} from "../flow/steps.js";
import { Source, comesFrom, isOperation, numberIn, type Value } from "../flow/values.js";
import { isNamedByCaller } from "../guards/choosers.js";
import { isLockWrite } from "../guards/locks.js";
import { afterWrites, writesIn, type Write } from "../guards/state.js";
import { Trait } from "../traits.js";
import { changesNothing } from "./callee.js";
import { exploreFailure, exploreSuccess, isResultOf, isRetried } from "./failure.js";
import { isTokenCall, sendsEther } from "./payments.js";

function isTestedBefore(flow: Flow, call: Step, { place }: Write): boolean {
  const conditions = conditionsBefore(call).map(({ condition }) => condition);
  return storedIn(...withBranchesBehind(flow, conditions)).some((read) => overlaps(read.place, place));
}

/** Whether a write after the call takes back one before it. */
function undoes(flow: Flow, call: CallStep, first: Write, last: Write): boolean {
  const restores = storedIn(last.value).some(
    ({ at, place }) => at && at.index < first.index && overlaps(place, first.place),
  );
  const moves = (write: Write, operator: string): boolean => isOperation(write.value, operator);
  if (moves(first, "+") && moves(last, "+")) return false;
  if (restores || (moves(first, "+") && moves(last, "-")) || (moves(first, "-") && moves(last, "+")))
    return true;
  if (last.value.kind !== "constant" || sameValue(first.value, last.value)) return false;
  if (isTestedBefore(flow, call, first)) return explore(flow, afterWrites(flow, [last])).reaches(call);
  return last.value.value === 0n || (isSingle(first.place) && first.value.kind !== "constant");
}

/** Whether a step, taken only on failure, credits or delivers by other means what the call was to pay. */
function makesUpFor(call: CallStep, step: Step): boolean {
  // Handing back the Ether does not make up for a call that was to do more than pay.
  const payment = call.arguments.every(({ sources }) => sources === 0) ? call.ether : undefined;
  const isAmount = (value: Value): boolean =>
    payment !== undefined && (sameValue(payment, value) || shareQuantity(payment, value));
  if (step.kind === "call") return step.ether !== undefined && isAmount(step.ether);
  if (step.kind !== "write") return false;
  const added = isOperation(step.value, "+") ? step.value.operands : [];
  const isArgument = (value: Value): boolean =>
    value.sources !== 0 && call.arguments.some((each) => shareQuantity(each, value));
  return isAmount(step.value) || added.some((each) => isAmount(each) || isArgument(each));
}

/** Whether another function tests what this write marks a failure with, and then makes a call. */
function enablesRetry({ contract, callable }: Entry, write: Write): boolean {
  return transactionsOf(contract, Trait.calls).some(
    (other) =>
      other.callable !== callable &&
      stepsOf(other.flow, "call").some(
        (call) =>
          isTestedBefore(other.flow, call, write) &&
          explore(other.flow, afterWrites(other.flow, [write])).reaches(call),
      ),
  );
}

function dependsOnOutcome(write: Write, failure: Exploration, success: Exploration): boolean {
  return !success.completes(write) || !sameValue(failure.resolve(write.value), success.resolve(write.value));
}

/** The writes that stand when the call fails, unless the function makes up for the failure or leaves a way to retry. */
export function lastingChanges(entry: Entry, call: CallStep): Write[] {
  const { flow } = entry;
  if (writesIn(flow).length === 0) return [];
  const failure = exploreFailure(flow, call);
  const writes = writesIn(flow).filter(
    (write) => failure.completes(write) && !write.place.isTransient && !isLockWrite(flow, write),
  );
  if (writes.length === 0 || isRetried(flow, call)) return [];
  const asLeft = (write: Write): Write => ({ ...write, value: failure.resolve(write.value) });
  // As in `done[id] = success`.
  const recordsNothing = (write: Write): boolean =>
    write.value.kind === "outcome" && numberIn(asLeft(write).value) === 0n;
  const success = exploreSuccess(flow, call);
  if (changesNothing(call)) {
    // It has no effect to lose, so only what is made of its answer matters.
    return writes.filter((write) => write.index > call.index && dependsOnOutcome(write, failure, success));
  }
  const later = writes.filter(({ index }) => index > call.index);
  const firsts = [...new Map(writes.toReversed().map((write) => [write.place.cell, write])).values()];
  const undone = firsts.filter(
    (first) =>
      first.index < call.index &&
      later.some((last) => overlaps(first.place, last.place) && undoes(flow, call, first, asLeft(last))),
  );
  const lasting = writes.filter(
    (write) => !recordsNothing(write) && !undone.some(({ place }) => overlaps(place, write.place)),
  );
  const onFailure = flow.steps.filter((step) => failure.completes(step) && !success.completes(step));
  const isRemedy = (step: Step): boolean =>
    step.kind === "opaque" ||
    makesUpFor(call, step) ||
    (step.kind === "write" && lasting.includes(step) && enablesRetry(entry, asLeft(step)));
  return onFailure.some(isRemedy) ? [] : lasting;
}

function isAboutSomethingElse(flow: Flow, call: CallStep, { place }: Write): boolean {
  const inputsOf = (values: readonly Value[]): Value[] =>
    influencesOn(...values).filter(({ kind }) => kind === "input");
  const [keys, given] = [inputsOf(place.keys), inputsOf(valuesIn(call))];
  const hashed = inputsOf(influencesOn(...conditionsIn(flow)).filter((part) => isOperation(part, "hash")));
  if ([...keys, ...hashed].some((each) => given.includes(each))) return false;
  const isDryRun = partsOf(...stepsOf(flow, "end").flatMap(valuesIn)).some((part) =>
    isResultOf(call, "returned", part),
  );
  return keys.length > 0 || (isDryRun && place.keys.length > 0);
}

/** Whether a lasting write uses up the chance to make the call, or records how it went, as opposed to merely being near it. */
export function spendsTheCall(flow: Flow, call: CallStep, write: Write): boolean {
  const { place, value } = write;
  if (dependsOnOutcome(write, exploreFailure(flow, call), exploreSuccess(flow, call))) return true;
  if (isNamedByCaller(call.target) && isAboutSomethingElse(flow, call, write)) return false;
  const isMark = !isSingle(place) && !comesFrom(value, Source.storage);
  const isCount = isOperation(value, "+") && numberIn(value.operands[1]) === 1n;
  const isPaidOut = storedIn(...valuesIn(call)).some((read) => overlaps(read.place, place));
  return (
    isMark ||
    isCount ||
    isPaidOut ||
    isOperation(value, "-") ||
    value.kind === "constant" ||
    isTestedBefore(flow, call, write)
  );
}

/** Whether calling the function again makes the very same request, so that a starved one is only put off. */
export function canBeRepeated({ flow }: Entry, call: CallStep, lasting: readonly Write[]): boolean {
  const isOfThisCall = (part: Value): boolean =>
    comesFrom(part, Source.input | Source.sender | Source.msgValue | Source.unknown) ||
    (part.kind === "stored" && lasting.some(({ place }) => overlaps(place, part.place)));
  if (sendsEther(call) || isTokenCall(call) || influencesOn(...valuesIn(call)).some(isOfThisCall))
    return false;
  const again = explore(flow, afterWrites(flow, lasting));
  const isGated = (twin: CallStep): boolean =>
    conditionsBefore(twin).some(
      ({ condition }) => comesFrom(condition, Source.block) && partsOf(condition).some(isOfThisCall),
    );
  return stepsOf(flow, "call").some(
    (twin) => twin.node === call.node && again.completes(twin) && !isGated(twin),
  );
}
