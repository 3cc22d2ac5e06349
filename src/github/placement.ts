import * as z from "zod";
import type { LinkedLine } from "../report/markdown/options.js";
import { encodePath } from "../report/paths.js";

const line = z.number().int().min(1);

const placedFile = z.object({
  /** As the report names it, and as the head commit does. */
  file: z.string(),
  headFile: z.string(),
  /** Runs of the report's lines that the head commit also has, `shift` lines further down. */
  runs: z.array(z.object({ from: line, to: line, shift: z.number().int() })),
  /** The head commit's lines that the pull request's diff shows. */
  hunks: z.array(z.object({ from: line, to: line })),
});

/** A review reads the test-merge commit, while GitHub's comments and annotations use the head commit's lines. */
export const placementSchema = z.array(placedFile);
export type PlacedFile = z.infer<typeof placedFile>;

export interface Lines {
  file: string;
  line: number;
  endLine: number;
}

export class Placement {
  private readonly files: Map<string, PlacedFile>;

  constructor(files: PlacedFile[]) {
    this.files = new Map(files.map((placed) => [placed.file, placed]));
  }

  /** The same lines on the head commit. Undefined unless it has all of them, with nothing between. */
  onHead({ file, line, endLine }: Lines): Lines | undefined {
    const placed = this.files.get(file);
    const run = placed?.runs.find(({ from, to }) => from <= line && line <= endLine && endLine <= to);
    if (!placed || !run || line + run.shift < 1) return undefined;
    return { file: placed.headFile, line: line + run.shift, endLine: endLine + run.shift };
  }

  /** Like `onHead`, but only where a review comment may go: within one hunk. */
  inDiff(lines: Lines): Lines | undefined {
    const head = this.onHead(lines);
    const hunks = this.files.get(lines.file)?.hunks ?? [];
    return head && hunks.some(({ from, to }) => from <= head.line && head.endLine <= to) ? head : undefined;
  }

  /** The first of the lines on which a review comment may go. */
  firstInDiff({ file, line, endLine }: Lines): Lines | undefined {
    const { runs = [], hunks = [] } = this.files.get(file) ?? {};
    for (const run of runs.filter(({ from, to }) => from <= endLine && line <= to)) {
      const start = Math.max(line, run.from) + run.shift;
      const end = Math.min(endLine, run.to) + run.shift;
      const hunk = hunks.find(({ from, to }) => from <= end && start <= to);
      const first = hunk && Math.max(start, hunk.from) - run.shift;
      if (first !== undefined) return this.inDiff({ file, line: first, endLine: first });
    }
    return undefined;
  }
}

interface Commits {
  repositoryUrl: string;
  head: string;
  /** The commit whose lines the report counts. */
  reviewed: string | undefined;
}

/** Links a line on the head commit or, when only the test merge has it, on that. */
export function locator(placement: Placement, { repositoryUrl, head, reviewed }: Commits) {
  return (file: string, line: number): LinkedLine => {
    const onHead = placement.onHead({ file, line, endLine: line });
    const place = onHead ?? { file, line };
    const commit = onHead ? head : reviewed;
    const leavesRepository = place.file.split("/").includes("..");
    if (commit === undefined || !/^[0-9a-f]+$/.test(commit) || leavesRepository) return place;
    return { ...place, url: `${repositoryUrl}/blob/${commit}/${encodePath(place.file)}#L${place.line}` };
  };
}
