import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/solidity/parse/lines.ts
var Lines = class {
  constructor(text) {
    this.text = text;
    const ending = text.includes("\n") ? "\n" : "\r";
    for (let at = text.indexOf(ending); at >= 0; at = text.indexOf(ending, at + 1)) this.starts.push(at + 1);
  }
  text;
  starts = [0];
  positionAt(offset) {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.startOf(middle + 1) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.startOf(low + 1) + 1 };
  }
  offsetAt(line, column) {
    return this.startOf(line) + column - 1;
  }
  startOf(line) {
    return this.starts[line - 1] ?? this.text.length;
  }
  /** Where the line's text ends, before its line ending. */
  endOf(line) {
    const start = this.startOf(line);
    return start + this.text.slice(start, this.startOf(line + 1)).replace(/\r?\n$|\r$/, "").length;
  }
};

export {
  Lines
};
