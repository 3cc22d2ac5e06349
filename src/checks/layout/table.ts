import { SLOT_BYTES } from "../../solidity/storage/packing.js";
import type { Field } from "./model.js";

const MAX_ROWS = 12;
const MAX_CELL = 56;
const LARGEST_DECIMAL = 1n << 32n;

export function slotText(slot: bigint): string {
  const hex = slot.toString(16).padStart(64, "0");
  return slot < LARGEST_DECIMAL ? `${slot}` : `0x${hex.slice(0, 6)}…${hex.slice(-6)}`;
}

/** "slot 3", or "slot 3, byte 20" for a field that is packed behind another. */
export function placeText({ start }: Field): string {
  const offset = start % SLOT_BYTES;
  return `slot ${slotText(start / SLOT_BYTES)}${offset === 0n ? "" : `, byte ${offset}`}`;
}

/** Aligned columns. From `rows`, it shows a few that start just before the row `first`. */
export function beforeAndAfter(heading: string, rows: string[][], first: number): string {
  const from = Math.max(0, first - 1);
  const shown = rows.slice(from, from + MAX_ROWS);
  const more = (isCut: boolean): string[][] => (isCut ? [["…"]] : []);
  const all = [
    [heading, "before", "after"],
    ...more(from > 0),
    ...shown,
    ...more(from + MAX_ROWS < rows.length),
  ];
  const width = (column: number): number => Math.max(...all.map((row) => row[column]?.length ?? 0));
  return all
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(width(column)))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

function declaration(field: Field | undefined): string {
  if (!field) return "–";
  const room = Math.max(12, MAX_CELL - field.name.length);
  const { label } = field.type;
  return `${label.length > room ? `${label.slice(0, room - 1)}…` : label} ${field.name}`;
}

/** What lies at each position on both sides, from `from` on. `remarks` are about fields of `before`. */
export function fieldTable(
  { before, after }: { before: readonly Field[]; after: readonly Field[] },
  from: bigint,
  remarks: ReadonlyMap<Field, string> = new Map(),
): string {
  const starts = [...new Set([...before, ...after].map(({ start }) => start))].sort((a, b) =>
    a < b ? -1 : 1,
  );
  const rows = starts.map((at) => {
    const [old, now] = [before, after].map((fields) => fields.find(({ start }) => start === at));
    const offset = at % SLOT_BYTES;
    const place = slotText(at / SLOT_BYTES) + (offset === 0n ? "" : ` (byte ${offset})`);
    return [place, declaration(old), declaration(now), (old && remarks.get(old)) ?? ""];
  });
  return beforeAndAfter(
    "slot",
    rows,
    starts.findIndex((start) => start >= from),
  );
}
