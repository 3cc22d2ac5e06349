/** A run of changed lines with no context. Where a count is 0, its start is the line that follows the gap. */
export interface Hunk {
    oldStart: number;
    oldLines: number;
    newStart: number;
    newLines: number;
}
/** Line endings are not a difference. */
export declare function hunksBetween(oldText: string, newText: string): Hunk[];
/** Where a line of the old text is in the new one; undefined when it was changed or removed. */
export declare function mapLine(hunks: readonly Hunk[], oldLine: number): number | undefined;
