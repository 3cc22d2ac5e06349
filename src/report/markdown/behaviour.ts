import {
  ARBITRARY_START,
  behaviourRows,
  byCause,
  withoutParameters,
  type BehaviourRow,
} from "../behaviour-rows.js";
import { formatDelta } from "../numbers.js";
import { blockerIdOf } from "../proof-summary.js";
import type { Report } from "../schema.js";
import { MAX_SOURCE, block, code, prose } from "./escape.js";
import { bullets, fold, paragraphs, stacked, table, words } from "./layout.js";
import { isBrief, type MarkdownOptions } from "./options.js";
import { PRIORITY, fixedSection, listingSection, type Section } from "./section.js";

const COLUMNS = [
  { title: "Function" },
  { title: "Gas", numeric: true },
  { title: "Result" },
  { title: "Detail" },
];
const VISIBLE_ROWS = 6;

const differs = ({ status }: BehaviourRow): boolean => status === "refuted";

function cells({ name, gas, verdict, lines }: BehaviourRow): string[] {
  return [code(name), gas === undefined ? "" : formatDelta(gas), verdict, prose(lines.join(" "))];
}

/** The difference, with the state under it. The call shows the parameters, so the name does not. */
function differenceItem({ name, gas, lines }: BehaviourRow): string {
  const title = words(
    `**${code(withoutParameters(name))} differs**`,
    Boolean(gas) && `(${formatDelta(gas ?? 0)} gas)`,
  );
  return `${title}: ${stacked(...lines.map(prose))}`;
}

function testsSection(rows: BehaviourRow[], options: MarkdownOptions): Section {
  const items = rows.flatMap(({ name, counterexample }) =>
    counterexample?.test === undefined || counterexample.test.length > MAX_SOURCE
      ? []
      : [paragraphs(code(name), block(counterexample.test, "solidity"))],
  );
  return listingSection(
    {
      priority: PRIORITY.detail,
      items,
      draw: (shown) => paragraphs(...shown),
      frame: (body) => fold("Foundry tests that hold the old behaviour", body),
      visible: Infinity,
    },
    options,
  );
}

function smallPrint(differences: BehaviourRow[], options: MarkdownOptions): string {
  const hasTests = differences.some(({ counterexample }) => counterexample?.test !== undefined);
  const where = `The [job summary](${options.fullReportUrl ?? ""}) has each as a Foundry test.`;
  return differences.length === 0
    ? ""
    : `<sub>${words(ARBITRARY_START, hasTests && isBrief(options) && where)}</sub>`;
}

/** Why a comparison was slow is no news about the change. */
const namesCostlyLine = (note: string): boolean => /^`[^`]+\.sol:\d+/.test(note);

/** A result that blocks is told among the blockers, and only its test is here. */
export function behaviourSections(report: Report, options: MarkdownOptions): Section[] {
  const all = behaviourRows(report, options.complete ? Infinity : undefined);
  const isNews = ({ status, gas, notes = [] }: BehaviourRow): boolean =>
    status === "refuted" || (status !== "unknown" && Boolean(gas ?? 0)) || !notes.every(namesCostlyLine);
  if (all.length === 0 || (report.gas && !options.complete && !all.some(isNews))) return [];
  const blocking = new Set(report.blockers.map(({ id }) => id));
  const rows = options.complete ? all : byCause(all.filter((row) => !blocking.has(blockerIdOf(row))));
  const listing = { priority: PRIORITY.result, visible: VISIBLE_ROWS };
  const others = rows.filter((row) => !differs(row));
  return [
    fixedSection(rows.length > 0 ? "#### Behaviour" : ""),
    listingSection({ ...listing, items: rows.filter(differs).map(differenceItem), draw: bullets }, options),
    listingSection({ ...listing, items: others.map(cells), draw: (shown) => table(COLUMNS, shown) }, options),
    fixedSection(smallPrint(all.filter(differs), options)),
    testsSection(isBrief(options) ? [] : options.complete ? all : byCause(all), options),
  ];
}
