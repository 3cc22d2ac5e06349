/** One instruction, and the bytes of the source that it was compiled from. */
export interface MappedInstruction {
  pc: number;
  opcode: number;
  /** The number of the source file; −1 for none. */
  source: number;
  start: number;
  end: number;
  /** Whether a jump goes into a function or out of one. */
  jump: "i" | "o" | "-";
}

const [PUSH1, PUSH32] = [0x60, 0x7f];

/** Expands solc's compressed source map, in which an empty field repeats that of the instruction before. */
export function mapInstructions(code: Uint8Array, sourceMap: string): MappedInstruction[] {
  const instructions: MappedInstruction[] = [];
  let [pc, start, length, source] = [0, 0, 0, -1];
  let jump: MappedInstruction["jump"] = "-";
  for (const entry of sourceMap === "" ? [] : sourceMap.split(";")) {
    const opcode = code[pc];
    if (opcode === undefined) break;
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
