import type { Callable, Contract } from "../declarations.js";
import { entryOf, type Entry } from "../flow/entries.js";
import { explore } from "../flow/explore.js";
import { partsOf, storedIn } from "../flow/inspect.js";
import { isSingle, overlaps } from "../flow/places.js";
import { stepsLeadingTo, stepsOf, valuesIn, type CallStep } from "../flow/steps.js";
import { Source, comesFrom, type Value } from "../flow/values.js";
import { exploreAsRelayer } from "../guards/access.js";
import { isLockWrite } from "../guards/locks.js";
import { afterWrites, writesIn, type Write } from "../guards/state.js";
import { entryPointsOf } from "../inheritance.js";
import { memoize } from "../memo.js";
import { reachedFrom } from "../reach.js";
import { Trait, ownTraitsOf } from "../traits.js";
import { callsRecipient, controlOf } from "./control.js";
import { exploreSuccess } from "./failure.js";
import { isOwnBalance, isTokenCall, sendsEther, tokenArguments } from "./payments.js";

/** A view that a callee can read while only some of what it combines has been updated. */
interface TornView {
  call: CallStep;
  late: Write;
  view: Entry;
}

const isRatio = (part: Value): boolean => part.kind === "operation" && /^\/$|div/i.test(part.operator);

function mentionsDivision(view: Callable, contract: Contract): boolean {
  return [...reachedFrom(view, contract)].some(
    (each) => ownTraitsOf(each) & Trait.divides || /div/i.test(each.name),
  );
}

/** The divisions in what each view of the contract returns. */
const ratiosIn = memoize((contract: Contract) =>
  entryPointsOf(contract)
    .filter((callable) => callable.mutability === "view" && mentionsDivision(callable, contract))
    .map((callable) => entryOf(callable, contract))
    .flatMap((view) =>
      partsOf(...stepsOf(view.flow, "end").flatMap(valuesIn))
        .filter(isRatio)
        .map((ratio) => ({ view, ratio })),
    ),
);

export function tornViewIn(entry: Entry): TornView | undefined {
  const { flow, contract } = entry;
  const totals = writesIn(flow).filter(
    (write) => isSingle(write.place) && !isLockWrite(flow, write) && !write.place.isTransient,
  );
  for (const call of stepsOf(flow, "call")) {
    const later = totals.filter(
      (write) => write.index > call.index && comesFrom(write.value, Source.storage | Source.returned),
    );
    if (
      later.length === 0 ||
      (isTokenCall(call) && !callsRecipient(call)) ||
      controlOf(contract, call) !== "stranger"
    )
      continue;
    if (!exploreAsRelayer(entry).completes(call)) continue;
    const before = stepsLeadingTo(call);
    const done = writesIn(flow).filter((write) => before.has(write));
    const hasPaidTokens = stepsOf(flow, "call").some(
      (each) => before.has(each) && tokenArguments(each, "transfer"),
    );
    const isUpdated = (part: Value): boolean => {
      if (part.kind === "stored")
        return done.some(({ place }) => isSingle(place) && overlaps(place, part.place));
      return isOwnBalance(part) && (part.kind === "returned" ? hasPaidTokens : sendsEther(call));
    };
    for (const { view, ratio } of ratiosIn(contract)) {
      const late = later.find(({ place }) =>
        storedIn(ratio).some((read) => overlaps(read.place, place) && !isUpdated(read)),
      );
      if (!late || !partsOf(ratio).some(isUpdated) || !exploreSuccess(flow, call).completes(late)) continue;
      if (explore(view.flow, afterWrites(view.flow, done)).canSucceed) return { call, late, view };
    }
  }
  return undefined;
}
