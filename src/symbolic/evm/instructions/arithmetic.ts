import {
  addmod,
  byteOf,
  div,
  exp,
  mod,
  mul,
  mulmod,
  sar,
  sdiv,
  shl,
  shr,
  signExtend,
  smod,
} from "../../terms/arithmetic.js";
import { eq, isZero, lt, slt } from "../../terms/compare.js";
import { and, or, xor } from "../../terms/logic.js";
import type { Term } from "../../terms/shape.js";
import { add, complement, sub, sum, type Addend } from "../../terms/sum.js";
import { ZERO, constant } from "../../terms/term.js";
import { WORD_BITS, powerOfTwo } from "../../terms/word.js";
import { instruction, type Instruction, type Instructions } from "./instruction.js";

function pure(operate: (...operands: Term[]) => Term): Instruction {
  return instruction(operate.length, (_, ...operands) => operate(...operands));
}

function comparison(pops: number, compare: (a: Term, b: Term) => Term): Instruction {
  return instruction(pops, ({ frame }, a, b = ZERO) => {
    frame.loops.noteComparison(frame.pc, a, b);
    return compare(a, b);
  });
}

function leadingZeros(word: Term): Term {
  return sum(
    0n,
    Array.from({ length: WORD_BITS }, (_, bit): Addend => [1n, lt(word, constant(powerOfTwo(bit)))]),
  );
}

export const ARITHMETIC: Instructions = {
  0x01: pure(add),
  0x02: pure(mul),
  0x03: pure(sub),
  0x04: pure(div),
  0x05: pure(sdiv),
  0x06: pure(mod),
  0x07: pure(smod),
  0x08: pure(addmod),
  0x09: pure(mulmod),
  0x0a: pure(exp),
  0x0b: pure(signExtend),
  0x10: comparison(2, lt),
  0x11: comparison(2, (a, b) => lt(b, a)),
  0x12: comparison(2, slt),
  0x13: comparison(2, (a, b) => slt(b, a)),
  0x14: comparison(2, eq),
  0x15: comparison(1, isZero),
  0x16: pure(and),
  0x17: pure(or),
  0x18: pure(xor),
  0x19: pure(complement),
  0x1a: pure(byteOf),
  0x1b: pure((distance, value) => shl(value, distance)),
  0x1c: pure((distance, value) => shr(value, distance)),
  0x1d: pure((distance, value) => sar(value, distance)),
  0x1e: pure(leadingZeros),
};
