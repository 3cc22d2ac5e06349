import { StepCompactor } from "./steps.js";
import * as z from "zod";

interface ResultStream {
  write: (chunk: Buffer) => void;
  /** Whether a whole JSON document went by. */
  isComplete: () => boolean;
  /** The start of what Forge printed before it. */
  preamble: () => string;
}

const [NEWLINE, QUOTE, BACKSLASH, OPENING, CLOSING] = [0x0a, 0x22, 0x5c, 0x7b, 0x7d];
const MAX_PREAMBLE = 4096;
/** How many objects are open inside each of these. */
const DEPTH = { suite: 2, results: 3, test: 4 };
const LAST_KEY = /"((?:[^"\\]|\\.)*)"\s*:\s*$/s;

/** Cuts `{suite: {test_results: {test: {…}}}}` into tests, without building the whole document. */
class Splitter {
  isEnded = false;
  private depth = 0;
  private isInString = false;
  private isEscaped = false;
  /** A test's result so far, or else the text since the last brace. */
  private pieces: Buffer[] = [];
  /** The key of each open object. */
  private readonly keys: string[] = [];
  private hasResults = false;

  constructor(private readonly onTest: (id: string, json: Buffer) => void) {}

  write(chunk: Buffer): void {
    let start = 0;
    let { depth, isInString, isEscaped } = this;
    for (let at = 0; at < chunk.length && !this.isEnded; at++) {
      const byte = chunk[at];
      if (isEscaped) isEscaped = false;
      else if (byte === QUOTE) isInString = !isInString;
      else if (isInString) isEscaped = byte === BACKSLASH;
      else if (byte === OPENING && ++depth <= DEPTH.test) {
        this.open(depth, this.take(chunk.subarray(start, at)));
        start = depth === DEPTH.test ? at : at + 1;
      } else if (byte === CLOSING && depth-- <= DEPTH.test) {
        this.close(depth + 1, this.take(chunk.subarray(start, at + 1)));
        start = at + 1;
      }
    }
    this.pieces.push(chunk.subarray(start));
    Object.assign(this, { depth, isInString, isEscaped });
  }

  private take(last: Buffer): Buffer {
    const whole = Buffer.concat([...this.pieces, last]);
    this.pieces = [];
    return whole;
  }

  private open(depth: number, before: Buffer): void {
    const key = JSON.parse(`"${LAST_KEY.exec(before.toString())?.[1] ?? ""}"`) as string;
    this.keys[depth] = key;
    if (depth === DEPTH.suite) this.hasResults = false;
    if (depth === DEPTH.results && key === "test_results") this.hasResults = true;
  }

  private close(depth: number, content: Buffer): void {
    const [, , suite = "", field, test = ""] = this.keys;
    if (depth === DEPTH.test && field === "test_results") this.onTest(`${suite}:${test}`, content);
    if (depth === DEPTH.suite && !this.hasResults) throw new Error(`"${suite}" has no test results.`);
    this.isEnded = depth === 1;
  }
}

const failures = z.array(z.object({ name: z.string(), reason: z.string() })).default([]);
const group = z.looseObject({
  status: z.string(),
  reason: z.string().nullish(),
  invariant_predicate_results: z
    .array(z.object({ name: z.string(), status: z.string(), reason: z.string().nullish() }))
    .default([]),
  invariant_failures: failures,
  invariant_handler_failures: failures,
});

/**
 * From 1.8 on, Forge reports a contract's invariants as one result, under the first one's name. This gives
 * each its own, as earlier versions do. A failure of the campaign itself, such as an assertion in a handler, is theirs all.
 */
function ungrouped(id: string, raw: unknown): [id: string, raw: unknown][] {
  if (!Object.keys(raw ?? {}).some((key) => key.startsWith("invariant_"))) return [[id, raw]];
  const result = group.parse(raw);
  const { invariant_predicate_results: predicates, invariant_handler_failures: inHandlers } = result;
  const ofHandlers = inHandlers.map(({ name, reason }) => `${name}: ${reason}`).join("; ") || undefined;
  if (predicates.length === 0)
    return [[id, { ...result, reason: result.reason ?? result.invariant_failures[0]?.reason ?? ofHandlers }]];

  const isUnexplained = result.status === "Failure" && predicates.every(({ status }) => status !== "Failure");
  const failsAll = isUnexplained || inHandlers.length > 0;
  return predicates.map(({ name, status, reason }) => [
    `${id.slice(0, id.lastIndexOf(":"))}:${name}()`,
    failsAll && status === "Success"
      ? { ...result, status: "Failure", reason: ofHandlers ?? result.reason }
      : { ...result, status, reason },
  ]);
}

/**
 * Reads `forge test --json` one test at a time. The results are a single line among other text, and
 * with their traces they can run to hundreds of megabytes.
 */
export function resultStream(onTest: (id: string, raw: unknown) => void): ResultStream {
  const splitter = new Splitter((id, json) => {
    for (const test of ungrouped(id, JSON.parse(json.toString()))) onTest(...test);
  });
  const compactor = new StepCompactor();
  let preamble = "";
  let place: "line-start" | "text" | "results" | "after" = "line-start";

  function write(chunk: Buffer): void {
    for (let start = 0; start < chunk.length && place !== "after";) {
      const newline = chunk.indexOf(NEWLINE, start);
      const end = newline < 0 ? chunk.length : newline + 1;
      if (place === "line-start") place = chunk[start] === OPENING ? "results" : "text";
      if (place === "results") splitter.write(compactor.write(chunk.subarray(start, end)));
      else if (preamble.length < MAX_PREAMBLE) preamble += chunk.toString("utf8", start, end);
      if (newline >= 0) place = place === "results" ? "after" : "line-start";
      start = end;
    }
  }
  return { write, isComplete: () => splitter.isEnded, preamble: () => preamble };
}
