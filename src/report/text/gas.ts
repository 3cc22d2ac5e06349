import {
  shownCalls,
  shownContracts,
  shownMeasures,
  shownTests,
  type Pair,
  type ShownRow,
} from "../gas-rows.js";
import { formatCost, formatDelta, formatFigure, formatPercent } from "../numbers.js";
import type { GasReport, Report } from "../schema.js";
import { printable } from "./printable.js";
import { lines, place, section, sentence, table, type TextOptions } from "./style.js";

const SHOWN_ROWS = 20;

function change({ base, head }: Pair, { colors }: TextOptions): string {
  if (base === null || head === null || base === head) return "";
  const paint = head > base ? colors.red : colors.green;
  return paint(`${formatDelta(head - base)} (${formatPercent(base, head)})`);
}

function note(row: ShownRow & { fails?: boolean }, { colors }: TextOptions): string {
  const gate = row.fails ? "fails" : row.gate;
  return [...(gate ? [colors.red(gate)] : []), ...row.marks].join(", ");
}

function cappedTable(header: string[], rows: string[][], { colors }: TextOptions): string {
  if (rows.length === 0) return "";
  const hidden = rows.length - SHOWN_ROWS;
  return lines(
    table([header.map((title) => colors.dim(title)), ...rows.slice(0, SHOWN_ROWS)]),
    hidden > 0 && colors.dim(`and ${hidden} more: see --format json`),
  );
}

function figureTable(subject: string, rows: ShownRow[], { cost }: GasReport, options: TextOptions): string {
  const price = ({ base, head }: Pair): string[] =>
    cost ? [base === null || head === null ? "" : formatCost((head - base) * cost.perGas)] : [];
  return cappedTable(
    [subject, "Before", "After", "Change", ...(cost ? [printable(cost.unit)] : []), ""],
    rows.map((row) => [
      printable(row.name),
      formatFigure(row.base),
      formatFigure(row.head),
      change(row, options),
      ...price(row),
      note(row, options),
    ]),
    options,
  );
}

export function gasSections(report: Report, options: TextOptions): string[] {
  const { gas } = report;
  if (!gas) return [];
  const cell = (pair: Pair): string =>
    `${formatFigure(pair.head ?? pair.base)} ${change(pair, options)}`.trim();
  const contracts = shownContracts(report, gas).map((row) => [
    printable(row.name),
    ...[row, row.init, row.deployment].map(cell),
    note(row, options),
  ]);
  const parts = [
    lines(...gas.causes.map((cause) => `${sentence(cause.message, options)}  ${place(cause, options)}`)),
    figureTable("Call", shownCalls(report, gas), gas, options),
    figureTable("Test", shownTests(report, gas), gas, options),
    figureTable("Function", shownMeasures(report, gas, "functions"), gas, options),
    figureTable("Section", shownMeasures(report, gas, "sections"), gas, options),
    cappedTable(["Contract", "Runtime bytes", "Init code bytes", "Deployment gas", ""], contracts, options),
  ];
  return [section("Gas", parts.filter(Boolean), options, "\n\n")];
}
