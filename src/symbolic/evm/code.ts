import { sliceBytes, wordOfBytes, type Bytes } from "../terms/bytes.js";
import type { Term } from "../terms/shape.js";

export const JUMPDEST = 0x5b;
const [PUSH0, PUSH32] = [0x5f, 0x7f];

/** How many bytes of data follow an opcode. */
export const immediateSize = (opcode: number): number =>
  opcode > PUSH0 && opcode <= PUSH32 ? opcode - PUSH0 : 0;

/** Bytecode. Immutables and constructor arguments may be unknown bytes. */
export class Code {
  private readonly jumpTargets = new Set<number>();
  private readonly immediates = new Map<number, Term>();
  /** Where an unknown byte first stands in place of an opcode, so that the rest cannot be decoded. */
  readonly decodedTo: number = Infinity;

  constructor(readonly bytes: Bytes) {
    for (let pc = 0; pc < bytes.length; pc++) {
      const opcode = bytes[pc];
      if (typeof opcode !== "number") {
        this.decodedTo = pc;
        break;
      }
      if (opcode === JUMPDEST) this.jumpTargets.add(pc);
      pc += immediateSize(opcode);
    }
  }

  isJumpTarget(pc: number): boolean {
    return this.jumpTargets.has(pc);
  }

  /** What the PUSH at `pc` pushes. */
  immediate(pc: number, size: number): Term {
    let value = this.immediates.get(pc);
    if (!value) this.immediates.set(pc, (value = wordOfBytes(sliceBytes(this.bytes, pc + 1, size))));
    return value;
  }
}

export const NO_CODE = new Code([]);
