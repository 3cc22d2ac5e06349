import { transactionsOf, type Entry } from "../flow/entries.js";
import { explore, type Exploration } from "../flow/explore.js";
import { mayBe, storedIn } from "../flow/inspect.js";
import { overlaps } from "../flow/places.js";
import {
  conditionsBefore,
  stepsLeadingTo,
  stepsOf,
  type CallStep,
  type Flow,
  type Step,
} from "../flow/steps.js";
import { Source, comesFrom, isEnvironment, isOperation, numberIn } from "../flow/values.js";
import { exploreAsOutsider, exploreAsRelayer } from "../guards/access.js";
import { isLockWrite, locksIn } from "../guards/locks.js";
import { afterWrites, isSingle, writesIn, type Write } from "../guards/state.js";

import { memoize } from "../memo.js";
import { Trait, traitsOf } from "../traits.js";
import { implementationsOf, isAtMostStipend, isPrecompile } from "./callee.js";
import { exploreSuccess } from "./failure.js";

/** A call during which the callee can come back in and find storage that is yet to be brought up to date. */
export interface Reentry {
  entry: Entry;
  call: CallStep;
  /** The write that comes too late. */
  write: Write;
  /** The way back in: `entry` itself, or another function that its lock does not cover. */
  through: Entry;
}

function handsOverControl(call: CallStep): boolean {
  const { method, target, gas } = call;
  if (
    method !== "call" ||
    isEnvironment(target, "this") ||
    isPrecompile(call) ||
    isAtMostStipend(numberIn(gas))
  )
    return false;
  const isInert = implementationsOf(call)?.every(
    ({ callable, contract }) => !(traitsOf(callable, contract) & Trait.calls),
  );
  const isJustCreated =
    (target.kind === "returned" || target.kind === "outcome") && target.call.method === "create";
  return !isJustCreated && !isInert;
}

/** The writes after a call to storage that was relied on before it. */
function lateWrites(flow: Flow, call: CallStep): Write[] {
  const before = stepsLeadingTo(call);
  const later = writesIn(flow).filter((write) => write.index > call.index && !isLockWrite(flow, write));
  if (later.length === 0) return [];
  const success = exploreSuccess(flow, call);
  const conditions = conditionsBefore(call).map(({ condition }) => condition);
  const relied = storedIn(...conditions, ...call.arguments, ...(call.ether ? [call.ether] : []));
  return later.filter((write) => {
    const isEarlier = (step: Step | undefined): boolean => step !== undefined && before.has(step);
    const isSettled = writesIn(flow).some(
      (first) => isEarlier(first) && first.place.cell === write.place.cell,
    );
    if (isSettled || !success.completes(write)) return false;
    const reads = [...relied, ...storedIn(write.value)];
    return reads.some(
      ({ at, place }) => isEarlier(at) && overlaps(place, write.place) && !isRechecked(write, call),
    );
  });
}

/** A function that tests the storage again after the call sees what a nested call has done. */
function isRechecked(write: Write, call: CallStep): boolean {
  if (
    storedIn(write.value).some(({ at, place }) => at && at.index < call.index && overlaps(place, write.place))
  )
    return false;
  const conditions = conditionsBefore(write).flatMap((step) =>
    step.index > call.index && step.frame === call.frame ? step.condition : [],
  );
  return storedIn(...conditions).some(
    ({ at, place }) => at && at.index > call.index && place.cell === write.place.cell,
  );
}

/** What the callee can do: as the caller it keeps the caller's roles, though not those of a sole owner. */
function exploreAsCallee(entry: Entry, call: CallStep): Exploration {
  return mayBe(call.target, "msg.sender")
    ? exploreAsOutsider(entry, { isMember: true })
    : exploreAsRelayer(entry);
}

function isEnterable(target: Entry, step: Step, from: Entry, call: CallStep): boolean {
  const held = locksIn(from.flow).filter(
    ({ taken, until }) => taken.index < call.index && call.index < until,
  );
  if (held.some(({ place }) => locksIn(target.flow).some((lock) => lock.place.cell === place.cell)))
    return false;
  const before = stepsLeadingTo(call);
  const done = writesIn(from.flow).filter(
    (write) => before.has(write) && (target === from || isSingle(write.place)),
  );
  return (
    explore(target.flow, afterWrites(target.flow, done)).completes(step) &&
    exploreAsCallee(target, call).completes(step)
  );
}

function otherWayIn(entry: Entry, call: CallStep, late: Write): Entry | undefined {
  return transactionsOf(entry.contract).find(
    (other) =>
      other !== entry &&
      writesIn(other.flow).some((write) => {
        if (!overlaps(write.place, late.place)) return false;
        const conditions = conditionsBefore(write).map(({ condition }) => condition);
        const spends =
          isOperation(write.value, "-") ||
          storedIn(...conditions).some(({ place }) => overlaps(place, late.place));
        return spends && isEnterable(other, write, entry, call);
      }),
  );
}

export const reentriesIn = memoize((entry: Entry): Reentry[] => {
  const { flow } = entry;
  const mayBeLocked = flow.steps.some(
    (step) => step.kind === "opaque" && step.node.type === "ModifierInvocation",
  );
  return stepsOf(flow, "call").flatMap((call) => {
    const writes = !mayBeLocked && handsOverControl(call) ? lateWrites(flow, call) : [];
    const [first] = writes;
    if (!first) return [];
    if (isEnterable(entry, call, entry, call)) return { entry, call, write: first, through: entry };
    if (!comesFrom(call.target, Source.input | Source.sender)) return [];
    for (const write of writes.filter(({ place }) => !isSingle(place))) {
      const through = otherWayIn(entry, call, write);
      if (through) return { entry, call, write, through };
    }
    return [];
  });
});
