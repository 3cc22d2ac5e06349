import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  STANDARD_LIBRARY
} from "./chunk-63NPIBUM.js";
import {
  mapInstructions
} from "./chunk-SB7T3APD.js";
import {
  memoize
} from "./chunk-BFZUQ5DM.js";
import {
  Lines
} from "./chunk-TQIT3JXW.js";

// src/checks/instruction-lines.ts
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
var instructionsOf = memoize(({ hex, sourceMap }) => {
  const instructions = mapInstructions(Buffer.from(hex, "hex"), sourceMap);
  const [whole] = instructions;
  const own = instructions.filter(
    ({ source, start, end }) => source !== whole?.source || start !== whole.start || end !== whole.end
  );
  return new Map(own.map((instruction) => [instruction.pc, instruction]));
});
function builtText(root, path) {
  const file = resolve(root, path);
  return existsSync(file) ? readFileSync(file, "latin1").replaceAll("\r\n", "\n") : "";
}
var linesOf = memoize(() => /* @__PURE__ */ new Map());
function lineOfInstruction(code, pc) {
  const instruction = instructionsOf(code.bytecode).get(pc);
  const path = instruction && code.sources.get(instruction.source);
  if (!instruction || path === void 0 || STANDARD_LIBRARY.test(path)) return void 0;
  const lines = linesOf(code).get(path) ?? new Lines(builtText(code.root, path));
  linesOf(code).set(path, lines);
  return { path, line: lines.positionAt(instruction.start).line };
}

export {
  builtText,
  lineOfInstruction
};
