import { plural } from "../../support/text.js";
import type { ContractRow, GasReport, MeasuredRow, Report } from "../schema.js";
import { blockingCauses, causeItem } from "./blockers.js";
import { code } from "./escape.js";
import {
  blockingMarker,
  figure,
  figureCells,
  figureColumns,
  formatChange,
  presenceMark,
  worstRowsFirst,
  type Pair,
} from "./figures.js";
import { testsSection } from "./gas-tests.js";
import { bullets, fold, present, table } from "./layout.js";
import { rowNamer } from "./names.js";
import type { MarkdownOptions } from "./options.js";
import { PRIORITY, fixedSection, listingSection, type Section } from "./section.js";

const LIMIT_MARKS = { near: "⚠️ near the size limit", over: "over the size limit" };

function rank(row: MeasuredRow): number {
  if (row.blocking) return 0;
  return row.base === null || row.head === null ? 2 : 1;
}

/** A table that stays folded unless something in it needs attention. */
function sideTable<Row>(
  { noun, items, urgent }: { noun: string; items: Row[]; urgent: boolean },
  draw: (rows: Row[]) => string,
  options: MarkdownOptions,
): Section {
  if (urgent)
    return listingSection({ priority: PRIORITY.result, items, draw, frame: (body) => body }, options);
  const frame = (body: string): string => fold(`${plural(items.length, noun)} changed`, body);
  return listingSection({ priority: PRIORITY.detail, items, draw, frame, visible: Infinity }, options);
}

function measuredSection(
  report: Report,
  gas: GasReport,
  subject: "Function" | "Section",
  options: MarkdownOptions,
): Section {
  const rows = subject === "Function" ? gas.functions : gas.sections;
  const name = rowNamer(rows);
  const blockingMark = blockingMarker(report);
  const moved = rows.filter((row) => row.blocking || (gas.compared && row.base !== row.head));
  const cells = (row: MeasuredRow): string[] => [
    code(name(row.id)),
    ...figureCells(row, gas.cost),
    // A function has no figure on a side where no passing test calls it, whether or not it exists there.
    present([blockingMark(row), subject === "Section" && gas.compared && presenceMark(row)]).join(", "),
  ];
  return sideTable(
    {
      noun: subject.toLowerCase(),
      items: worstRowsFirst(moved, rank),
      urgent: moved.some((row) => row.blocking),
    },
    (shown) => table(figureColumns(subject, gas.cost), shown.map(cells)),
    options,
  );
}

function contractPairs(row: ContractRow): Pair[] {
  return [
    { base: row.baseSize, head: row.headSize },
    { base: row.baseInitSize ?? null, head: row.headInitSize ?? null },
    { base: row.baseDeployGas ?? null, head: row.headDeployGas ?? null },
  ];
}

function pairCell({ base, head }: Pair): string {
  if (base === null && head === null) return "";
  if (base === null || head === null || base === head) return figure(head ?? base);
  return `${figure(head)}<br>${formatChange(base, head)}`;
}

function contractsSection(report: Report, gas: GasReport, options: MarkdownOptions): Section {
  const name = rowNamer(gas.contracts);
  const blockingMark = blockingMarker(report);
  const moved = gas.contracts
    .filter(
      (row) => row.blocking || (gas.compared && contractPairs(row).some(({ base, head }) => base !== head)),
    )
    .map((row) => ({ ...row, base: row.baseSize, head: row.headSize }));
  const items = worstRowsFirst(moved, (row) => rank(row) * 2 + (row.limit ? 0 : 1));
  const columns = [
    { title: "Contract" },
    ...["Runtime bytes", "Init code bytes", "Deployment gas"].map((title) => ({ title, numeric: true })),
    { title: "Note" },
  ];
  const cells = (row: ContractRow & Pair): string[] => [
    code(name(row.id)),
    ...contractPairs(row).map(pairCell),
    present([blockingMark(row), row.limit && LIMIT_MARKS[row.limit], gas.compared && presenceMark(row)]).join(
      ", ",
    ),
  ];
  return sideTable(
    { noun: "contract size", items, urgent: items.some((row) => row.blocking || row.limit) },
    (shown) => table(columns, shown.map(cells)),
    options,
  );
}

export function gasSections(report: Report, options: MarkdownOptions): Section[] {
  const { gas } = report;
  if (gas === undefined) return [];
  const told = new Set(blockingCauses(report));
  const causes = gas.causes.filter((cause) => !told.has(cause)).map((cause) => causeItem(cause, options));
  const sections = [
    listingSection(
      { priority: PRIORITY.context, items: causes, draw: bullets, frame: (body) => body },
      options,
    ),
    testsSection(report, gas, options),
    measuredSection(report, gas, "Function", options),
    measuredSection(report, gas, "Section", options),
    contractsSection(report, gas, options),
  ];
  return sections.some(({ items }) => items > 0) ? [fixedSection("#### Gas"), ...sections] : [];
}
