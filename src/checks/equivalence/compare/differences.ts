// The ways in which two finished paths can differ, each with the condition under which they do.
import { TARGET } from "../../../symbolic/deployment.js";
import { isStream, partOf, sizeOf, type Data } from "../../../symbolic/evm/data.js";
import { creates } from "../../../symbolic/evm/outside.js";
import type { Path } from "../../../symbolic/evm/path.js";
import type { OutgoingCall } from "../../../symbolic/evm/state.js";
import { accountAt, type Log, type World } from "../../../symbolic/evm/world.js";
import { bytesEqual, bytesOfHex, type Bytes } from "../../../symbolic/terms/bytes.js";
import { differs, eq, isZero, truthy } from "../../../symbolic/terms/compare.js";
import { all, and } from "../../../symbolic/terms/logic.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import { slice } from "../../../symbolic/terms/slice.js";
import { ONE, ZERO, constant } from "../../../symbolic/terms/term.js";
import { MAX_WORD, lowBits } from "../../../symbolic/terms/word.js";
import { onBothSides, type SideName, type Sides, type Version } from "../job.js";
import type { Space } from "../replay/scenario.js";
import { variableOf, type Field } from "../../../slots/fields.js";
import type { SharedState } from "../storage/shared-state.js";
import { gasGiven } from "./allowance.js";
import { splitLogs, type Note } from "./notes.js";
import { logsBefore, type Finished } from "./pairs.js";

export type Part = Pick<Field, "slot" | "low" | "width">;

export type Difference = { condition: Term } & (
  | { kind: "outcome" | "returned" | "logged" | "called" }
  /** What the caller of an internal function finds. */
  | { kind: "noted"; note: Note["kind"] }
  /** The gas that a call is given, or how many logs come before it. */
  | { kind: "allowed" | "ordered"; call: number }
  /** Its init code. `child` is set where that is all, and it is the code of that contract on both sides. */
  | { kind: "created"; call: number; child?: string }
  /** At the end, or with `call` as that call's callee finds it. */
  | { kind: "stored"; space: Space; parts: Sides<Part>; values: Sides<Term>; call?: number }
  /** What cannot be compared, so that where the condition can hold the answer is `unknown`. */
  | { kind: "doubt"; reason: string }
);

export function sameData(a: Data, b: Data): Term {
  if (isStream(a) && isStream(b))
    return a.source === b.source ? eq(a.size, b.size) : and(isZero(a.size), isZero(b.size));
  const { length } = isStream(a) ? partOf(b, 0, Number(sizeOf(b).min)) : a;
  return and(eq(sizeOf(a), sizeOf(b)), bytesEqual(partOf(a, 0, length), partOf(b, 0, length)));
}

export function sameLog(a: Log, b: Log): Term {
  if (a.address !== b.address || a.topics.length !== b.topics.length) return ZERO;
  return all([...a.topics.map((topic, index) => eq(topic, at(b.topics, index))), bytesEqual(a.data, b.data)]);
}

export function sameCall(a: OutgoingCall, b: OutgoingCall): Term {
  if (a.kind !== b.kind) return ZERO;
  return all([
    eq(a.to, b.to),
    eq(a.value, b.value),
    eq(a.salt ?? ZERO, b.salt ?? ZERO),
    bytesEqual(a.data, b.data),
  ]);
}

function sameList<T>({ before, after }: Sides<readonly T[]>, same: (a: T, b: T) => Term): Term {
  return before.length === after.length
    ? all(before.map((item, index) => same(item, at(after, index))))
    : ZERO;
}

export const sameCalls = (calls: Sides<readonly OutgoingCall[]>): Term => sameList(calls, sameCall);

function storageDifferences(
  shared: SharedState,
  worlds: Sides<World>,
  path: Path,
  call?: number,
): Difference[] {
  return (["storage", "transient"] as const).flatMap((space) => {
    const stores = onBothSides((side) => accountAt(worlds[side], TARGET)[space]);
    const read = (side: SideName, { slot, low, width }: Part): Term =>
      slice(stores[side].read(slot, path), low, width);
    const compare = (parts: Sides<Part>): Difference => {
      const values = onBothSides((side) => read(side, parts[side]));
      return { kind: "stored", space, parts, values, call, condition: differs(values.before, values.after) };
    };
    const doubt = (reason: string, condition: Term): Difference => ({ kind: "doubt", reason, condition });

    const inSlot = (side: SideName, slot: Term): Difference[] => {
      const fields = space === "storage" ? shared.fields[side].at(slot) : undefined;
      const whole = { slot, low: 0, width: 256 };
      const wholeSlot = (): Difference => compare({ before: whole, after: whole });
      if (!fields) return [wholeSlot()];
      const compared = fields.filter((field) => !shared.isDeploying || !shared.becomesFixed(side, field));
      const byField = compared.map((field) => {
        const other = shared.counterpart(side, field);
        if (other)
          return compare(
            side === "before" ? { before: field, after: other } : { before: other, after: field },
          );
        const changes = differs(read(side, field), slice(stores[side].initial(slot), field.low, field.width));
        return doubt(
          `the storage layout changed, and it writes \`${variableOf(field)}\`, which the other version lacks or declares differently`,
          changes,
        );
      });
      const spare = fields.reduce(
        (bits, { low, width }) => bits & ~(lowBits(width) << BigInt(low)),
        MAX_WORD,
      );
      const spareOn = (each: SideName): Term => and(stores[each].read(slot, path), constant(spare));
      if (!shared.matching.inPlace)
        return [...byField, doubt("it writes between the variables of a slot", truthy(spareOn(side)))];
      return [...byField, { ...wholeSlot(), condition: differs(spareOn("before"), spareOn("after")) }];
    };
    return (["before", "after"] as const).flatMap((side) =>
      stores[side].writtenSlots().flatMap((slot) => inSlot(side, slot)),
    );
  });
}

/** The contract of the project that some init code deploys, and the arguments that it is given. */
export function childIn({ children }: Version, data: Bytes): { id: string; arguments: Bytes } | undefined {
  const found = [...children].find(([, code]) =>
    bytesOfHex(code).every((byte, index) => data[index] === byte),
  );
  return found && { id: found[0], arguments: data.slice(found[1].length / 2) };
}

/** With `create2`, other code is also another address, however it behaves. */
function creationDifferences(shared: SharedState, pair: Sides<OutgoingCall>, call: number): Difference[] {
  const condition = isZero(bytesEqual(pair.before.data, pair.after.data));
  const { before, after } = onBothSides((side) => childIn(shared.versions[side], pair[side].data));
  if (pair.after.kind !== "create" || !before || !after || before.id !== after.id)
    return [{ kind: "created", call, condition }];
  const sameArguments = bytesEqual(before.arguments, after.arguments);
  return [
    { kind: "created", call, condition: isZero(sameArguments) },
    { kind: "created", call, condition: and(sameArguments, condition), child: after.id },
  ];
}

function callDifferences(
  shared: SharedState,
  calls: Sides<readonly OutgoingCall[]>,
  path: Path,
): Difference[] {
  const withoutInitCode = (call: OutgoingCall): OutgoingCall =>
    creates(call) ? { ...call, data: [] } : call;
  const alike = sameList(calls, (a, b) => sameCall(withoutInitCode(a), withoutInitCode(b)));
  if (alike === ZERO) return [{ kind: "called", condition: ONE }];
  const each = calls.before.flatMap((first, call): Difference[] => {
    const pair = { before: first, after: at(calls.after, call) };
    if (!first.runsCode) return [];
    const isMoved = logsBefore.get(pair.before) !== logsBefore.get(pair.after);
    const seen = storageDifferences(
      shared,
      { before: pair.before.world, after: pair.after.world },
      path,
      call,
    );
    const order: Difference = { kind: "ordered", call, condition: isMoved ? ONE : ZERO };
    if (creates(first)) return [...creationDifferences(shared, pair, call), ...seen, order];
    // Nothing can read the storage of a contract that has no code yet.
    const visible = shared.isDeploying && first.kind !== "delegatecall" ? [] : seen;
    const limits = onBothSides((side) => gasGiven(pair[side]));
    return [...visible, { kind: "allowed", call, condition: differs(limits.before, limits.after) }, order];
  });
  return [{ kind: "called", condition: isZero(alike) }, ...each];
}

/** A constructor returns the contract's code, whose functions are compared one by one. */
function returnsOwnCode({ isDeploying, versions }: SharedState, endings: Sides<Finished>): boolean {
  const isOwn = (side: SideName): boolean =>
    sizeOf(endings[side].data) === constant(versions[side].code.length / 2);
  return isDeploying && isOwn("before") && isOwn("after");
}

/** `after` was explored under the conditions of `before`. What a revert undoes is not compared. */
export function differencesBetween(shared: SharedState, endings: Sides<Finished>): Difference[] {
  const { before, after } = endings;
  if (before.kind !== after.kind) return [{ kind: "outcome", condition: ONE }];
  if (before.kind === "revert") return [];
  const { path } = after.state;
  const logs = onBothSides((side) => splitLogs(shared.versions[side], endings[side].state.logs));
  const noted = (note: Note["kind"]): Difference => {
    const lists = onBothSides((side) =>
      logs[side].notes.flatMap(({ kind, log }) => (kind === note ? [log] : [])),
    );
    return { kind: "noted", note, condition: isZero(sameList(lists, sameLog)) };
  };
  const found: Difference[] = [
    noted("returned"),
    {
      kind: "returned",
      condition: returnsOwnCode(shared, endings) ? ZERO : isZero(sameData(before.data, after.data)),
    },
    ...storageDifferences(shared, { before: before.state.world, after: after.state.world }, path),
    {
      kind: "logged",
      condition: isZero(sameList({ before: logs.before.own, after: logs.after.own }, sameLog)),
    },
    ...callDifferences(shared, { before: before.state.outgoing, after: after.state.outgoing }, path),
    ...(["leaves", "breaksZeroSlot", "breaksFreePointer", "overwrites", "points"] as const).map(noted),
  ];
  const isExcusable = (each: Difference): boolean => each.kind === "created" && each.child !== undefined;
  return found.filter(
    (difference, index) =>
      path.known(difference.condition) !== false &&
      !found.slice(0, index).some((each) => each.condition === difference.condition && !isExcusable(each)),
  );
}
