import { formatDelta, formatNumber, formatPercent } from "../numbers.js";
import type { GasReport, Report } from "../schema.js";
import { clip, prose } from "./escape.js";
import type { Column } from "./layout.js";

export interface Pair {
  base: number | null;
  head: number | null;
}

export function figureColumns(subject: string, cost: GasReport["cost"]): Column[] {
  return [
    { title: subject },
    { title: "Before", numeric: true },
    { title: "After", numeric: true },
    { title: "Change", numeric: true },
    { title: `Cost (${prose(clip(cost?.unit ?? "", 20))})`, numeric: true },
    { title: "Note" },
  ];
}

export function figure(value: number | null | undefined): string {
  return value === null || value === undefined ? "–" : formatNumber(value);
}

export function formatChange(base: number, head: number): string {
  return `${formatDelta(head - base)} (${formatPercent(base, head).replace("<", "&lt;")})`;
}

const COST = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3, signDisplay: "exceptZero" });

/** The cells Before, After, Change and Cost. */
export function figureCells({ base, head }: Pair, cost: GasReport["cost"]): string[] {
  if (base === null || head === null || base === head) return [figure(base), figure(head), "", ""];
  const price = cost ? COST.format((head - base) * cost.perGas).replace("-", "−") : "";
  return [figure(base), figure(head), formatChange(base, head), price];
}

function rise({ base, head }: Pair): number {
  return base === null || head === null ? 0 : (head - base) / Math.max(base, 1);
}

/** Sorts by `rank`, lowest first, then by the relative rise. */
export function worstRowsFirst<Row extends Pair & { id: string }>(
  rows: Row[],
  rank: (row: Row) => number,
): Row[] {
  return rows.toSorted((a, b) => rank(a) - rank(b) || rise(b) - rise(a) || a.id.localeCompare(b.id, "en"));
}

export function presenceMark({ base, head }: Pair): string {
  if (base === null) return "new";
  return head === null ? "removed" : "";
}

/** Says of a row whether it blocks or was accepted. */
export function blockingMarker(report: Report): (row: { id: string; blocking?: boolean }) => string {
  const blockers = new Map(report.blockers.map((blocker) => [blocker.id.replace(/^\w+:/, ""), blocker]));
  return ({ id, blocking }) => {
    if (!blocking) return "";
    return blockers.get(id)?.acceptedBy === undefined ? "❌ blocks" : "accepted";
  };
}
