import { plural } from "../../support/text.js";
import {
  memberName,
  shownCalls,
  shownContracts,
  shownMeasures,
  shownTests,
  type ShownContract,
  type ShownRow,
  type ShownTest,
} from "../gas-rows.js";
import type { GasReport, Report } from "../schema.js";
import { blockingCauses, causeItem } from "./blockers.js";
import { code } from "./escape.js";
import { contractTable, figureCells, figureColumns } from "./gas-tables.js";
import { bullets, fold, table } from "./layout.js";
import { isBrief, type MarkdownOptions } from "./options.js";
import { PRIORITY, VISIBLE, fixedSection, foldedSections, listingSection, type Section } from "./section.js";

/** `namesCauses` adds a column for the changed function that each test's gas moved in. */
function testsTable(rows: ShownTest[], cost: GasReport["cost"], namesCauses: boolean): string {
  const through = ({ cause }: ShownTest): string => (namesCauses && cause ? code(memberName(cause.id)) : "");
  return table(
    [...figureColumns("Test", cost), { title: "Through" }],
    rows.map((row) => [...figureCells(row, cost), through(row)]),
  );
}

interface Table<Row> {
  rows: Row[];
  draw: (rows: Row[]) => string;
  /** What to call its rows while it is folded. Without it, the table is open. */
  folded?: string | false;
  visible?: number;
}

function tableSection<Row>(
  { rows: items, draw, folded, visible }: Table<Row>,
  options: MarkdownOptions,
): Section {
  if (!folded) return listingSection({ priority: PRIORITY.result, items, draw, visible }, options);
  const frame = (body: string): string => fold(`${plural(items.length, folded)} changed`, body);
  return listingSection({ priority: PRIORITY.detail, items, draw, frame, visible: Infinity }, options);
}

const isGated = ({ gate }: ShownRow): boolean => gate !== undefined;
const isUrgent = (row: ShownContract): boolean => isGated(row) || row.limit !== undefined;

const ROUTINE_MARKS = ["fuzz", "new"];
/** The default allowance. Less than this is mostly the compiler laying code out differently. */
const SLIGHT = { gas: 100, share: 0.01 };

function isNotable(row: ShownRow): boolean {
  const { base, head, marks } = row;
  if (isGated(row) || marks.some((mark) => !ROUTINE_MARKS.includes(mark))) return true;
  return base !== null && head !== null && Math.abs(head - base) > Math.max(SLIGHT.gas, base * SLIGHT.share);
}

/** The slight moves after the last notable row are folded, unless there are too few to be worth a fold. */
function worthSeeing(rows: ShownRow[]): number | undefined {
  const count = rows.findLastIndex(isNotable) + 1;
  return count > 0 && count < VISIBLE && rows.length - count > 2 ? count : undefined;
}

function figuresTable({ cost }: GasReport, subject: string): (rows: ShownRow[]) => string {
  return (rows) =>
    table(
      figureColumns(subject, cost),
      rows.map((row) => figureCells(row, cost)),
    );
}

function measuresSection(
  gas: GasReport,
  subject: string,
  rows: ShownRow[],
  options: MarkdownOptions,
): Section {
  const folded = gas.tests.length > 0 && !rows.some(isGated) && subject.toLowerCase();
  return tableSection({ rows, draw: figuresTable(gas, subject), folded }, options);
}

/** Whether a test's row is news in itself, where it is the calls that are judged. */
function needsAttention({ blockers }: Report, { id, marks }: ShownTest): boolean {
  return marks.includes("now skipped") || blockers.some((blocker) => blocker.id === `gas:${id}`);
}

/** Calls lead, or tests where no calls were traced. The other tables stay folded unless something in them needs attention. */
export function gasSections(report: Report, options: MarkdownOptions): Section[] {
  const { gas } = report;
  if (gas === undefined) return [];
  const told = new Set(blockingCauses(report));
  const causes = gas.causes.filter((cause) => !told.has(cause)).map((cause) => causeItem(cause, options));
  const calls = shownCalls(report, gas);
  // A test that now fails is among the blockers.
  const tests = shownTests(report, gas).filter(({ fails }) => !fails || options.complete);
  const [functions, named] = [
    shownMeasures(report, gas, "functions"),
    shownMeasures(report, gas, "sections"),
  ];
  const contracts = shownContracts(report, gas);
  const urgent = contracts.some(isUrgent);
  const areTotalsAside = gas.calls !== undefined && !tests.some((row) => needsAttention(report, row));
  // Where calls are judged, what else moves is mostly the tests' own gas, which the job summary has.
  const areCallsEnough = isBrief(options) && gas.calls !== undefined;
  const totals = areCallsEnough && areTotalsAside ? [] : tests;
  const means = areCallsEnough && !functions.some(isGated) ? [] : functions;
  const rows = [...calls, ...totals, ...means, ...named];
  // Nearly every edit moves a size, which alone is no reason to break a clean review's silence.
  if (rows.length + causes.length === 0 && !urgent && !(options.complete && contracts.length > 0)) return [];

  const namesCauses = gas.calls === undefined && new Set(tests.map(({ cause }) => cause)).size > 1;
  const drawTests = (shown: ShownTest[]): string => testsTable(shown, gas.cost, namesCauses);
  const isExplained = (row: ShownRow): boolean =>
    !isGated(row) && (!isNotable(row) || gas.causes.some(({ id }) => id === row.id));
  const areCallsAside = !options.complete && causes.length > 0 && calls.every(isExplained);
  const sections = [
    listingSection({ priority: PRIORITY.context, items: causes, draw: bullets }, options),
    tableSection(
      {
        rows: calls,
        draw: figuresTable(gas, "Call"),
        visible: worthSeeing(calls),
        folded: areCallsAside && "call",
      },
      options,
    ),
    tableSection(
      {
        rows: totals,
        draw: drawTests,
        visible: worthSeeing(tests),
        folded: areTotalsAside && "test total",
      },
      options,
    ),
    measuresSection(gas, "Function", means, options),
    measuresSection(gas, "Section", named, options),
    tableSection({ rows: contracts, draw: contractTable, folded: !urgent && "contract size" }, options),
  ];
  const hasNews = areTotalsAside ? rows.some(isGated) || named.some(isNotable) : rows.some(isNotable);
  if (options.complete || urgent || causes.length > 0 || hasNews)
    return [fixedSection("#### Gas"), ...sections];
  return foldedSections(
    areTotalsAside ? "Gas figures: no call moved much" : "Gas figures: nothing moved much",
    sections,
  );
}
