import Deserializer from "@mradomski/fast-solidity-parser/Deserializer.js";
import binary from "@mradomski/fast-solidity-parser/inlineBinary.js";
import { messageOf } from "../../support/errors.js";
import type { ast } from "../ast.js";
import { withDeadline } from "./deadline.js";
import { disguiseNames } from "./soft-keywords.js";

const DEADLINE_MS = 5_000;

interface Engine {
  memory: { buffer: ArrayBuffer };
  resetBumpPointer(): void;
  malloc(size: number): number;
  entryPointBinaryInterface(pointer: number, length: number): number;
}

let compiled: object | undefined;
let engine: Engine | undefined;

// The package's own wrapper prints to standard output, and keeps using an instance whose stack an
// error has left unbalanced.
function startEngine(): Engine {
  const reject = (): never => {
    throw new Error("rejected");
  };
  const rejectWithMessage = (pointer: number): never => {
    const [start, length] = new Uint32Array(started.memory.buffer, pointer, 2);
    throw new Error(Buffer.from(started.memory.buffer, start, length).toString());
  };
  compiled ??= new WebAssembly.Module(Buffer.from(binary.wasmBase64, "base64"));
  const env = {
    javascriptPrintStringPtr: reject,
    javascriptPrintNumber: reject,
    javascriptThrowErrorStringPtr: rejectWithMessage,
  };
  const started = new WebAssembly.Instance(compiled, { env }).exports as Engine;
  return started;
}

function run(parser: Engine, code: string): ast.SourceUnit {
  // One byte for each UTF-16 unit makes the parser's byte offsets valid in the text.
  const bytes = Buffer.from(`${disguiseNames(code).replace(/[\u0080-\uffff]/g, "?")}\n`, "latin1");
  parser.resetBumpPointer();
  const input = parser.malloc(bytes.length * 2);
  new Uint8Array(parser.memory.buffer, input, bytes.length).set(bytes);
  const output = parser.entryPointBinaryInterface(input, bytes.length);
  const [start, length] = new Uint32Array(parser.memory.buffer, output, 2);
  const tree = new DataView(parser.memory.buffer, start, length);
  return new Deserializer(code, tree, { range: true }).popSourceUnit() as ast.SourceUnit;
}

/** The tree, or else what is known of why there is none. The reference parser then decides. */
export interface FastResult {
  tree?: ast.SourceUnit;
  stoppedAt?: number;
  overflowed?: boolean;
}

function attempt(code: string): FastResult {
  const parser = engine ?? startEngine();
  engine = undefined;
  try {
    const tree = run(parser, code);
    engine = parser;
    return { tree };
  } catch (error) {
    const offset = /- \[(-?\d+)\]/.exec(messageOf(error))?.[1];
    if (offset === undefined) return { overflowed: messageOf(error).includes("call stack") };
    return { stoppedAt: offset.startsWith("-") ? code.trimEnd().length : Number(offset) };
  }
}

/** A deadline costs a thread, so the texts share one. The text that it interrupts starts again with a fresh one. */
export function parseAllFast(codes: readonly string[]): FastResult[] {
  const results: FastResult[] = [];
  while (results.length < codes.length) {
    const done = results.length;
    withDeadline(DEADLINE_MS, () => {
      for (const code of codes.slice(results.length)) results.push(attempt(code));
    });
    if (results.length === done) results.push({});
  }
  return results;
}

export function parseFast(code: string): FastResult {
  return parseAllFast([code])[0] ?? {};
}
