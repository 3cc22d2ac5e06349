import { groupBy } from "../support/group.js";
import type { MutantRow } from "./parts/mutation.js";
import type { Report } from "./schema.js";

const SHOWN_IN_A_REVIEW = 7;

export const SURVIVOR_ADVICE =
  "A survivor may mean that a test is missing, or that the code is wrong or not needed: check the code first.";

export function survivorSentence({ description, reason }: MutantRow): string {
  return `No test fails if ${description}.${reason === undefined ? "" : ` ${reason}`}`;
}

function byPlace(a: MutantRow, b: MutantRow): number {
  return a.file.localeCompare(b.file, "en") || a.line - b.line;
}

/** A review shows the few that matter most, one a line. A campaign shows all, in the order of the code. */
export function shownSurvivors({ mutation, change }: Report): { shown: MutantRow[]; hidden: number } {
  const survivors = (mutation?.mutants ?? []).filter(({ status }) => status === "survived");
  if (!change) return { shown: survivors.toSorted(byPlace), hidden: 0 };
  const weightiestFirst = survivors.toSorted((a, b) => a.rank - b.rank || byPlace(a, b));
  const lines = groupBy(weightiestFirst, ({ file, line }) => `${file}:${line}`);
  const shown = [...lines.values()].flatMap((rows) => rows.slice(0, 1)).slice(0, SHOWN_IN_A_REVIEW);
  return { shown, hidden: survivors.length - shown.length };
}

interface UnreachedRun {
  file: string;
  line: number;
  /** Plain text with code between backticks. */
  message: string;
}

/** One for each run of lines, within one function, that no test reaches. */
export function unreachedRuns({ mutation }: Report): UnreachedRun[] {
  const rows = (mutation?.mutants ?? []).filter(({ status }) => status !== "invalid");
  const runs: MutantRow[][] = [];
  let open: MutantRow[] | undefined;
  for (const onLine of groupBy(rows.toSorted(byPlace), ({ file, line }) => `${file}:${line}`).values()) {
    const isUnreached =
      onLine.some(({ status }) => status === "uncovered") &&
      onLine.every(({ status }) => status === "uncovered" || status === "not-run");
    const continues = open?.[0]?.file === onLine[0]?.file && open?.[0]?.scope === onLine[0]?.scope;
    if (!isUnreached) open = undefined;
    else if (open && continues) open.push(...onLine);
    else runs.push((open = onLine));
  }
  return runs.flatMap((run) =>
    run.slice(0, 1).map(({ file, line, scope }) => {
      const last = run.at(-1)?.line ?? line;
      const lines = last === line ? `line ${line}` : `lines ${line}–${last}`;
      return { file, line, message: `No test reaches ${lines}${scope === "" ? "" : ` of \`${scope}\``}.` };
    }),
  );
}
