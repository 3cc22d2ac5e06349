// Gas is followed as a range, from every access being warm to every one being cold. A frame fails where even the
// most that it can have is too little, and both fails and goes on where only the least is.
import { atMost, isZero } from "../terms/compare.js";
import { and, ite } from "../terms/logic.js";
import type { Term } from "../terms/shape.js";
import { sum } from "../terms/sum.js";
import { ZERO, constant, freshSymbol } from "../terms/term.js";
import { fault } from "./interruption.js";
import type { Path } from "./path.js";
import type { Frame, Message, State } from "./state.js";

/** Each reading of the gas is a new unknown whose name starts with this. */
export const GAS_LEFT = "gasleft()";
/** What a call that sends ether adds to the gas that it names. */
export const STIPEND = 2300;

/** What a frame has left, before it pays for its memory. */
export interface Gas {
  least: number;
  most: number;
  /** Whether it runs out, where the range does not tell. */
  runsOut?: Term;
}

export type Cost = readonly [least: number, most: number];

export const [WARM_ACCESS, COLD_ACCESS] = [100, 2600];
const COLD_ACCOUNT: Cost = [WARM_ACCESS, COLD_ACCESS];
const CALLS = [0xf1, 0xf2, 0xf4, 0xfa];
const SSTORE = 0x55;
/** Beyond this a double loses the cost of an instruction. */
const EXACT_BELOW = 2 ** 52;

const FIXED = Array.from({ length: 256 }, (): Cost => [3, 3]);
for (const [cost, opcodes] of [
  [
    [0, 0],
    [0x00, 0xf3, 0xfd, 0xfe],
  ],
  [[1, 1], [0x5b]],
  [
    [2, 2],
    [0x30, 0x32, 0x33, 0x34, 0x36, 0x38, 0x3a, 0x3d, 0x41, 0x42, 0x43, 0x44, 0x45, 0x46, 0x48, 0x4a],
  ],
  [
    [2, 2],
    [0x50, 0x58, 0x59, 0x5a, 0x5f],
  ],
  [
    [5, 5],
    [0x02, 0x04, 0x05, 0x06, 0x07, 0x0b, 0x1e, 0x47],
  ],
  [
    [8, 8],
    [0x08, 0x09, 0x56],
  ],
  [
    [10, 10],
    [0x0a, 0x57],
  ],
  [[20, 20], [0x40]],
  [[30, 30], [0x20]],
  [
    [100, 100],
    [0x5c, 0x5d],
  ],
  [[100, 2100], [0x54]],
  [[100, 22_100], [SSTORE]],
  [COLD_ACCOUNT, [0x31, 0x3b, 0x3c, 0x3f, ...CALLS]],
  [[5000, 32_600], [0xff]],
  [
    [32_000, 32_000],
    [0xf0, 0xf5],
  ],
] as const) {
  for (const opcode of opcodes) FIXED[opcode] = cost;
}
for (let topics = 0; topics <= 4; topics++) FIXED[0xa0 + topics] = [375 * (1 + topics), 375 * (1 + topics)];

/** By opcode: which operand is a size, and what so many bytes of it cost. */
const BY_SIZE: Partial<Record<number, readonly [operand: number, bytes: number, cost: Cost]>> = {
  0x20: [1, 32, [6, 6]],
  0x37: [2, 32, [3, 3]],
  0x39: [2, 32, [3, 3]],
  0x3c: [3, 32, [3, 3]],
  0x3e: [2, 32, [3, 3]],
  0x5e: [2, 32, [3, 3]],
  0xf0: [2, 32, [0, 2]],
  0xf5: [2, 32, [6, 8]],
  ...Object.fromEntries([0, 1, 2, 3, 4].map((topics) => [0xa0 + topics, [1, 1, [8, 8]]])),
};
const EXP = 0x0a;

/** What an instruction costs besides memory and the gas that it hands on. */
export function costOf(opcode: number, operands: readonly Term[], path: Path): Cost {
  const fixed = FIXED[opcode] ?? COLD_ACCOUNT;
  const sized = BY_SIZE[opcode];
  if (!sized && opcode !== EXP) return fixed;
  const { min, max } = path.range(operands[sized?.[0] ?? 1] ?? ZERO);
  const [least, most] = sized?.[2] ?? [50, 50];
  const units = (value: bigint): number =>
    sized ? Math.ceil(Number(value) / sized[1]) : value === 0n ? 0 : Math.ceil(value.toString(16).length / 2);
  return [fixed[0] + least * units(min), fixed[1] + most * units(max)];
}

export function spend({ isGasFree }: State<unknown>, { gas }: Frame, [least, most]: Cost): void {
  if (!gas) return;
  gas.least -= most;
  if (!isGasFree) gas.most -= least;
}

function memoryCost(bytes: number): number {
  const words = Math.ceil(bytes / 32);
  return 3 * words + Math.floor((words * words) / 512);
}

/** What a frame has left once its memory is paid for. Without a limit it has all that can be wanted. */
export function gasLeft({ isGasFree }: State<unknown>, { gas, memory }: Frame): Gas {
  if (!gas) return { least: Infinity, most: Infinity };
  const [least, most] = memory.reach;
  return { least: gas.least - memoryCost(most), most: gas.most - (isGasFree ? 0 : memoryCost(least)) };
}

function runOut(state: State<unknown>): never {
  state.hitGasLimit ||= state.frames.slice(1).every(({ message }) => !allowanceOf(message));
  fault();
}

/** Fails a frame that cannot have come this far and pay `cost` as well. */
export function failIfSpent(state: State<unknown>, frame: Frame, cost = 0): void {
  if (frame.gas && !state.isGasFree && gasLeft(state, frame).most < cost) runOut(state);
}

/** Like `failIfSpent`, and also on a fork where it may not have. Call it before anything that outlives the frame. */
export function checkGas(state: State<unknown>, frame: Frame, [least, most]: Cost = [0, 0]): void {
  failIfSpent(state, frame, least);
  const { gas } = frame;
  if (!gas || gasLeft(state, frame).least >= most) return;
  if (state.path.decide((gas.runsOut ??= freshSymbol("out of gas", 1)))) runOut(state);
}

const isReading = (term: Term): boolean => term.kind === "symbol" && term.name.startsWith(GAS_LEFT);

/** The most gas that a call's callee can get, stipend included; undefined where it is given all there is. */
export function allowanceOf({
  kind,
  gas,
  value,
}: Pick<Message, "gas" | "value"> & { kind: string }): Term | undefined {
  if (!gas || isReading(gas) || gas.min >= 1n << 64n) return undefined;
  if (kind !== "call" && kind !== "callcode") return gas;
  // In this form the stipend cancels against the gas that `transfer` names where it sends nothing.
  const withStipend = sum(BigInt(STIPEND), [
    [1n, gas],
    [-BigInt(STIPEND), isZero(value)],
  ]);
  return gas.max < 1n << 255n ? withStipend : ite(atMost(gas, constant(1n << 64n)), withStipend, gas);
}

/** What a call costs for sending ether, less the stipend that comes back if it is not used. */
export function costOfValue(path: Path, { kind, value }: Pick<Message, "kind" | "value">): Cost {
  const sends = kind === "call" || kind === "callcode" ? path.known(value) : false;
  return [sends === true ? 9000 - STIPEND : 0, sends === false ? 0 : 9000 + 25_000];
}

/** The gas of the frame that a message starts; undefined where nothing limits it. */
export function gasFor(state: State<unknown>, message: Message): Gas | undefined {
  const caller = state.frames.at(-1);
  const allowance = allowanceOf(message);
  if (!allowance && !caller?.gas) return undefined;
  const left = caller ? gasLeft(state, caller) : { least: Infinity, most: Infinity };
  const { min, max } = allowance ? state.path.range(allowance) : { min: Infinity, max: Infinity };
  return {
    least: Math.min(Number(min), Math.floor((Math.max(left.least, 0) * 63) / 64)),
    most: Math.min(Number(max), Math.ceil((left.most * 63) / 64) + STIPEND),
  };
}

/** Has the caller pay for a frame that began with `given`. After a fault nothing is left of it. */
export function settleGas(state: State<unknown>, frame: Frame, isFault: boolean): void {
  const [caller, { given }] = [state.frames.at(-2), frame];
  if (!caller?.gas || !given) return;
  const left = gasLeft(state, frame);
  const kept = Math.max(gasLeft(state, caller).least, 0) / 64;
  // Whatever it was given, the caller kept a 64th.
  const most = isFault ? Math.min(given.most, kept * 63) : given.least - left.least;
  const least = isFault ? Math.max(given.least - STIPEND, 0) : given.most - left.most;
  spend(state, caller, [Number.isFinite(least) ? least : 0, most]);
}

/** What GAS pushes. The range is left out for a reading that is only handed to a call. */
export function readGas(state: State<unknown>, frame: Frame): Term {
  const reading = freshSymbol(GAS_LEFT, 64);
  if (!frame.gas || CALLS.includes(frame.code.bytes[frame.pc + 1] as number)) return reading;
  checkGas(state, frame, [2, 2]);
  const { least, most } = gasLeft(state, frame);
  const floor = constant(Math.floor(Math.min(Math.max(least - 2, 0), EXACT_BELOW)));
  const ceiling = most < EXACT_BELOW ? constant(Math.ceil(Math.max(most, 0))) : reading;
  state.path.assume(and(atMost(floor, reading), atMost(reading, ceiling)));
  return reading;
}
