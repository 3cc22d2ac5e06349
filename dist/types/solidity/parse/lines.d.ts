export interface Position {
    line: number;
    column: number;
}
/** Converts between offsets and positions. Lines and columns start at 1. */
export declare class Lines {
    private readonly text;
    private readonly starts;
    constructor(text: string);
    positionAt(offset: number): Position;
    offsetAt(line: number, column: number): number;
    startOf(line: number): number;
    /** Where the line's text ends, before its line ending. */
    endOf(line: number): number;
}
