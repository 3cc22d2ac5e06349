import { usesOf } from "../../solidity/uses.js";
import { ownerOf, type Field } from "./model.js";
import { customTag } from "../../solidity/storage/tags.js";

const STANDARD_GAP = /^_{2,}gap(_|\d|$)/;
const GAP_LIKE = /gap|reserved/i;

/** Slots held back for later versions. Under any name but the usual one, the code must leave them alone. */
export function isGap({ name, type, variable }: Field): boolean {
  if (type.kind !== "array" || type.length === undefined) return false;
  if (STANDARD_GAP.test(name)) return true;
  if (!GAP_LIKE.test(name) || !variable) return false;
  return variable.form === "field"
    ? name.startsWith("_")
    : variable.visibility !== "public" && usesOf(variable).length === 0;
}

export function tagOf({ variable }: Field, name: string): string | undefined {
  return variable && customTag(variable.node, name);
}

const inPlace = (old: Field, now: Field): boolean => old.start === now.start;
const sameName = (old: Field, now: Field): boolean => old.name === now.name;

/**
 * Surest first. Names come before positions, which is what tells two swapped variables from two renamed
 * ones. Parents may each have a private variable of one name.
 */
const SAME_FIELD: ((old: Field, now: Field) => boolean)[] = [
  (old, now) => inPlace(old, now) && tagOf(now, "oz-renamed-from") === old.name,
  (old, now) => sameName(old, now) && ownerOf(old) === ownerOf(now),
  (old, now) => sameName(old, now) && inPlace(old, now),
  sameName,
  (old, now) => tagOf(now, "oz-renamed-from") === old.name,
  inPlace,
];

/** For each field that holds data, the field that it has become. One that was removed has no entry. */
export function pairFields(before: readonly Field[], after: readonly Field[]): Map<Field, Field> {
  const pairs = new Map<Field, Field>();
  const olds = before.filter((field) => !isGap(field));
  const left = after.filter((field) => !isGap(field));
  for (const isSame of SAME_FIELD) {
    for (const old of olds.filter((field) => !pairs.has(field))) {
      const index = left.findIndex((now) => isSame(old, now));
      const [now] = index < 0 ? [] : left.splice(index, 1);
      if (now) pairs.set(old, now);
    }
  }
  return pairs;
}
