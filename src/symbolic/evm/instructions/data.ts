// Instructions that move data: memory, calldata, code, storage and logs.
import { bytesOfWord, hashBytes, sliceBytes, wordOfBytes, type Bytes } from "../../terms/bytes.js";
import { lt } from "../../terms/compare.js";
import { or } from "../../terms/logic.js";
import type { Term } from "../../terms/shape.js";
import { add } from "../../terms/sum.js";
import { ZERO, constant } from "../../terms/term.js";
import { codeAt } from "../accounts.js";
import { isStream, partOf, sizeOf } from "../data.js";
import { STIPEND, checkGas, costOf, failIfSpent } from "../gas.js";
import { fault } from "../interruption.js";
import type { Path } from "../path.js";
import { slotOf } from "../slots.js";
import { accountAt, withAccount } from "../world.js";
import { addressIn } from "./context.js";
import { effect, instruction, type Instruction, type Instructions, type Machine } from "./instruction.js";

const LOG0 = 0xa0;
const COPIED = "copied data";

function bytesFrom(path: Path, source: Bytes, offset: Term, length: number): Bytes {
  const isInside = path.decide(lt(offset, constant(source.length)));
  return sliceBytes(
    source,
    isInside ? Number(path.concrete(offset, "a position in calldata or code")) : source.length,
    length,
  );
}

function copy({ state: { path }, frame }: Machine, source: Bytes, to: Term, from: Term, size: Term): void {
  if (!frame.memory.touch(path, to, size)) return;
  const length = path.length(size, COPIED);
  if (length > 0) frame.memory.write(path, to, bytesFrom(path, source, from, length));
}

function copyAnswer({ state: { path }, frame }: Machine, to: Term, from: Term, size: Term): void {
  const { data } = frame.lastCall;
  const end = add(from, size);
  if (path.decide(or(lt(end, from), lt(sizeOf(data), end)))) fault();
  if (isStream(data) && from === ZERO && size.kind !== "constant")
    frame.memory.write(path, to, { ...data, size });
  else {
    const length = path.length(size, COPIED);
    const start = length === 0 ? 0 : Number(path.concrete(from, "a position in returned data"));
    frame.memory.write(path, to, partOf(data, start, length));
  }
}

function store({ state: { path }, frame: { memory } }: Machine, offset: Term, value: Term): void {
  memory.write(path, offset, bytesOfWord(value));
  // The optimizer folds the hash of constants in scratch space but leaves the stores, which tell its input.
  const scratch = offset.max <= 32n && value.kind === "constant" ? memory.knownScratch() : undefined;
  if (scratch) for (const input of [scratch, scratch.slice(0, 32)]) hashBytes(input);
}

function load(space: "storage" | "transient"): Instruction {
  return instruction(1, ({ state: { world, path }, frame }, slot) => {
    const account = accountAt(world, frame.address);
    return account[space].read(slotOf(path, account, slot), path);
  });
}

function save(space: "storage" | "transient"): Instruction {
  return effect(2, ({ state, frame }, slot, value) => {
    if (frame.isStatic) fault();
    // The stipend is not to be enough for a write, however little that would cost.
    if (space === "storage") failIfSpent(state, frame, STIPEND + 1);
    const account = accountAt(state.world, frame.address);
    state.world = withAccount(state.world, frame.address, {
      [space]: account[space].write(slotOf(state.path, account, slot), value),
    });
  });
}

function log(topicCount: number): Instruction {
  return effect(2 + topicCount, ({ state, frame, onLog }, offset, size, ...topics) => {
    if (frame.isStatic) fault();
    const entry = {
      address: frame.address,
      topics,
      data: frame.memory.readBytes(state.path, offset, size, "a log's data"),
    };
    checkGas(state, frame, costOf(LOG0 + topicCount, [offset, size], state.path));
    onLog(entry);
    state.logs = [...state.logs, entry];
  });
}

export const DATA: Instructions = {
  0x20: instruction(2, ({ state, frame }, offset, size) =>
    hashBytes(frame.memory.readBytes(state.path, offset, size, "hashed data")),
  ),
  0x35: instruction(1, ({ state, frame }, offset) =>
    wordOfBytes(bytesFrom(state.path, frame.message.data, offset, 32)),
  ),
  0x37: effect(3, (machine, to, from, size) => {
    copy(machine, machine.frame.message.data, to, from, size);
  }),
  0x39: effect(3, (machine, to, from, size) => {
    copy(machine, machine.frame.code.bytes, to, from, size);
  }),
  0x3c: effect(4, (machine, who, to, from, size) => {
    if (size !== ZERO)
      copy(machine, codeAt(machine.state.world, machine.state.path, addressIn(who)), to, from, size);
  }),
  0x3e: effect(3, copyAnswer),
  0x50: effect(1, () => undefined),
  0x51: instruction(1, ({ state, frame }, offset) => wordOfBytes(frame.memory.read(state.path, offset, 32))),
  0x52: effect(2, store),
  0x53: effect(2, ({ state, frame }, offset, value) => {
    frame.memory.write(state.path, offset, bytesOfWord(value, 1));
  }),
  0x54: load("storage"),
  0x55: save("storage"),
  0x5c: load("transient"),
  0x5d: save("transient"),
  0x5e: effect(3, ({ state: { path }, frame: { memory } }, to, from, size) => {
    memory.write(path, to, memory.readData(path, from, size, COPIED));
  }),
  0xa0: log(0),
  0xa1: log(1),
  0xa2: log(2),
  0xa3: log(3),
  0xa4: log(4),
};
