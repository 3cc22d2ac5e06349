export interface LinkedLine {
  file: string;
  line: number;
  url?: string;
}

/** What only the place that shows the review knows. URLs are trusted and already encoded. */
export interface MarkdownOptions {
  /** The most bytes of UTF-8 to produce. */
  limit?: number;
  /** With it, generated tests and tables that only repeat the others are left to the full report. */
  fullReportUrl?: string;
  /** This is the full report, so it also holds what a comment leaves out for being of no consequence. */
  complete?: boolean;
  /** The checks that have yet to end. */
  pending?: string[];
  /** Tells this review from the others on the same pull request. */
  id?: string;
  /** The commit to name as the one reviewed. */
  commit?: string;
  /** Where a reader finds a line of the report. */
  locate?: (file: string, line: number) => LinkedLine;
  /** The label that accepts blockers, where one can be applied. */
  acceptLabel?: string;
  /** The label is there already, but does not cover what blocks now. */
  labelIsStale?: boolean;
  /** What an earlier run reported and this one does not. Plain text with code between backticks. */
  fixed?: string[];
  /** Fingerprints of the findings whose fix is already offered on its line. */
  suggestedInline?: ReadonlySet<string>;
  /** What could not be read from or posted to the pull request. */
  problems?: string[];
}

export function isBrief({ fullReportUrl, complete }: MarkdownOptions): boolean {
  return fullReportUrl !== undefined && !complete;
}
