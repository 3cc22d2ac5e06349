import type { Pair, ShownContract, ShownRow } from "../gas-rows.js";
import { formatCost, formatDelta, formatFigure, formatPercent } from "../numbers.js";
import type { GasReport } from "../schema.js";
import { clip, code, prose } from "./escape.js";
import { present, table, type Column } from "./layout.js";

const GATES = { blocks: "❌ blocks", accepted: "accepted" };
const MAX_UNIT = 20;

export function figureColumns(subject: string, cost: GasReport["cost"]): Column[] {
  const figures = ["Before", "After", "Change", `Cost (${prose(clip(cost?.unit ?? "", MAX_UNIT))})`];
  return [{ title: subject }, ...figures.map((title) => ({ title, numeric: true })), { title: "Note" }];
}

/** Beside a long name, a browser would wrap these cells at every space. */
const unbroken = (text: string): string => text.replace(" ", "\u00A0");

function formatChange(base: number, head: number): string {
  return unbroken(`${formatDelta(head - base)} (${formatPercent(base, head).replace("<", "&lt;")})`);
}

function noteCell({ gate, marks, fails }: ShownRow & { fails?: boolean }): string {
  return present([unbroken(fails ? "❌ fails" : gate ? GATES[gate] : ""), ...marks]).join(", ");
}

/** The cells under `figureColumns`. */
export function figureCells(row: ShownRow, cost: GasReport["cost"]): string[] {
  const { name, base, head } = row;
  const move =
    base === null || head === null || base === head
      ? ["", ""]
      : [formatChange(base, head), cost ? formatCost((head - base) * cost.perGas) : ""];
  return [code(name), formatFigure(base), formatFigure(head), ...move, noteCell(row)];
}

function pairCell({ base, head }: Pair): string {
  if (base === null && head === null) return "";
  if (base === null || head === null || base === head) return formatFigure(head ?? base);
  return `${formatFigure(head)}<br>${formatChange(base, head)}`;
}

export function contractTable(rows: ShownContract[]): string {
  const figures = ["Runtime bytes", "Init code bytes", "Deployment gas"];
  return table(
    [{ title: "Contract" }, ...figures.map((title) => ({ title, numeric: true })), { title: "Note" }],
    rows.map((row) => [code(row.name), ...[row, row.init, row.deployment].map(pairCell), noteCell(row)]),
  );
}
