import type { Callable, Contract } from "../declarations.js";
import { entryOf, transactionsOf, type Entry } from "../flow/entries.js";
import { explore } from "../flow/explore.js";
import { mayBe, partsOf, withoutMasks } from "../flow/inspect.js";
import { isSingle, overlaps } from "../flow/places.js";
import { conditionsIn, type Flow } from "../flow/steps.js";
import { Source, comesFrom, isOperation, numberIn, type Value } from "../flow/values.js";
import { isOpenToAll } from "../guards/access.js";
import { isLockWrite } from "../guards/locks.js";
import { afterWrites, writesIn, type Write } from "../guards/state.js";
import { entryPointsOf } from "../inheritance.js";
import { memoize } from "../memo.js";
import { runsInAnother } from "../shared-storage.js";
import { Trait } from "../traits.js";
import { isNamedAsInitializer } from "./initializers.js";

/** A way for anyone to set a contract up afresh, or to put themselves in charge of it. */
interface Takeover {
  entry: Entry;
  write: Write;
  /** A function whose access check the write decides. */
  guarded: Callable | undefined;
}

function guardedBy(contract: Contract, { place }: Write): Callable | undefined {
  const isHolder = (value: Value): boolean => {
    const bare = withoutMasks(value);
    return bare.kind === "stored" && overlaps(bare.place, place);
  };
  const isCheck = (part: Value): boolean =>
    isOperation(part, "==", "!=") &&
    part.operands.some(isHolder) &&
    part.operands.some((each) => mayBe(each, "msg.sender"));
  return transactionsOf(contract).find(({ flow }) => partsOf(...conditionsIn(flow)).some(isCheck))?.callable;
}

/** An auction or a game also lets anyone take a seat, but at a price. */
function asksNothing(flow: Flow): boolean {
  const price = ~(Source.input | Source.sender | Source.origin | Source.path | Source.loop);
  const isPaid = flow.steps.some(
    (step) => step.kind === "call" || (step.kind === "write" && comesFrom(step.value, Source.msgValue)),
  );
  return !isPaid && !conditionsIn(flow).some((condition) => comesFrom(condition, price));
}

function isSetting({ place, value }: Write): boolean {
  if (place.isTransient || comesFrom(value, Source.storage)) return false;
  return (
    isSingle(place) || (numberIn(value) === 1n && place.keys.some((key) => !comesFrom(key, Source.hash)))
  );
}

/** As opposed to a reset, which puts back what the code says. */
export function isCallersChoice({ place, value }: Write): boolean {
  return [value, ...place.keys].some((each) => comesFrom(each, Source.input | Source.sender | Source.origin));
}

function takeoverThrough(entry: Entry): Takeover[] {
  const { contract, callable, flow } = entry;
  const isInitializer = isNamedAsInitializer(callable);
  if (!isInitializer && !asksNothing(flow)) return [];
  const all = writesIn(flow);
  const candidates = all
    .filter(
      (write) => all.findLast(({ place }) => place.cell === write.place.cell) === write && isSetting(write),
    )
    .filter(
      (write) =>
        isInitializer || (isSingle(write.place) && comesFrom(write.value, Source.input | Source.sender)),
    )
    .filter((write) => !isLockWrite(flow, write) && explore(flow, afterWrites(flow, all)).completes(write))
    .filter((write) => isOpenToAll(entry, write))
    .map((write) => ({ entry, write, guarded: guardedBy(contract, write) }));
  const found =
    candidates.find(({ guarded }) => guarded) ??
    (isInitializer ? (candidates.find(({ write }) => isCallersChoice(write)) ?? candidates[0]) : undefined);
  return found ? [found] : [];
}

export const takeoversIn = memoize((contract: Contract): Takeover[] => {
  const initializers = entryPointsOf(contract).filter(
    (callable) => contract.form !== "library" && isNamedAsInitializer(callable),
  );
  // A diamond's initializer is run by `delegatecall`, and has nothing of its own to take over.
  if (
    initializers.length === entryPointsOf(contract).length &&
    initializers.length > 0 &&
    runsInAnother(contract)
  )
    return [];
  const entries = [
    ...initializers.map((callable) => entryOf(callable, contract)),
    ...transactionsOf(contract, Trait.storesAccount),
  ];
  return [...new Set(entries)].flatMap(takeoverThrough);
});
