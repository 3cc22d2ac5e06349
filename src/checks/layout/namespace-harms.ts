import type { Contract } from "../../solidity/declarations.js";
import { stateVariablesOf } from "../../solidity/inheritance.js";
import { usesOf } from "../../solidity/uses.js";
import { hazardsBetween } from "./compare.js";
import { explain } from "./explain.js";
import type { Harm, Namespace } from "./model.js";
import { erc7201, slotValue } from "../../solidity/storage/slot-values.js";
import { beforeAndAfter, slotText } from "./table.js";

const sameId = (old: Namespace, now: Namespace): boolean => old.id !== undefined && old.id === now.id;
const sameSlot = (old: Namespace, now: Namespace): boolean => old.slot !== undefined && old.slot === now.slot;
const sameStruct = (old: Namespace, now: Namespace): boolean => old.struct.label === now.struct.label;

/** Surest first. Many libraries call their struct `Layout`, so that name alone comes last. */
const SAME_NAMESPACE: ((old: Namespace, now: Namespace) => boolean)[] = [
  (old, now) => sameSlot(old, now) && sameStruct(old, now),
  (old, now) => sameId(old, now) && sameSlot(old, now),
  sameId,
  sameSlot,
  (old, now) => sameStruct(old, now) && old.struct.fields[0]?.name === now.struct.fields[0]?.name,
  (old, now) => sameStruct(old, now) && old.isInherited && now.isInherited,
];

function pairNamespaces(
  before: readonly Namespace[],
  after: readonly Namespace[],
): Map<Namespace, Namespace> {
  const pairs = new Map<Namespace, Namespace>();
  for (const isSame of SAME_NAMESPACE) {
    for (const old of before.filter((each) => !pairs.has(each))) {
      const now = after.find((each) => ![...pairs.values()].includes(each) && isSame(old, each));
      if (now) pairs.set(old, now);
    }
  }
  return pairs;
}

function slotOfId({ id }: Namespace): bigint | undefined {
  return id?.startsWith("erc7201:") ? erc7201(id.slice("erc7201:".length)) : undefined;
}

function titleOf({ id, struct }: Namespace): string {
  return id === undefined ? `the storage of \`${struct.label}\`` : `the namespace \`${id}\``;
}

function harm(old: Namespace, now: Namespace | undefined, what: string, advice: string): Harm {
  const slotOf = (each: Namespace | undefined): string =>
    each?.slot === undefined ? "–" : slotText(each.slot);
  const rows = [
    ["id", old.id ?? "–", now?.id ?? "–"],
    ["slot", slotOf(old), slotOf(now)],
  ];
  return {
    what: `${titleOf(old)} ${what}`,
    advice,
    table: beforeAndAfter("", rows, 0),
    suspects: now ? [...now.slotNodes, now.struct.node] : [],
    origin: now ? undefined : old.struct.node,
    cause: `namespace ${old.id ?? old.struct.label}`,
    victims: [now?.id ?? "", `${now?.slot ?? ""}`],
  };
}

function relocation(old: Namespace, now: Namespace): Harm | undefined {
  const advice = "Keep the old id and slot: the data stays where they point.";
  if (old.slot !== undefined && now.slot !== undefined && old.slot !== now.slot) {
    return harm(old, now, `moves from slot ${slotText(old.slot)} to slot ${slotText(now.slot)}`, advice);
  }
  if (old.id === undefined || now.id === undefined || old.id === now.id) return undefined;
  if (!sameSlot(old, now)) return harm(old, now, `becomes \`${now.id}\``, advice);
  const correctsTheId = slotOfId(now) === now.slot;
  return correctsTheId
    ? undefined
    : harm(old, now, `becomes \`${now.id}\`, which names a slot that the code does not use`, advice);
}

/** A struct of one member is sometimes replaced by a constant for the same slot. */
function stillUses(contract: Contract, slot: bigint | undefined): boolean {
  return stateVariablesOf(contract).some(
    (variable) =>
      slot !== undefined &&
      variable.mutability === "constant" &&
      variable.initialValue !== undefined &&
      slotValue(variable.initialValue).slot === slot &&
      usesOf(variable).length > 0,
  );
}

export function namespaceHarms(
  before: readonly Namespace[],
  after: readonly Namespace[],
  contract: Contract,
): Harm[] {
  const pairs = pairNamespaces(before, after);
  return before.flatMap((old) => {
    const now = pairs.get(old);
    if (!now) {
      if (old.id === undefined || !old.isInherited || stillUses(contract, old.slot)) return [];
      return harm(
        old,
        now,
        "is removed",
        "Keep its struct, so that no later version reuses the data by accident.",
      );
    }
    const inside = hazardsBetween(old.struct.fields, now.struct.fields, now.struct)
      .filter(({ kind }) => kind !== "gap")
      .map(explain)
      .map((each) => ({ ...each, what: `in ${titleOf(now)}, ${each.what}` }));
    return [relocation(old, now) ?? [], inside].flat();
  });
}
