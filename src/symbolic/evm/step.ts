import { at, type Term } from "../terms/shape.js";
import { ZERO } from "../terms/term.js";
import { advance } from "./calls.js";
import { JUMPDEST, immediateSize } from "./code.js";
import { costOf, failIfSpent, spend } from "./gas.js";
import { ARITHMETIC } from "./instructions/arithmetic.js";
import { CONTEXT } from "./instructions/context.js";
import { DATA } from "./instructions/data.js";
import type { Instructions } from "./instructions/instruction.js";
import { SYSTEM } from "./instructions/system.js";
import { fault, unsupported } from "./interruption.js";
import type { Frame, Hooks, State } from "./state.js";

const INSTRUCTIONS: Instructions = { ...ARITHMETIC, ...CONTEXT, ...DATA, ...SYSTEM };
const [JUMP, JUMPI, PUSH0, DUP1, SWAP1, LOG0] = [0x56, 0x57, 0x5f, 0x80, 0x90, 0xa0];
const STACK_LIMIT = 1024;

const nameOf = (opcode: number): string => `the opcode 0x${opcode.toString(16).padStart(2, "0")}`;
const peek = ({ stack }: Frame, depth: number): Term => stack[stack.length - 1 - depth] ?? fault();

function jump<X>({ path }: State<X>, frame: Frame, isConditional: boolean): void {
  const target = peek(frame, 0);
  let next = frame.pc + 1;
  if (isConditional) frame.loops.noteComparison(frame.pc, peek(frame, 1), ZERO);
  if (!isConditional || path.decide(peek(frame, 1), true)) {
    next = Number(path.concrete(target, "the target of a jump"));
    const isUndecoded = next >= frame.code.decodedTo && next < frame.code.bytes.length;
    if (isUndecoded) unsupported("a jump into unknown code");
    if (!frame.code.isJumpTarget(next)) fault();
  }
  frame.stack.length -= isConditional ? 2 : 1;
  frame.pc = next;
}

function shuffle(frame: Frame, opcode: number): void {
  const { stack, code, pc } = frame;
  if (opcode < DUP1) stack.push(code.immediate(pc, immediateSize(opcode)));
  else if (opcode < SWAP1) stack.push(peek(frame, opcode - DUP1));
  else {
    const depth = opcode - SWAP1 + 1;
    const deep = peek(frame, depth);
    stack[stack.length - 1 - depth] = peek(frame, 0);
    stack[stack.length - 1] = deep;
  }
  frame.pc += 1 + immediateSize(opcode);
}

function execute<X>(state: State<X>, hooks: Hooks<X>, frame: Frame, opcode: number): void {
  const { pops, run } = INSTRUCTIONS[opcode] ?? unsupported(nameOf(opcode));
  const operands = Array.from({ length: pops }, (_, depth) => peek(frame, depth));
  const result = run({ state, frame, onLog: (log) => hooks.onLog?.(state, log) }, ...operands);
  if (frame.gas) spend(state, frame, costOf(opcode, operands, state.path));
  frame.stack.length -= pops;
  if (result) frame.stack.push(result);
  frame.pc++;
}

/** Runs one instruction, or one phase of a call. */
export function step<X>(state: State<X>, hooks: Hooks<X>): void {
  if (state.phase) {
    state.phase = advance(state, hooks, state.phase);
    return;
  }
  const frame = at(state.frames, state.frames.length - 1);
  const { pc } = frame;
  const opcode = frame.code.bytes[pc] ?? 0;
  if (typeof opcode !== "number") unsupported("running unknown code");
  if (frame.stack.length > STACK_LIMIT) fault();
  if (hooks.foreignOpcodes?.has(opcode)) unsupported(`${nameOf(opcode)} in this version of the EVM`);
  hooks.onInstruction?.(state, frame, opcode);
  if (opcode >= PUSH0 && opcode < LOG0) shuffle(frame, opcode);
  else if (opcode === JUMP || opcode === JUMPI) {
    hooks.onJump?.(state, frame);
    if (frame.pc !== pc) return;
    jump(state, frame, opcode === JUMPI);
  } else if (opcode === JUMPDEST) {
    failIfSpent(state, frame);
    frame.pc++;
  } else {
    execute(state, hooks, frame, opcode);
    return;
  }
  if (frame.gas) spend(state, frame, costOf(opcode, [], state.path));
}
