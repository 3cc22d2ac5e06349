export interface Position {
  line: number;
  column: number;
}

/** Converts between offsets and positions. Lines and columns start at 1. */
export class Lines {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    // Git counts only line feeds, so a lone carriage return ends a line only in a file that has none.
    const ending = text.includes("\n") ? "\n" : "\r";
    for (let at = text.indexOf(ending); at >= 0; at = text.indexOf(ending, at + 1)) this.starts.push(at + 1);
  }

  positionAt(offset: number): Position {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.startOf(middle + 1) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.startOf(low + 1) + 1 };
  }

  offsetAt(line: number, column: number): number {
    return this.startOf(line) + column - 1;
  }

  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  /** Where the line's text ends, before its line ending. */
  endOf(line: number): number {
    const start = this.startOf(line);
    return start + this.text.slice(start, this.startOf(line + 1)).replace(/\r?\n$|\r$/, "").length;
  }
}
