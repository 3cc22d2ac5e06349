// Instructions that start or end a frame.
import type { Term } from "../../terms/shape.js";
import { ZERO } from "../../terms/term.js";
import { afterPayment } from "../accounts.js";
import { close, leave } from "../calls.js";
import { COLD_ACCESS, WARM_ACCESS, checkGas, costOf, costOfValue, spend } from "../gas.js";
import { fault, unsupported } from "../interruption.js";
import type { CallKind, Message } from "../state.js";
import { accountAt, addressOf } from "../world.js";
import { addressIn } from "./context.js";
import { effect, type Instruction, type Instructions, type Machine } from "./instruction.js";

type Spans = [inputOffset: Term, inputSize: Term, outputOffset: Term, outputSize: Term];

function call(
  { state, frame }: Machine,
  kind: CallKind,
  gas: Term,
  to: Term,
  value: Term,
  spans: Term[],
): void {
  const [inputOffset, inputSize, offset, size] = spans as Spans;
  const { path } = state;
  if (kind === "call" && frame.isStatic && path.decide(value)) fault();
  const data = frame.memory.readBytes(path, inputOffset, inputSize, "a call's data");
  frame.output = frame.memory.touch(path, offset, size) ? { offset, size } : undefined;
  const cost = costOfValue(path, { kind, value });
  checkGas(state, frame, [cost[0] + WARM_ACCESS, cost[1] + COLD_ACCESS]);
  spend(state, frame, cost);
  const from = kind === "delegatecall" ? frame.message.from : addressOf(state.world, frame.address);
  const message: Message = { kind, from, to: addressIn(to), value, data, gas, depth: state.frames.length };
  state.phase = { name: "announce", message };
}

function creation(kind: "create" | "create2"): Instruction {
  return effect(kind === "create" ? 3 : 4, ({ state, frame }, value, offset, size, ...[salt]) => {
    if (frame.isStatic) fault();
    const data = frame.memory.readBytes(state.path, offset, size, "init code");
    checkGas(state, frame, costOf(kind === "create" ? 0xf0 : 0xf5, [value, offset, size], state.path));
    frame.output = undefined;
    const from = addressOf(state.world, frame.address);
    state.phase = {
      name: "announce",
      message: { kind, from, to: ZERO, value, data, salt, depth: state.frames.length },
    };
  });
}

function halt(success: boolean): Instruction {
  return effect(2, ({ state, frame }, offset, size) => {
    leave(state, success, frame.memory.readData(state.path, offset, size, "returned data"));
  });
}

/** As since Cancun: the ether goes, and a contract from an earlier transaction stays. */
function selfDestruct({ state, frame }: Machine, beneficiary: Term): void {
  const { world, path } = state;
  if (frame.isStatic) fault();
  if (accountAt(world, frame.address).isNew)
    unsupported("SELFDESTRUCT of a contract from the same transaction");
  checkGas(state, frame, costOf(0xff, [], path));
  const [from, to] = [addressOf(state.world, frame.address), addressIn(beneficiary)];
  const value = world.balances.read(from, path);
  const paid = afterPayment(world, path, from, to, value) ?? fault();
  spend(state, frame, costOf(0xff, [], path));
  state.world = paid;
  const answer = { success: true, data: [] } as const;
  const depth = state.frames.length;
  state.outgoing = [
    ...state.outgoing,
    { kind: "selfdestruct", from, to, value, data: [], depth, world, runsCode: false, answer },
  ];
  close(state, { success: true, data: [] });
}

export const SYSTEM: Instructions = {
  0x00: effect(0, ({ state }) => {
    leave(state, true, []);
  }),
  0xf0: creation("create"),
  0xf1: effect(7, (machine, gas, to, value, ...spans) => {
    call(machine, "call", gas, to, value, spans);
  }),
  0xf2: effect(7, (machine, gas, to, value, ...spans) => {
    call(machine, "callcode", gas, to, value, spans);
  }),
  0xf3: halt(true),
  0xf4: effect(6, (machine, gas, to, ...spans) => {
    call(machine, "delegatecall", gas, to, machine.frame.message.value, spans);
  }),
  0xf5: creation("create2"),
  0xfa: effect(6, (machine, gas, to, ...spans) => {
    call(machine, "staticcall", gas, to, ZERO, spans);
  }),
  0xfd: halt(false),
  0xfe: effect(0, fault),
  0xff: effect(1, selfDestruct),
};
