import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/forge/source-map.ts
var [PUSH1, PUSH32] = [96, 127];
function mapInstructions(code, sourceMap) {
  const instructions = [];
  let [pc, start, length, source] = [0, 0, 0, -1];
  let jump = "-";
  for (const entry of sourceMap === "" ? [] : sourceMap.split(";")) {
    const opcode = code[pc];
    if (opcode === void 0) break;
    const fields = entry.split(":");
    if (fields[0]) start = Number(fields[0]);
    if (fields[1]) length = Number(fields[1]);
    if (fields[2]) source = Number(fields[2]);
    if (fields[3] === "i" || fields[3] === "o" || fields[3] === "-") jump = fields[3];
    instructions.push({ pc, opcode, source, start, end: start + length, jump });
    pc += 1 + (opcode >= PUSH1 && opcode <= PUSH32 ? opcode - PUSH1 + 1 : 0);
  }
  return instructions;
}

export {
  mapInstructions
};
