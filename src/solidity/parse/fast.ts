import Deserializer from "@mradomski/fast-solidity-parser/Deserializer.js";
import binary from "@mradomski/fast-solidity-parser/inlineBinary.js";
import { messageOf } from "../../support/errors.js";
import type { ast } from "../ast.js";
import { withDeadline } from "./deadline.js";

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
  const bytes = Buffer.from(`${code.replace(/[\u0080-\uffff]/g, "?")}\n`, "latin1");
  parser.resetBumpPointer();
  const input = parser.malloc(bytes.length * 2);
  new Uint8Array(parser.memory.buffer, input, bytes.length).set(bytes);
  const output = parser.entryPointBinaryInterface(input, bytes.length);
  const [start, length] = new Uint32Array(parser.memory.buffer, output, 2);
  const tree = new DataView(parser.memory.buffer, start, length);
  return new Deserializer(code, tree, { range: true }).popSourceUnit() as ast.SourceUnit;
}

/** The tree, or else where the parser says that it stopped. The reference parser then decides. */
export function parseFast(code: string): { tree?: ast.SourceUnit; stoppedAt?: number } {
  const parser = engine ?? startEngine();
  engine = undefined;
  try {
    const tree = withDeadline(DEADLINE_MS, () => run(parser, code));
    if (tree) engine = parser;
    return { tree };
  } catch (error) {
    const offset = /- \[(-?\d+)\]/.exec(messageOf(error))?.[1];
    if (offset === undefined) return {};
    return { stoppedAt: offset.startsWith("-") ? code.trimEnd().length : Number(offset) };
  }
}
