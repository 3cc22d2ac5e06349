import { plural } from "../../support/text.js";
import { statusCounts } from "../mutation-score.js";
import { SURVIVOR_ADVICE, shownSurvivors, survivorSentence, unreachedRuns } from "../mutation-survivors.js";
import type { MutantRow } from "../parts/mutation.js";
import type { Report } from "../schema.js";
import { printable } from "./printable.js";
import { indent, lines, place, section, sentence, type TextOptions } from "./style.js";

function survivorItem(row: MutantRow, options: TextOptions): string {
  const { red, green, dim } = options.colors;
  const diff = (row.diff?.split("\n") ?? []).map((line) =>
    (line.startsWith("-") ? red : green)(printable(line)),
  );
  return lines(
    `${place(row, options)}  ${sentence(survivorSentence(row), options)}  ${dim(printable(row.operator))}`,
    indent(diff.join("\n")),
  );
}

/** The score itself is in the closing lines. */
export function mutationSections(report: Report, options: TextOptions): string[] {
  const { mutation } = report;
  if (!mutation?.mutants.length) return [];
  const { shown, hidden } = shownSurvivors(report);
  const runs = unreachedRuns(report).map(
    (run) => `${place(run, options)}  ${sentence(run.message, options)}`,
  );
  const summary = lines(
    `Mutants: ${statusCounts(mutation)}.`,
    hidden > 0 && `${plural(hidden, "more survivor is", "more survivors are")} in the JSON report.`,
    shown.length > 0 && options.colors.dim(SURVIVOR_ADVICE),
  );
  const items = [...shown.map((row) => survivorItem(row, options)), lines(...runs), summary];
  return [section("Would the tests notice?", items.filter(Boolean), options, "\n\n")];
}
