import type { Steps } from "../../../forge/steps.js";
import type { Frame } from "../../../forge/traces.js";
import { charge, emptyCall, type Call } from "./call.js";
import type { Instruction, Origin } from "./code-map.js";

const OP = {
  ...{ ADDRESS: 0x30, CODESIZE: 0x38, EXTCODESIZE: 0x3b, EXTCODECOPY: 0x3c, EXTCODEHASH: 0x3f, POP: 0x50 },
  ...{ MLOAD: 0x51, MSTORE8: 0x53, SLOAD: 0x54, SSTORE: 0x55, JUMP: 0x56, JUMPI: 0x57, GAS: 0x5a },
  ...{ JUMPDEST: 0x5b, PUSH0: 0x5f, SWAP16: 0x9f, CREATE: 0xf0, RETURN: 0xf3, STATICCALL: 0xfa },
};
const MEMORY_ACCESS = 3;
const NEUTRAL: Origin = { side: "neutral" };

/** The optimiser moves these freely between a function and its caller, so they do not show whose code runs. */
const onlyShuffles = (opcode: number): boolean =>
  (opcode >= OP.PUSH0 && opcode <= OP.SWAP16) || [OP.POP, OP.JUMP, OP.JUMPDEST].includes(opcode);
const startsFrame = (opcode: number): boolean =>
  opcode >= OP.CREATE && opcode <= OP.STATICCALL && opcode !== OP.RETURN;

/** Whether a step reads something that any edit changes: the gas left, other than to pass it on, or compiled code. */
function readsNoise(steps: Steps, step: number): boolean {
  const opcode = steps.opcode(step);
  if (opcode === OP.GAS) return !startsFrame(steps.opcode(step + 1));
  if (opcode === OP.EXTCODESIZE) return steps.opcode(step - 1) === OP.ADDRESS;
  return opcode === OP.CODESIZE || opcode === OP.EXTCODEHASH || opcode === OP.EXTCODECOPY;
}

/**
 * Says whose each instruction of a run is. The optimiser merges blocks that are alike and keeps the source of one,
 * so after a return the block belongs to whoever pushed its address, whatever the source map says.
 */
function originTracker(code: ReadonlyMap<number, Instruction>): (pc: number, opcode: number) => Origin {
  const pushers = new Map<number, Origin>();
  let merged: { side: Origin["side"]; owner: Origin } | undefined;
  let hasReturned = false;
  return (pc, opcode) => {
    const { origin = NEUTRAL, jump, pushed } = code.get(pc) ?? {};
    if (opcode === OP.JUMPDEST) {
      const owner = hasReturned ? pushers.get(pc) : undefined;
      const isMerged = owner && owner.side !== origin.side && ![owner.side, origin.side].includes("neutral");
      merged = isMerged ? { side: origin.side, owner } : undefined;
    }
    hasReturned = opcode === OP.JUMP && jump === "o";
    const actual = merged?.side === origin.side ? merged.owner : origin;
    if (pushed !== undefined) pushers.set(pushed, actual);
    return actual;
  };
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

/** What a frame did outside its calls into production code. */
export interface OwnWork {
  gas: number;
  storageGas: number;
  isNoisy: boolean;
}

/** Finds the entries into production code in a frame of a test or a mock, from the source of each instruction. */
export function findInlinedCalls(
  frame: Frame,
  steps: Steps,
  code: ReadonlyMap<number, Instruction>,
  listener: Listener,
): OwnWork {
  const own: OwnWork = { gas: 0, storageGas: 0, isNoisy: false };
  const originAt = originTracker(code);
  let open: OpenCall | undefined;
  let depth = 0;
  const report = (ended: OpenCall | undefined): void => {
    if (ended?.didWork) listener.onCall(ended.call);
    else own.gas += ended?.call.gas ?? 0;
  };

  for (let step = 0; step < steps.length; step++) {
    const [pc, opcode] = [steps.pc(step), steps.opcode(step)];
    const [origin, jump] = [originAt(pc, opcode), opcode === OP.JUMP ? code.get(pc)?.jump : undefined];
    const isSignificant = !onlyShuffles(opcode) || jump === "i";
    if (origin.side === "production") {
      const known = { isInlined: true, isNoisy: own.isNoisy };
      open ??= { call: emptyCall(origin.id, known), depth, part: "", isPaused: false, didWork: false };
      open.part = origin.id;
      open.isPaused = false;
      if (opcode === OP.JUMPI)
        open.call.branches[origin.line()] = (open.call.branches[origin.line()] ?? 0) + 1;
    } else if (origin.side === "test" && open && isSignificant) {
      open.isPaused = true;
      if (depth <= open.depth) {
        report(open);
        open = undefined;
      }
    }

    const child = startsFrame(opcode) ? frame.childAtStep.get(step) : undefined;
    const cost = startsFrame(opcode)
      ? Math.max(0, steps.spent(step) - (child?.gasUsed ?? 0))
      : steps.cost(step);
    const payer = open && !open.isPaused && origin.side !== "test" ? open : undefined;
    const isStorage = opcode === OP.SLOAD || opcode === OP.SSTORE;
    if (payer) {
      const { call, part } = payer;
      charge(call, part, cost);
      payer.didWork ||= isSignificant;
      if (opcode >= OP.MLOAD && opcode <= OP.MSTORE8) call.memoryGas += cost - MEMORY_ACCESS;
      if (isStorage) call.storageGas += cost;
      if (jump === "i") call.internalCalls++;
    } else {
      own.gas += cost;
      if (isStorage) own.storageGas += cost;
      own.isNoisy ||= readsNoise(steps, step);
    }
    if (child) listener.onChild(child, payer);

    depth += Number(jump === "i") - Number(jump === "o");
    if (open && depth < open.depth) {
      report(open);
      open = undefined;
    }
  }
  report(open);
  return own;
}
