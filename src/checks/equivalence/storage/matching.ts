// Which variable on one side is which on the other.
import type { StorageItem, StorageLayout } from "../../../forge/storage-layout.js";
import { onBothSides, type Sides, type Version } from "../job.js";

export interface Matching {
  /** Whether a slot means the same on both sides. If not, variables are matched by name. */
  inPlace: boolean;
  /** For each side, the other side's name of a variable or immutable. */
  names: Sides<Map<string, string>>;
}

const NO_LAYOUT: StorageLayout = { storage: [], types: {} };

export const layoutOf = ({ layout }: Version): StorageLayout => layout ?? NO_LAYOUT;

/** A type without the name of the contract that declares it, and with every contract as an address. */
export function plainLabel(label: string): string {
  return label.replaceAll(/address payable|contract [\w$.]+/g, "address").replaceAll(/[\w$]+\./g, "");
}

type Layouts = Sides<StorageLayout>;

function sameType(layouts: Layouts, ids: Sides<string | undefined>, open: readonly string[]): boolean {
  const { before, after } = onBothSides((side) => layouts[side].types[ids[side] ?? ""]);
  if (!before || !after) return before === after;
  const pair = `${String(ids.before)} ${String(ids.after)}`;
  if (open.includes(pair)) return true;
  if (before.encoding !== after.encoding || before.numberOfBytes !== after.numberOfBytes) return false;
  if (before.members && after.members) {
    return staysInPlace(layouts, { before: before.members, after: after.members }, [...open, pair]);
  }
  if (before.value === undefined && before.base === undefined)
    return plainLabel(before.label) === plainLabel(after.label);
  return (["key", "value", "base"] as const).every((part) =>
    sameType(layouts, { before: before[part], after: after[part] }, [...open, pair]),
  );
}

/** Each old item is where it was, with the type that it had, under its own name or one that is new. */
function staysInPlace(
  layouts: Layouts,
  items: Sides<readonly StorageItem[]>,
  open: readonly string[],
): boolean {
  const has = (side: keyof Layouts, name: string): boolean => items[side].some(({ label }) => label === name);
  return items.before.every((old) => {
    const now = items.after.find(({ slot, offset }) => slot === old.slot && offset === old.offset);
    if (!now || !sameType(layouts, { before: old.type, after: now.type }, open)) return false;
    return now.label === old.label || (!has("after", old.label) && !has("before", now.label));
  });
}

const namesIn = (version: Version): string[] => [
  ...layoutOf(version).storage.map(({ label }) => label),
  ...version.immutables.map(({ name }) => name),
];

/** A variable that becomes immutable or constant is often spelled anew: `s_owner`, `i_owner`, `OWNER`. */
export const stem = (name: string): string =>
  name
    .replace(/^[si]_/, "")
    .replaceAll("_", "")
    .toLowerCase();

function counterparts(own: string[], others: string[]): Map<string, string> {
  const sole = (names: string[], name: string): string | undefined => {
    const exact = names.filter((each) => each === name);
    const found = exact.length > 0 ? exact : names.filter((each) => stem(each) === stem(name));
    return found.length === 1 ? found[0] : undefined;
  };
  return new Map(
    own.flatMap((name) => {
      const other = sole(others, name);
      return other !== undefined && sole(own, other) === name ? [[name, other]] : [];
    }),
  );
}

export function matchVariables(versions: Sides<Version>): Matching {
  const layouts = onBothSides((side) => layoutOf(versions[side]));
  const { before, after } = onBothSides((side) => namesIn(versions[side]));
  const wasFixed = new Set(
    [...versions.before.facts.constants, ...versions.before.immutables.map(({ name }) => name)].map(stem),
  );
  const isNewlyStored = ({ label }: StorageItem): boolean =>
    wasFixed.has(stem(label)) && !layouts.before.storage.some((old) => old.label === label);
  const items = onBothSides((side) => layouts[side].storage);
  return {
    inPlace: staysInPlace(layouts, items, []) && !items.after.some(isNewlyStored),
    names: { before: counterparts(before, after), after: counterparts(after, before) },
  };
}
