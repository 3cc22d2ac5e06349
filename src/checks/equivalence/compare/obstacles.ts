import { wordsOf } from "../../../symbolic/terms/bytes.js";
import { isStream } from "../../../symbolic/evm/data.js";
import { DERIVED, UNIMPLEMENTED, onBothSides } from "../job.js";
import { ONE_SIDED } from "../storage/shared-state.js";
import type { Case } from "./case.js";
import { sameCall } from "./differences.js";
import { symbolsIn } from "./example.js";
import type { Finished } from "./pairs.js";

export function reachesUnimplemented({ kind, data }: Finished): boolean {
  if (kind !== "revert" || isStream(data) || data.length !== 32) return false;
  return wordsOf(data).every(({ min, max }) => min === UNIMPLEMENTED && max === UNIMPLEMENTED);
}

function unlistedLayoutChange({ shared, difference, conditions }: Case): string | undefined {
  const { before, after } = shared.versions;
  const names = [...before.facts.unlistedLayout.keys(), ...after.facts.unlistedLayout.keys()];
  const changed = names.find(
    (name) => before.facts.unlistedLayout.get(name) !== after.facts.unlistedLayout.get(name),
  );
  if (changed === undefined) return undefined;
  const slots = symbolsIn(conditions).flatMap(({ name, args }) =>
    /(storage|transient)$/.test(name) ? [{ name, args }] : [],
  );
  if (difference.kind === "stored")
    slots.push({ name: difference.space, args: [difference.parts.after.slot] });
  const isUnlisted = slots.some(
    ({ name, args: [slot] }) => name.endsWith("transient") || (slot && !shared.fields.after.at(slot)),
  );
  return isUnlisted
    ? `the layout of ${changed} changed, in storage that the compiler does not list`
    : undefined;
}

/** A derived contract's function is no outgoing call: to use it less often, or at another moment, may change nothing. */
function usesDerivedDifferently({ endings, difference, model }: Case): boolean {
  const calls = onBothSides((side) => endings[side].state.outgoing);
  const isToDerived = (index: number): boolean =>
    [calls.before[index], calls.after[index]].some(
      (call) => call?.to.min === DERIVED && call.to.max === DERIVED,
    );
  if ("call" in difference && difference.call !== undefined && isToDerived(difference.call)) return true;
  const longest = calls.before.length > calls.after.length ? calls.before : calls.after;
  const parting = longest.findIndex((_, index) => {
    const [a, b] = [calls.before[index], calls.after[index]];
    return a && b ? !model.satisfies([sameCall(a, b)]) : endings[a ? "after" : "before"].kind === "success";
  });
  return parting >= 0 && isToDerived(parting);
}

/** Why a difference between the sides may be none between the programs. */
export function obstacleTo(found: Case): string | undefined {
  const { difference, conditions, shared } = found;
  if (difference.kind === "doubt") return difference.reason;
  if (!shared.versions.before.layout || !shared.versions.after.layout)
    return "the compiler gave no storage layout";
  if (usesDerivedDifferently(found))
    return "it makes other use of a function that is left to derived contracts to implement";
  const lone = symbolsIn(conditions).find(({ name }) => name.startsWith(ONE_SIDED));
  const name = /^[\w$]+/.exec(lone?.name.slice(ONE_SIDED.length) ?? "")?.[0];
  if (name !== undefined)
    return `it depends on \`${name}\`, which the two versions declare or set differently`;
  return unlistedLayoutChange(found);
}
