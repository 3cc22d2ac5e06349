import { ARBITRARY_START, behaviourRows, byCause, type BehaviourRow } from "../behaviour-rows.js";
import { formatDelta } from "../numbers.js";
import type { Report } from "../schema.js";
import { printable } from "./printable.js";
import { indent, lines, section, sentence, verbatim, type TextOptions } from "./style.js";

function item({ name, gas, status, verdict, lines: said }: BehaviourRow, options: TextOptions): string {
  const { colors } = options;
  const paint =
    status === "refuted"
      ? colors.yellow
      : status === "proved" || status === "bounded"
        ? colors.green
        : colors.dim;
  return lines(
    `${printable(name)}: ${gas === undefined ? "" : `${formatDelta(gas)} gas, `}${paint(verdict)}`,
    ...said.map((line) => indent(sentence(line, options))),
  );
}

/** A review leaves the tests to the other formats, since most of its differences are meant. */
export function behaviourSections(report: Report, options: TextOptions): string[] {
  const rows = byCause(behaviourRows(report));
  const tests = rows.flatMap(({ counterexample }) => counterexample?.test ?? []);
  const offer = report.change
    ? ["`--format markdown` or `json` gives each as a Foundry test."].map((line) => sentence(line, options))
    : tests.map((test) => lines("As a Foundry test:", verbatim(test, options)));
  const after = tests.length === 0 ? [] : [options.colors.dim(ARBITRARY_START), ...offer];
  return [section("Behaviour", [...rows.map((row) => item(row, options)), ...after], options)];
}
