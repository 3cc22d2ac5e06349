import type { Steps } from "../../../forge/steps.js";
import type { Frame } from "../../../forge/traces.js";
import { charge, emptyCall, type Call } from "./call.js";
import type { Instruction } from "./code-map.js";

const OP = {
  ...{ ADDRESS: 0x30, CODESIZE: 0x38, EXTCODESIZE: 0x3b, EXTCODECOPY: 0x3c, EXTCODEHASH: 0x3f, POP: 0x50 },
  ...{
    MLOAD: 0x51,
    MSTORE8: 0x53,
    SLOAD: 0x54,
    SSTORE: 0x55,
    JUMP: 0x56,
    JUMPI: 0x57,
    GAS: 0x5a,
    JUMPDEST: 0x5b,
  },
  ...{ PUSH0: 0x5f, SWAP16: 0x9f, CREATE: 0xf0, STATICCALL: 0xfa, REVERT: 0xfd },
};
const RETURN = 0xf3;
const MEMORY_ACCESS = 3;

/** The optimiser moves these freely between a function and its caller, so they do not show whose code runs. */
const onlyShuffles = (opcode: number): boolean =>
  (opcode >= OP.PUSH0 && opcode <= OP.SWAP16) || [OP.POP, OP.JUMP, OP.JUMPDEST].includes(opcode);
const startsFrame = (opcode: number): boolean =>
  opcode >= OP.CREATE && opcode <= OP.STATICCALL && opcode !== RETURN;

/** Whether a step reads something that any edit changes: the gas left, other than to pass it on, or compiled code. */
function readsNoise(steps: Steps, step: number): boolean {
  const opcode = steps.opcode(step);
  if (opcode === OP.GAS) return !startsFrame(steps.opcode(step + 1));
  if (opcode === OP.EXTCODESIZE) return steps.opcode(step - 1) === OP.ADDRESS;
  return opcode === OP.CODESIZE || opcode === OP.EXTCODEHASH || opcode === OP.EXTCODECOPY;
}

interface Listener {
  /** With the call that is charged for it, and the function in that call, if production code makes it. */
  onChild: (child: Frame, payer?: { call: Call; part: string }) => void;
  onCall: (call: Call) => void;
}

interface OpenCall {
  call: Call;
  /** How many internal calls were under way when it began. */
  depth: number;
  part: string;
  /** It has called back into an override or a function pointer of the test's. */
  isPaused: boolean;
  didWork: boolean;
}

/** Finds the entries into production code in a frame of a test or a mock, from the source of each instruction. */
export function findInlinedCalls(
  frame: Frame,
  steps: Steps,
  code: ReadonlyMap<number, Instruction>,
  listener: Listener,
): void {
  let open: OpenCall | undefined;
  let [depth, isNoisy] = [0, false];
  const report = (ended: OpenCall | undefined): void => {
    if (ended?.didWork) listener.onCall(ended.call);
  };

  for (let step = 0; step < steps.length; step++) {
    const opcode = steps.opcode(step);
    const { origin, jump } = code.get(steps.pc(step)) ?? {};
    const isSignificant = !onlyShuffles(opcode) || jump === "i";
    if (origin?.side === "production") {
      open ??= {
        call: emptyCall(origin.id, { isInlined: true, isNoisy }),
        depth,
        part: "",
        isPaused: false,
        didWork: false,
      };
      open.part = origin.id;
      open.isPaused = false;
      open.didWork ||= isSignificant;
      if (opcode === OP.JUMPI)
        open.call.branches[origin.line()] = (open.call.branches[origin.line()] ?? 0) + 1;
    } else if (origin?.side === "test" && open && isSignificant) {
      if (depth > open.depth) open.isPaused = true;
      else {
 report(open);
 open = undefined;
}
    }

    const child = startsFrame(opcode) ? frame.childAtStep.get(step) : undefined;
    const payer = open && !open.isPaused && origin?.side !== "test" ? open : undefined;
    if (payer) {
      const { call, part } = payer;
      const cost = startsFrame(opcode)
        ? Math.max(0, steps.spent(step) - (child?.gasUsed ?? 0))
        : steps.cost(step);
      charge(call, part, cost);
      if (opcode >= OP.MLOAD && opcode <= OP.MSTORE8) call.memoryGas += cost - MEMORY_ACCESS;
      if (opcode === OP.SLOAD || opcode === OP.SSTORE) call.storageGas += cost;
      if (opcode === OP.JUMP && jump === "i") call.internalCalls++;
    } else isNoisy ||= readsNoise(steps, step);
    if (child) listener.onChild(child, payer);

    if (opcode === OP.JUMP) depth += Number(jump === "i") - Number(jump === "o");
    if (open && depth < open.depth) {
 report(open);
 open = undefined;
}
  }
  report(open);
}
