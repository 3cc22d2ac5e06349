// The lines of Solidity that the instructions of a Forge build come from.
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Bytecode } from "../forge/catalogue.js";
import { mapInstructions } from "../forge/source-map.js";
import { STANDARD_LIBRARY } from "../solidity/impact/mentions.js";
import { memoize } from "../solidity/memo.js";
import { Lines } from "../solidity/parse/lines.js";

/** A contract's runtime or init code, and the files that its source map refers to. */
export interface MappedCode {
  bytecode: Bytecode;
  /** The folder that it was built in. */
  root: string;
  sources: ReadonlyMap<number, string>;
}

export interface InstructionLine {
  /** Relative to the root. */
  path: string;
  line: number;
}

const instructionsOf = memoize(({ hex, sourceMap }: Bytecode) => {
  const instructions = mapInstructions(Buffer.from(hex, "hex"), sourceMap);
  // Through IR, the compiler's helpers are mapped to the whole contract, as its first instruction is.
  const [whole] = instructions;
  const own = instructions.filter(
    ({ source, start, end }) => source !== whole?.source || start !== whole.start || end !== whole.end,
  );
  return new Map(own.map((instruction) => [instruction.pc, instruction]));
});

/** As source maps count it: a character for each byte, with the line ends that Forge has made `\n`. Empty if it is gone. */
export function builtText(root: string, path: string): string {
  const file = resolve(root, path);
  return existsSync(file) ? readFileSync(file, "latin1").replaceAll("\r\n", "\n") : "";
}

const linesOf = memoize<MappedCode, Map<string, Lines>>(() => new Map());

/** Undefined for the compiler's helpers and for forge-std, which work for whoever called them. */
export function lineOfInstruction(code: MappedCode, pc: number): InstructionLine | undefined {
  const instruction = instructionsOf(code.bytecode).get(pc);
  const path = instruction && code.sources.get(instruction.source);
  if (!instruction || path === undefined || STANDARD_LIBRARY.test(path)) return undefined;
  const lines = linesOf(code).get(path) ?? new Lines(builtText(code.root, path));
  linesOf(code).set(path, lines);
  return { path, line: lines.positionAt(instruction.start).line };
}
