import type { GasCause, GasReport, Report, TestRow } from "../schema.js";
import { code } from "./escape.js";
import { blockingMarker, figureCells, figureColumns, presenceMark, worstRowsFirst } from "./figures.js";
import { present, table } from "./layout.js";
import { memberName, rowNamer } from "./names.js";
import type { MarkdownOptions } from "./options.js";
import { PRIORITY, listingSection, type Section } from "./section.js";

interface GroupedRow {
  row: TestRow;
  cause: GasCause | undefined;
}

/** What a failing test used says nothing about the code's cost, and would look like a saving. */
function withoutFailedFigures(row: TestRow): TestRow {
  return {
    ...row,
    base: row.baseOutcome === "failed" ? null : row.base,
    head: row.headOutcome === "failed" ? null : row.head,
  };
}

function outcomeMark(row: TestRow, compared: boolean): string {
  if (row.headOutcome === "failed") return row.baseOutcome === "failed" ? "failed before too" : "❌ fails";
  if (!compared) return "";
  if (row.headOutcome === "absent") return "removed";
  if (row.baseOutcome === "absent") return "new";
  if (row.headOutcome === "skipped") return "now skipped";
  if (row.baseOutcome === "skipped") return "no longer skipped";
  if (row.baseOutcome === "failed") return "passes again";
  return presenceMark(row);
}

function isNews(row: TestRow, compared: boolean): boolean {
  if (row.blocking) return true;
  if (!compared) return row.headOutcome === "failed";
  return row.base !== row.head || row.baseOutcome !== row.headOutcome;
}

function rank(row: TestRow): number {
  if (row.headOutcome === "failed") return 0;
  if (row.blocking) return 1;
  if (row.base === null) return 4;
  if (row.head === null) return 5;
  return row.edited || row.ignored ? 3 : 2;
}

/** Worst first, except that the tests of one cause follow the worst of them. */
function grouped(rows: TestRow[], causes: GasCause[]): GroupedRow[] {
  const causeOf = new Map(causes.toReversed().flatMap((cause) => cause.tests.map((id) => [id, cause])));
  const groups = new Map<GasCause | undefined, GroupedRow[]>();
  for (const row of worstRowsFirst(rows, rank)) {
    const cause = causeOf.get(row.id);
    const group = groups.get(cause) ?? [];
    group.push({ row, cause });
    groups.set(cause, group);
  }
  return [...groups.values()].flat();
}

export function testsSection(report: Report, gas: GasReport, options: MarkdownOptions): Section {
  const name = rowNamer(gas.tests);
  const blockingMark = blockingMarker(report);
  const rows = gas.tests.map(withoutFailedFigures).filter((row) => isNews(row, gas.compared));
  const items = grouped(rows, gas.causes);
  const hasGroups = items.some(({ cause }) => cause !== undefined);

  const cells = (row: TestRow): string[] => {
    const marks = present([
      row.headOutcome !== "failed" && blockingMark(row),
      outcomeMark(row, gas.compared),
      row.edited && "test edited",
      row.ignored && "ignored",
      row.kind === "fuzz" && "fuzz",
    ]);
    return [code(name(row.id)), ...figureCells(row, gas.cost), marks.join(", ")];
  };
  const groupTitle = (cause: GasCause | undefined): string =>
    cause ? `**Through** ${code(memberName(cause.id))}` : "**Other tests**";
  const draw = (shown: GroupedRow[]): string =>
    table(
      figureColumns("Test", gas.cost),
      shown.flatMap(({ row, cause }, index) => {
        const startsGroup = hasGroups && (index === 0 || shown[index - 1]?.cause !== cause);
        return startsGroup ? [[groupTitle(cause)], cells(row)] : [cells(row)];
      }),
    );
  return listingSection({ priority: PRIORITY.result, items, draw, frame: (body) => body }, options);
}
