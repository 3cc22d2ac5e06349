import { findAll, type Node } from "../../solidity/ast.js";
import { contractAround } from "../../solidity/declarations.js";
import { referencesOf } from "../../solidity/names.js";
import { SLOT_BYTES, wholeSlots } from "../../solidity/storage/packing.js";
import { plural } from "../../support/text.js";
import type { Damage, Level } from "./compare.js";
import { endOfField, ownerOf, type Harm, type Field } from "./model.js";
import { isGap } from "./pair-fields.js";
import { fieldTable, placeText } from "./table.js";

type Wording = Pick<Harm, "what" | "advice" | "suspects" | "cause"> & { from?: bigint };

/** A field's declaration, then those of the types and constants that it names. */
export function declarationsOf(field: Field | undefined): Node[] {
  const node = field?.variable?.node;
  if (!node) return [];
  const mentions = findAll(node.typeName, "UserDefinedTypeName", "Identifier");
  const named = mentions.flatMap(referencesOf).filter(({ kind }) => kind !== "contract");
  return [node, ...named.map((declaration) => declaration.node)];
}

function named(field: Field, { struct }: Level): string {
  return `\`${struct ? `${struct.label}.` : ""}${field.name}\``;
}

/** The head's fields up to `now`, from the last one that stayed in place or the last gap that ends as it did. */
function fieldsBefore(old: Field, now: Field, { before, after, pairs }: Level): Field[] {
  const anchor = before.slice(0, before.indexOf(old)).findLast((field) => pairs.has(field));
  const from = anchor ? after.findIndex((field) => field === pairs.get(anchor)) : 0;
  const between = after.slice(from, Math.max(from, after.indexOf(now)));
  const gapEnds = before.slice(0, before.indexOf(old)).filter(isGap).map(endOfField);
  return between.slice(
    between.findLastIndex((field) => isGap(field) && gapEnds.includes(endOfField(field))) + 1,
  );
}

/** The length that would make a gap end `excess` bytes earlier. */
function gapAdvice(gap: Field | undefined, excess: bigint): string | undefined {
  if (gap?.type.kind !== "array" || gap.type.element.bytes !== SLOT_BYTES) return undefined;
  const length = (gap.type.bytes - excess) / SLOT_BYTES;
  return length > 0n && excess % SLOT_BYTES === 0n
    ? `Give \`${gap.name}\` a length of ${length}.`
    : undefined;
}

/** Whether the field begins a slot, unlike one that fills the padding of the slot before it. */
const takesSlots = ({ start }: Field): boolean => start % SLOT_BYTES === 0n;

/** A gap that gave up more slots than the variables before it took. */
function overshrunk(gap: Field, { before }: Level, excess: bigint): string | undefined {
  const was = before.find(
    (field) => isGap(field) && ownerOf(field) === ownerOf(gap) && field.name === gap.name,
  );
  if (!was || excess >= 0n || gap.type.bytes >= was.type.bytes || gap.start < was.start) return undefined;
  const [given, taken] = [was.type.bytes - gap.type.bytes, gap.start - was.start];
  const slots = Number(taken / SLOT_BYTES);
  const need = slots === 0 ? "no slot was" : plural(slots, "slot was", "slots were");
  return `\`${gap.name}\` shrank by ${given / SLOT_BYTES} where ${need} taken`;
}

function moved({ old, now }: { old: Field; now: Field }, level: Level): Wording {
  const { before, pairs, struct } = level;
  const kept = new Map([...pairs].map(([was, is]) => [is, was]));
  const earlier = fieldsBefore(old, now, level);
  const added = now.start > old.start ? earlier.filter((field) => !kept.has(field) && !isGap(field)) : [];
  // What only fills padding moves nothing but its neighbours in that slot.
  const inserted = added.find((field) => takesSlots(field) || !takesSlots(old));
  const resized = earlier.find((field) => (kept.get(field) ?? field).type.bytes !== field.type.bytes);
  const gap = earlier.findLast(isGap);
  const overtaker = earlier.find((field) => (kept.get(field)?.start ?? 0n) > old.start);
  const move = `${named(old, level)} from ${placeText(old)} to ${placeText(now)}`;
  const byGap = overtaker ? undefined : gapAdvice(gap, now.start - old.start);
  const append = `Add new ${struct ? "members" : "variables"} after all the existing ones.`;
  const wording = (culprit: Field, verb: string, advice: string): Wording => ({
    what: `${verb} ${named(culprit, level)} moves ${move}`,
    advice: byGap ?? advice,
    suspects: [culprit, gap, now].flatMap(declarationsOf),
    cause: `${verb} ${culprit.name}`,
    from: culprit.start < old.start ? culprit.start : old.start,
  });

  const shrinkage = gap && !overtaker && overshrunk(gap, level, now.start - old.start);
  if (shrinkage) {
    const byLength = wording(gap, "the length of", "Make the gap end where it did.");
    return { ...byLength, what: `${shrinkage}, which moves ${move}` };
  }
  if (inserted) {
    const parent = ownerOf(inserted);
    const isNewParent = parent !== ownerOf(now) && !before.some((field) => ownerOf(field) === parent);
    const advice = isNewParent
      ? `\`${parent ?? ""}\` had no storage here before: keep its data in a namespace, or after all that exists.`
      : append;
    return wording(inserted, "inserting", advice);
  }
  if (resized)
    return wording(resized, "resizing", "Keep its size, and put new data in a new variable at the end.");
  if (gap && !overtaker) return wording(gap, "the length of", "Make the gap end where it did.");
  if (added[0]) return wording(added[0], "inserting", append);
  const areParentsReordered = overtaker !== undefined && ownerOf(overtaker) !== ownerOf(now);
  const restore = `Restore the order of the ${areParentsReordered ? "parents" : struct ? "members" : "variables"}.`;
  return {
    what: `the change moves ${move}`,
    advice: overtaker ? restore : "Keep the room before it, gaps included, the same size.",
    suspects: [overtaker, now].flatMap(declarationsOf),
    cause: `moving ${old.name}`,
  };
}

function removed(old: Field, level: Level): Wording {
  const { after, struct } = level;
  const siblings = after.filter((field) => ownerOf(field) === ownerOf(old));
  const successor = siblings.find(({ start }) => start >= old.start);
  const sibling = siblings[0]?.variable?.node;
  return {
    what: `${named(old, level)} is removed from ${placeText(old)}`,
    advice: "Leave it in place, under another name if you like: its data stays in that slot.",
    suspects: [successor?.variable?.node, struct?.node ?? (sibling && contractAround(sibling)?.node)],
    cause: `removing ${old.name}`,
  };
}

function retyped({ old, now }: { old: Field; now: Field }, level: Level): Wording {
  const renamed = old.name === now.name ? "" : ` ${now.name}`;
  return {
    what: `${named(old, level)} in ${placeText(old)} changes from \`${old.type.label}\` to \`${now.type.label}${renamed}\``,
    advice: "Keep the old type, and add a new variable at the end for the new one.",
    suspects: declarationsOf(now),
    cause: `retyping ${old.name}`,
  };
}

export function explainDamage(level: Level, damage: [Damage, ...Damage[]]): Harm {
  const [first, ...rest] = damage;
  const {
    from = first.old.start,
    what,
    ...wording
  } = first.kind === "removed"
    ? removed(first.old, level)
    : (first.kind === "moved" ? moved : retyped)(first, level);
  const noun = level.struct ? "member" : "variable";
  const fate = rest.every(({ kind }) => kind === "moved") ? "moved" : "affected";
  const others = rest.length === 0 ? "" : `, with ${plural(rest.length, `more ${noun}`)} ${fate}`;
  const where = level.path === "" ? "" : `in \`${level.path}\`, `;
  return {
    ...wording,
    what: where + what + others,
    origin: first.kind === "removed" ? first.old.variable?.node : undefined,
    table: fieldTable(level, from, new Map(damage.map(({ old, kind }) => [old, kind]))),
    victims: damage.map(({ kind, old }) => `${kind} ${old.name}`),
  };
}

export function explainGap(level: Level, old: Field): Harm {
  const now = level.after.findLast((field) => isGap(field) && ownerOf(field) === ownerOf(old));
  const last = level.after.at(-1);
  const end = now ? endOfField(now) : last && wholeSlots(endOfField(last));
  const excess = (end ?? 0n) - endOfField(old);
  const shift = plural(Number((excess < 0n ? -excess : excess) / SLOT_BYTES), "slot");
  const inserted = level.after.find(({ start }) => start === old.start);
  return {
    what: now
      ? `${named(old, level)} ends ${shift} ${excess < 0n ? "earlier" : "later"} than it did`
      : `${named(old, level)} is removed`,
    advice: gapAdvice(now, excess) ?? "Make the storage end where it did.",
    table: fieldTable(level, old.start),
    suspects: [inserted, now].flatMap(declarationsOf),
    cause: `gap ${ownerOf(old) ?? ""}`,
    victims: [`${excess}`],
    harmsDerivedOnly: true,
  };
}
