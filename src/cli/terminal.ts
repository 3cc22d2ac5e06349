import colors from "picocolors";
import { printable } from "../report/text/printable.js";
import { variable } from "../support/environment.js";

export type Colors = ReturnType<typeof colors.createColors>;

/** Colour is for terminals, unless `NO_COLOR` or `FORCE_COLOR` says otherwise. */
export function colorsFor(stream: NodeJS.WriteStream | undefined): Colors {
  const forced = variable("FORCE_COLOR");
  const isWanted =
    forced === undefined ? stream?.isTTY === true && variable("TERM") !== "dumb" : forced !== "0";
  return colors.createColors(stream !== undefined && isWanted && variable("NO_COLOR") === undefined);
}

export function printError(message: string): void {
  process.stderr.write(`${colorsFor(process.stderr).red("error:")} ${printable(message)}\n`);
}

const HEARTBEAT_SECONDS = 30;

interface Progress {
  report: (message: string) => void;
  stop: () => void;
}

/** A line for each step on standard error, and a sign of life while one takes long. */
export function startProgress(): Progress {
  const { dim } = colorsFor(process.stderr);
  const write = (message: string): void => {
    process.stderr.write(dim(`[${process.uptime().toFixed(1).padStart(5)}s] ${printable(message)}`) + "\n");
  };
  const heartbeat = setInterval(write, HEARTBEAT_SECONDS * 1000, "Still working").unref();
  return {
    report(message) {
      write(message);
      heartbeat.refresh();
    },
    stop() {
      clearInterval(heartbeat);
    },
  };
}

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
