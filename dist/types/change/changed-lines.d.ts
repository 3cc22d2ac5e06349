import type { Change } from "./change.js";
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
export interface EditedFile {
    bytes: Buffer;
    lines: string[];
    hunks: Hunk[];
}
/** Read and compared once in a review. Undefined for a file that the change leaves alone or deletes. */
export declare function editedFile(change: Change, path: string): EditedFile | undefined;
export interface LineRange {
    line: number;
    endLine: number;
}
export declare function linesIn({ line, endLine }: LineRange): number[];
/** The lines of the new text that the hunks write. */
export declare function writtenLines(hunks: readonly Hunk[]): number[];
/** The hunks that write one of the lines, or remove some from between them. */
export declare function hunksWithin(hunks: readonly Hunk[], { line, endLine }: LineRange): Hunk[];
export declare function isChanged({ hunks }: EditedFile, line: number, endLine: number): boolean;
