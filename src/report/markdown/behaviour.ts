import { ARBITRARY_START, behaviourRows, byCause, type BehaviourRow } from "../behaviour-rows.js";
import { formatDelta } from "../numbers.js";
import type { Report } from "../schema.js";
import { block, code, prose } from "./escape.js";
import { fold, paragraphs, table } from "./layout.js";
import type { MarkdownOptions } from "./options.js";
import { PRIORITY, listingSection, type Section } from "./section.js";

const COLUMNS = [
  { title: "Function" },
  { title: "Gas", numeric: true },
  { title: "Result" },
  { title: "Detail" },
];
const VISIBLE_ROWS = 6;
/** The rest are in the full report. */
const TESTS_IN_A_COMMENT = 3;
/** A longer block would be cut short, and not compile. The JSON report has it whole. */
const LONGEST_TEST = 16_000;

function cells({ name, gas, status, verdict, detail }: BehaviourRow): string[] {
  return [
    code(name),
    gas === undefined ? "" : formatDelta(gas),
    status === "refuted" ? `**${verdict}**` : verdict,
    prose(detail),
  ];
}

export function behaviourSections(report: Report, options: MarkdownOptions): Section[] {
  const rows = options.complete ? behaviourRows(report) : byCause(behaviourRows(report));
  const isNews = ({ status, gas, notes }: BehaviourRow): boolean =>
    status === "refuted" || (status !== "unknown" && Boolean(gas ?? 0)) || notes !== undefined;
  if (report.gas && !options.complete && !rows.some(isNews)) return [];
  const tests = rows.flatMap(({ name, counterexample }) =>
    counterexample?.test === undefined || counterexample.test.length > LONGEST_TEST
      ? []
      : [paragraphs(code(name), block(counterexample.test, "solidity"))],
  );
  const frame = (body: string): string =>
    paragraphs(
      "#### Behaviour",
      body,
      rows.some(({ status }) => status === "refuted") && `<sub>${ARBITRARY_START}</sub>`,
    );
  return [
    listingSection(
      {
        priority: PRIORITY.result,
        items: rows,
        draw: (shown) => table(COLUMNS, shown.map(cells)),
        frame,
        visible: VISIBLE_ROWS,
      },
      options,
    ),
    listingSection(
      {
        priority: PRIORITY.detail,
        items: options.complete || !report.change ? tests : tests.slice(0, TESTS_IN_A_COMMENT),
        draw: (shown) => paragraphs(...shown),
        frame: (body) => fold("Foundry tests that hold the old behaviour", body),
        visible: Infinity,
      },
      options,
    ),
  ];
}
