import { readStorageLayout, type StorageItem, type StorageLayout } from "../../../forge/storage-layout.js";
import { relativePath } from "../../../support/paths.js";
import type { Entry } from "../../test-reach.js";
import type { EvidenceSession } from "../session.js";

/** A value that fits in one slot. */
interface Field {
  name: string;
  type: string;
  offset: number;
}

function short(value: bigint, digits: number): string {
  const hex = value.toString(16).padStart(digits, "0");
  return hex.length > 12 ? `0x${hex.slice(0, 6)}…${hex.slice(-4)}` : `0x${hex}`;
}

function written(value: bigint, label: string): string {
  if (label === "bool") return String(value !== 0n);
  if (/^(uint|enum )/.test(label)) return String(value);
  if (label.startsWith("int")) return String(BigInt.asIntN(Number(label.slice(3)), value));
  return short(value, /^(address|contract )/.test(label) ? 40 : 1);
}

/** The fields that lie `slot` slots into a run of items. */
function fieldsAt(
  layout: StorageLayout,
  items: readonly StorageItem[],
  slot: bigint,
  prefix: string,
): Field[] {
  return items.flatMap(({ label, type, offset, slot: first }) => {
    const { numberOfBytes = "32", members } = layout.types[type] ?? {};
    const inside = slot - BigInt(first);
    if (inside < 0n || inside * 32n >= BigInt(numberOfBytes)) return [];
    return members
      ? fieldsAt(layout, members, inside, `${prefix}${label}.`)
      : [{ name: prefix + label, type, offset }];
  });
}

/** `route` is a root slot, then a key and an offset for each mapping. */
function fieldsAlong(layout: StorageLayout, [root = 0n, ...route]: bigint[]): Field[] {
  let fields = fieldsAt(layout, layout.storage, root, "");
  for (let step = 0; step < route.length; step += 2) {
    const [mapping] = fields;
    const { key = "", value } = layout.types[mapping?.type ?? ""] ?? {};
    if (!mapping || value === undefined) return [];
    const label = `${mapping.name}[${written(route[step] ?? 0n, layout.types[key]?.label ?? "")}]`;
    fields = fieldsAt(layout, [{ label, slot: "0", offset: 0, type: value }], route[step + 1] ?? 0n, "");
  }
  return fields;
}

function describeSlot(layout: StorageLayout, route: bigint[], before: bigint, after: bigint): string[] {
  return fieldsAlong(layout, route).flatMap(({ name, type, offset }) => {
    const { label = "", numberOfBytes = "32", encoding } = layout.types[type] ?? {};
    const bits = Math.min(256, Number(numberOfBytes) * 8);
    const [was, is] = [before, after].map((word) => BigInt.asUintN(bits, word >> BigInt(offset * 8)));
    if (was === is || was === undefined || is === undefined) return [];
    if (encoding === "dynamic_array") return `${name}.length: ${was} → ${is}`;
    return `${name}: ${written(was, label)} → ${written(is, label)}`;
  });
}

/** Puts names to the probe's writes, each of which is an account, a slot, two values and the route to the slot. */
export function describeWrites(
  { context, head }: EvidenceSession,
  { contract }: Entry,
  { address, writes }: { address: bigint; writes: bigint[][] },
): string[] {
  const target = `${relativePath(context.project, contract.file.path)}:${contract.name}`;
  const compiled = head.build.contracts.find(({ id }) => id === target);
  const layout = (compiled && readStorageLayout(compiled)) ?? { storage: [], types: {} };

  const net = new Map<string, bigint[]>();
  for (const write of writes) {
    const key = write.slice(0, 2).join();
    net.set(key, write.with(2, (net.get(key) ?? write)[2] ?? 0n));
  }
  return [...net.values()].flatMap(([account = 0n, slot = 0n, before = 0n, after = 0n, ...route]) => {
    if (before === after) return [];
    const named = account === address ? describeSlot(layout, route, before, after) : [];
    const owner = account === address ? "" : ` of ${short(account, 40)}`;
    return named.length > 0
      ? named
      : `slot ${short(slot, 1)}${owner}: ${short(before, 1)} → ${short(after, 1)}`;
  });
}
