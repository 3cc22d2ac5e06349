import { wholeSlots } from "../../solidity/storage/packing.js";
import { endOfField, type Field, type StoredStruct, type StoredType } from "./model.js";
import { isGap, pairFields, tagOf } from "./pair-fields.js";

type StoredEnum = Extract<StoredType, { kind: "enum" }>;
type StoredArray = Extract<StoredType, { kind: "array" }>;

/** One list of fields on both sides: a contract's variables, or a struct's members. */
export interface Level {
  /** The struct on the head; undefined for a contract's own variables. */
  struct: StoredStruct | undefined;
  /** How the code reaches the struct, such as `users[…]`. */
  path: string;
  before: readonly Field[];
  after: readonly Field[];
  pairs: ReadonlyMap<Field, Field>;
}

export type Damage = { kind: "removed"; old: Field } | { kind: "moved" | "retyped"; old: Field; now: Field };

/** One cause of harm to stored data. */
export type Hazard =
  /** Neighbouring fields, in their old order. */
  | { kind: "fields"; level: Level; damage: [Damage, ...Damage[]] }
  /** A gap that no longer ends where it did, with no data after it in this contract. */
  | { kind: "gap"; level: Level; old: Field }
  /** An array's elements have another size, so all but the first move. */
  | { kind: "stride"; path: string; field: Field; old: StoredType; now: StoredType }
  | { kind: "enum"; path: string; field: Field; old: StoredEnum; now: StoredEnum; index: number };

/** The first value whose meaning changes. A member with a name that is new to the enum is a rename. */
function firstShiftedMember(old: string[], now: string[]): number {
  return old.findIndex((name, index) => {
    const member = now[index];
    return member !== name && (member === undefined || old.includes(member) || now.includes(name));
  });
}

/** A tag that was already on the base speaks of an earlier change. */
function isDeclaredRetype(old: Field, now: Field): boolean {
  const tag = tagOf(now, "oz-retyped-from");
  return tag !== undefined && tag !== tagOf(old, "oz-retyped-from") && old.type.bytes === now.type.bytes;
}

class Comparison {
  readonly hazards: Hazard[] = [];
  private readonly compared = new Map<StoredType, Set<StoredType>>();

  fields(before: readonly Field[], after: readonly Field[], path: string, struct?: StoredStruct): void {
    const level: Level = { struct, path, before, after, pairs: pairFields(before, after) };
    let run: [Damage, ...Damage[]] | undefined;
    for (const old of before.filter((field) => !isGap(field))) {
      const damage = this.damageTo(old, level);
      if (!damage) run = undefined;
      else if (run) run.push(damage);
      else this.hazards.push({ kind: "fields", level, damage: (run = [damage]) });
    }
    const last = before.at(-1);
    const endsAlike = (field: Field): boolean =>
      last !== undefined && wholeSlots(endOfField(field)) === endOfField(last);
    if (!run && last && isGap(last) && !after.some(endsAlike))
      this.hazards.push({ kind: "gap", level, old: last });
  }

  private damageTo(old: Field, { pairs, path }: Level): Damage | undefined {
    const now = pairs.get(old);
    if (!now) return { kind: "removed", old };
    const fits =
      isDeclaredRetype(old, now) ||
      this.types(old.type, now.type, path === "" ? now.name : `${path}.${now.name}`, now);
    if (old.start !== now.start) return { kind: "moved", old, now };
    return fits ? undefined : { kind: "retyped", old, now };
  }

  /** False when the two are read differently. Harm inside a struct, array or enum is a hazard of its own. */
  private types(old: StoredType, now: StoredType, path: string, field: Field): boolean {
    if (old.kind === "value" && now.kind === "value")
      return old.reading === now.reading && old.bytes === now.bytes;
    if (old.kind === "mapping" && now.kind === "mapping") {
      return (
        this.types(old.key, now.key, path, field) && this.types(old.value, now.value, `${path}[…]`, field)
      );
    }
    if (old.kind === "array" && now.kind === "array") return this.arrays(old, now, path, field);
    if (old.kind === "struct" && now.kind === "struct") {
      if (this.isNew(old, now)) this.fields(old.fields, now.fields, path, now);
      return true;
    }
    if (old.kind !== "enum" || now.kind !== "enum") return false;
    const index = firstShiftedMember(old.members, now.members);
    if (index >= 0) this.hazards.push({ kind: "enum", path, field, old, now, index });
    return true;
  }

  private arrays(old: StoredArray, now: StoredArray, path: string, field: Field): boolean {
    const keepsEveryIndex =
      old.length === undefined || now.length === undefined
        ? old.length === now.length
        : old.length <= now.length;
    const known = this.hazards.length;
    if (!keepsEveryIndex || !this.types(old.element, now.element, `${path}[…]`, field)) return false;
    if (old.element.bytes !== now.element.bytes && old.length !== 1n && this.hazards.length === known) {
      this.hazards.push({ kind: "stride", path, field, old: old.element, now: now.element });
    }
    return true;
  }

  private isNew(old: StoredType, now: StoredType): boolean {
    const partners = this.compared.get(old) ?? new Set();
    this.compared.set(old, partners);
    if (partners.has(now)) return false;
    partners.add(now);
    return true;
  }
}

/** What would go wrong if code with the fields `after` ran on storage written with the fields `before`. */
export function hazardsBetween(
  before: readonly Field[],
  after: readonly Field[],
  struct?: StoredStruct,
): Hazard[] {
  const comparison = new Comparison();
  comparison.fields(before, after, "", struct);
  return comparison.hazards;
}
