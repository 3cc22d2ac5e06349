import { plural } from "../../support/text.js";
import {
  memberName,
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
import type { MarkdownOptions } from "./options.js";
import { PRIORITY, fixedSection, listingSection, type Section } from "./section.js";

function testsTable(rows: ShownTest[], cost: GasReport["cost"], hasGroups: boolean): string {
  const title = ({ cause }: ShownTest): string =>
    cause ? `**Through** ${code(memberName(cause.id))}` : "**Other tests**";
  return table(
    figureColumns("Test", cost),
    rows.flatMap((row, index) => {
      const startsGroup = hasGroups && (index === 0 || rows[index - 1]?.cause !== row.cause);
      return startsGroup ? [[title(row)], figureCells(row, cost)] : [figureCells(row, cost)];
    }),
  );
}

interface Table<Row> {
  rows: Row[];
  draw: (rows: Row[]) => string;
  /** What to call its rows while it is folded. Without it, the table is open. */
  folded?: string | false;
}

function tableSection<Row>({ rows: items, draw, folded }: Table<Row>, options: MarkdownOptions): Section {
  if (!folded) return listingSection({ priority: PRIORITY.result, items, draw }, options);
  const frame = (body: string): string => fold(`${plural(items.length, folded)} changed`, body);
  return listingSection({ priority: PRIORITY.detail, items, draw, frame, visible: Infinity }, options);
}

const isGated = ({ gate }: ShownRow): boolean => gate !== undefined;
const isUrgent = (row: ShownContract): boolean => isGated(row) || row.limit !== undefined;

/** Tests lead. The other tables stay folded unless something in them needs attention, or no test was measured. */
export function gasSections(report: Report, options: MarkdownOptions): Section[] {
  const { gas } = report;
  if (gas === undefined) return [];
  const told = new Set(blockingCauses(report));
  const causes = gas.causes.filter((cause) => !told.has(cause)).map((cause) => causeItem(cause, options));
  const tests = shownTests(report, gas);
  const hasGroups = new Set(tests.map(({ cause }) => cause)).size > 1;
  const measures = (kind: "functions" | "sections", subject: string): Section => {
    const rows = shownMeasures(report, gas, kind);
    const draw = (shown: ShownRow[]): string =>
      table(
        figureColumns(subject, gas.cost),
        shown.map((row) => figureCells(row, gas.cost)),
      );
    const folded = gas.tests.length > 0 && !rows.some(isGated) && subject.toLowerCase();
    return tableSection({ rows, draw, folded }, options);
  };
  const sections = [
    listingSection({ priority: PRIORITY.context, items: causes, draw: bullets }, options),
    tableSection({ rows: tests, draw: (rows) => testsTable(rows, gas.cost, hasGroups) }, options),
    measures("functions", "Function"),
    measures("sections", "Section"),
  ];

  // Nearly every edit moves a size, which alone is no reason to break a clean review's silence.
  const contracts = shownContracts(report, gas);
  const urgent = contracts.some(isUrgent);
  if (urgent || options.complete || sections.some(({ items }) => items > 0)) {
    const folded = !urgent && "contract size";
    sections.push(tableSection({ rows: contracts, draw: contractTable, folded }, options));
  }
  return sections.some(({ items }) => items > 0) ? [fixedSection("#### Gas"), ...sections] : [];
}
