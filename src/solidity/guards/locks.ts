import { explore } from "../flow/explore.js";
import { storedIn } from "../flow/inspect.js";
import type { Place } from "../flow/places.js";
import { stepsOf, type Flow } from "../flow/steps.js";
import { isOperation } from "../flow/values.js";
import { memoize } from "../memo.js";
import { afterWrites, writesIn, type Write } from "./state.js";

/** Storage that a function sets on the way in and that makes a nested call of it revert. */
interface Lock {
  place: Place;
  taken: Write;
  /** The index of the step that ends its hold. */
  until: number;
}

function heldAndReleased(flow: Flow, taken: Write): Lock | undefined {
  const { place } = taken;
  const released = writesIn(flow).findLast((write) => write.place.cell === place.cell);
  if (!released || released === taken) return undefined;
  const shutsOut = (write: Write): boolean => !explore(flow, afterWrites(flow, [write])).canSucceed;
  return shutsOut(taken) && !shutsOut(released) ? { place, taken, until: released.index } : undefined;
}

/** The older kind: count the entries, and require afterwards that the count has not moved. */
function counted(flow: Flow, taken: Write): Lock | undefined {
  const { place } = taken;
  if (!isOperation(taken.value, "+")) return undefined;
  const check = stepsOf(flow, "assume").find(({ condition, index }) => {
    if (index < taken.index || !isOperation(condition, "==", "!=")) return false;
    return condition.operands.every((side) => storedIn(side).some((each) => each.place.cell === place.cell));
  });
  return check && { place, taken, until: check.index };
}

export const locksIn = memoize((flow: Flow): Lock[] => {
  const tested = new Set(
    storedIn(...stepsOf(flow, "assume").map(({ condition }) => condition)).map(({ place }) => place.cell),
  );
  return writesIn(flow)
    .filter(({ place }) => tested.delete(place.cell))
    .flatMap((taken) => heldAndReleased(flow, taken) ?? counted(flow, taken) ?? []);
});

export function isLockWrite(flow: Flow, { place }: Write): boolean {
  return locksIn(flow).some((lock) => lock.place.cell === place.cell);
}
