import * as z from "zod";
import { plural } from "../../support/text.js";
import { position } from "./position.js";

const line = z.object({
  file: z.string(),
  line: position,
  hits: z.number(),
  /** How many ways lead on from this line, and how many of them a test takes. */
  branches: z.object({ total: z.number(), taken: z.number() }).optional(),
});

/** The changed lines that hold code. */
export const coverage = z.object({ lines: z.array(line) });

export type CoverageReport = z.infer<typeof coverage>;
export type CoveredLine = z.infer<typeof line>;

/** Lines that tests miss, with no line between them that a test runs. */
interface CoverageGap {
  file: string;
  line: number;
  /** Such as "no test runs lines 4–9". */
  text: string;
}

/** Lines further apart than this are told as two gaps, since other code lies between them. */
const MAX_DISTANCE = 3;

export function coveredShare({ lines }: CoverageReport): number {
  return (lines.filter(({ hits }) => hits > 0).length * 100) / lines.length;
}

/** Rounded down, so that 100% means all. */
function share(part: number, total: number, noun: string): string {
  return `${part} of ${noun} (${Math.floor((part * 1000) / total) / 10}%)`;
}

export function coverageSummary({ lines }: CoverageReport): string {
  const run = lines.filter(({ hits }) => hits > 0).length;
  const sum = (key: "total" | "taken"): number =>
    lines.reduce((all, each) => all + (each.branches?.[key] ?? 0), 0);
  const branches = plural(sum("total"), "branch", "branches");
  const taken = sum("total") === 0 ? "" : ` and take ${share(sum("taken"), sum("total"), branches)}`;
  return `Tests run ${share(run, lines.length, plural(lines.length, "changed line"))}${taken}`;
}

export function coverageGaps({ lines }: CoverageReport): CoverageGap[] {
  const gaps: CoverageGap[] = [];
  for (const [index, { file, line, hits, branches }] of lines.entries()) {
    const [previous, open] = [lines[index - 1], gaps.at(-1)];
    const continues = previous?.hits === 0 && previous.file === file && line - previous.line <= MAX_DISTANCE;
    if (hits === 0 && continues && open) open.text = `no test runs lines ${open.line}–${line}`;
    else if (hits === 0) gaps.push({ file, line, text: "no test runs this line" });
    else if (branches && branches.taken < branches.total) {
      const text = `tests take ${branches.taken} of its ${plural(branches.total, "branch", "branches")}`;
      gaps.push({ file, line, text });
    }
  }
  return gaps;
}
