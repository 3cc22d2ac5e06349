const WIDTH = 24;
/** Where a line cannot be redrawn, as in a CI log, a new one is printed this many times in all. */
const STEPS = 10;
const CLEAR_LINE = "\r\u001b[K";

interface ProgressBar {
  show: (done: number, total: number, detail: string) => void;
  /** Makes way for other output. */
  clear: () => void;
}

/** On standard error. `printLine` is used where that is no terminal. */
export function progressBar(
  printLine: (message: string) => void,
  stream: NodeJS.WriteStream = process.stderr,
): ProgressBar {
  let lastStep = -1;
  return {
    show(done, total, detail) {
      const filled = Math.floor((WIDTH * done) / total);
      const line = `[${"#".repeat(filled).padEnd(WIDTH, ".")}] ${done}/${total} ${detail}`;
      const step = Math.floor((STEPS * done) / total);
      if (stream.isTTY) stream.write(`${CLEAR_LINE}${line.slice(0, (stream.columns || 80) - 1)}\r`);
      else if (step !== lastStep) printLine(line);
      lastStep = step;
    },
    clear() {
      if (stream.isTTY) stream.write(CLEAR_LINE);
    },
  };
}
