import type { Term } from "../../terms/shape.js";
import { slice } from "../../terms/slice.js";
import { constant } from "../../terms/term.js";
import { codeHashAt, codeSizeAt } from "../accounts.js";
import { sizeOf } from "../data.js";
import { readGas } from "../gas.js";
import { ADDRESS_BITS, addressOf } from "../world.js";
import { instruction, type Instructions } from "./instruction.js";

export { GAS_LEFT } from "../gas.js";

export const addressIn = (word: Term): Term => slice(word, 0, ADDRESS_BITS);

export const CONTEXT: Instructions = {
  0x30: instruction(0, ({ state, frame }) => state.world.ownAddress ?? addressOf(state.world, frame.address)),
  0x31: instruction(1, ({ state }, who) => state.world.balances.read(addressIn(who), state.path)),
  0x32: instruction(0, ({ state }) => state.environment.origin),
  0x33: instruction(0, ({ frame }) => frame.message.from),
  0x34: instruction(0, ({ frame }) => frame.message.value),
  0x36: instruction(0, ({ frame }) => sizeOf(frame.message.data)),
  0x38: instruction(0, ({ frame }) => sizeOf(frame.code.bytes)),
  0x3a: instruction(0, ({ state }) => state.environment.gasPrice),
  0x3b: instruction(1, ({ state }, who) => codeSizeAt(state.world, addressIn(who))),
  0x3d: instruction(0, ({ frame }) => sizeOf(frame.lastCall.data)),
  0x3f: instruction(1, ({ state }, who) => codeHashAt(state.world, state.path, addressIn(who))),
  0x40: instruction(1, ({ state }, number) => state.environment.blockHash(number)),
  0x41: instruction(0, ({ state }) => state.environment.coinbase),
  0x42: instruction(0, ({ state }) => state.environment.timestamp),
  0x43: instruction(0, ({ state }) => state.environment.number),
  0x44: instruction(0, ({ state }) => state.environment.prevrandao),
  0x45: instruction(0, ({ state }) => state.environment.gasLimit),
  0x46: instruction(0, ({ state }) => state.environment.chainId),
  0x47: instruction(0, ({ state, frame }) =>
    state.world.balances.read(addressOf(state.world, frame.address), state.path),
  ),
  0x48: instruction(0, ({ state }) => state.environment.baseFee),
  0x49: instruction(1, ({ state }, index) => state.environment.blobHash(index)),
  0x4a: instruction(0, ({ state }) => state.environment.blobBaseFee),
  0x58: instruction(0, ({ frame }) => constant(frame.pc)),
  0x59: instruction(0, ({ frame }) => frame.memory.size()),
  0x5a: instruction(0, ({ state, frame }) => readGas(state, frame)),
};
