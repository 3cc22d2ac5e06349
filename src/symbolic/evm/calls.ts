import { bytesEqual, bytesOfWord, hashBytes, settledBytes, type Bytes } from "../terms/bytes.js";
import { lt } from "../terms/compare.js";
import { ite } from "../terms/logic.js";
import { at, type Term } from "../terms/shape.js";
import { slice } from "../terms/slice.js";
import { ONE, ZERO, constant } from "../terms/term.js";
import { bitLength } from "../terms/word.js";
import { afterPayment, contractAt } from "./accounts.js";
import { Code, NO_CODE } from "./code.js";
import { bytesOf, isStream, type Data } from "./data.js";
import { allowanceOf, checkGas, gasFor, settleGas, spend } from "./gas.js";
import { fault, unsupported } from "./interruption.js";
import { LoopCounter } from "./loops.js";
import { Memory } from "./memory.js";
import { callOutside, creates } from "./outside.js";
import { isPrecompile, precompileCost, precompileOutput } from "./precompiles.js";
import type { CallResult, Frame, Hooks, Message, Phase, State } from "./state.js";
import { ADDRESS_BITS, accountAt, withAccount, type World } from "./world.js";

const DEEPEST_CALL = 1024;
const RESERVED_FIRST_BYTE = 0xef;
const GAS_FOR_A_BYTE_OF_CODE = 200;
const FAILED: CallResult = { success: false, data: [] };
const FAULT: CallResult = { ...FAILED, isFault: true };

function pushFrame<X>(state: State<X>, message: Message, code: Code, address: bigint, world: World): void {
  const gas = gasFor(state, message);
  state.frames.push({
    message,
    code,
    address,
    isStatic: message.kind === "staticcall" || (state.frames.at(-1)?.isStatic ?? false),
    before: { world: state.world, logs: state.logs },
    pc: 0,
    stack: [],
    memory: new Memory(gas !== undefined),
    gas,
    given: gas && { ...gas },
    loops: new LoopCounter(),
    lastCall: { success: true, data: [] },
  });
  state.world = world;
}

/** The RLP list of an address and a nonce. */
function creationSeed(creator: Term, nonce: bigint): Bytes {
  const digits = nonce === 0n ? [] : bytesOfWord(constant(nonce), Math.ceil(bitLength(nonce) / 8));
  const encoded = nonce > 0n && nonce < 0x80n ? digits : [0x80 + digits.length, ...digits];
  return [0xc0 + 21 + encoded.length, 0x80 + 20, ...bytesOfWord(creator, 20), ...encoded];
}

function create<X>(state: State<X>, message: Message): CallResult | undefined {
  const creator = state.path.concrete(message.from, "the creator of a contract");
  const { nonce } = accountAt(state.world, creator);
  const seed = message.salt
    ? [
        0xff,
        ...bytesOfWord(constant(creator), 20),
        ...bytesOfWord(message.salt),
        ...bytesOfWord(hashBytes(message.data)),
      ]
    : creationSeed(constant(creator), nonce);
  const address = slice(hashBytes(seed), 0, ADDRESS_BITS);
  if (address.kind !== "constant") unsupported("CREATE2 with an unknown salt or unknown arguments");
  const counted = withAccount(state.world, creator, { nonce: nonce + 1n });
  const paid = afterPayment(counted, state.path, message.from, address, message.value);
  if (!paid) return FAILED;
  state.world = counted;
  const occupant = accountAt(counted, address.value);
  if (occupant.nonce > 0n || occupant.code.bytes.length > 0) return FAULT;
  const world = withAccount(paid, address.value, { nonce: 1n, isNew: true });
  pushFrame(state, { ...message, data: [] }, new Code(settledBytes(message.data)), address.value, world);
  return undefined;
}

function isAffordable<X>(state: State<X>, message: Message, cost: number): boolean {
  const [gas, caller] = [gasFor(state, message), state.frames.at(-1)];
  if (!gas || gas.least >= cost) return true;
  const allowance = allowanceOf(message);
  if (gas.most < cost || (allowance && state.path.decide(lt(allowance, constant(cost))))) return false;
  if (caller) checkGas(state, caller, [0, Math.ceil((cost * 64) / 63)]);
  return true;
}

function callWithoutCode<X>(state: State<X>, hooks: Hooks<X>, message: Message, paid: World): CallResult {
  const { path, world } = state;
  const { to, data } = message;
  const isOpen = world.outsideCodeSize !== undefined;
  const isBuiltIn = (!isOpen || to.kind === "constant") && path.decide(isPrecompile(to));
  const address = isBuiltIn ? path.concrete(to, "a precompile's address") : undefined;
  const cost = address === undefined ? undefined : precompileCost(address, data.length);
  if (cost !== undefined && !isAffordable(state, message, cost)) return FAULT;
  const hooked = address === undefined ? undefined : hooks.onPrecompile?.(state, address, data);
  const output = address === undefined || hooked ? undefined : precompileOutput(path, address, data);
  const caller = state.frames.at(-1);
  if (caller && cost !== undefined) spend(state, caller, [cost, cost]);
  if (hooked?.success) state.world = paid;
  if (hooked) return hooked;
  if (!output && isOpen) return callOutside(state, hooks, message, paid);
  if (!output && address !== undefined) unsupported(`the precompile at address ${address}`);
  state.world = paid;
  return { success: true, data: output ?? [] };
}

/** Starts a frame, or gives the result of a call that needs none. */
function enter<X>(state: State<X>, hooks: Hooks<X>, message: Message): CallResult | undefined {
  const { path, world } = state;
  const { kind, from, to, value } = message;
  if (message.depth > DEEPEST_CALL) return FAILED;
  if (creates(message) && !world.outsideCodeSize) return create(state, message);
  const borrowsCode = kind === "delegatecall" || kind === "callcode";
  const paid = afterPayment(
    world,
    path,
    from,
    borrowsCode ? from : to,
    kind === "delegatecall" ? ZERO : value,
  );
  if (!paid) return FAILED;
  if (creates(message)) return callOutside(state, hooks, message, paid);
  const callee = contractAt(world, path, to);
  if (callee === undefined) return callWithoutCode(state, hooks, message, paid);
  const address = borrowsCode ? (state.frames.at(-1)?.address ?? callee) : callee;
  pushFrame(state, message, accountAt(world, callee).code, address, paid);
  return undefined;
}

function passesOn({ lastCall }: Frame, data: Data): boolean {
  if (lastCall.success || isStream(data) || isStream(lastCall.data)) return false;
  return bytesEqual(lastCall.data, data) === ONE;
}

/** Ends the running frame. It asks nothing of the path. */
export function close<X>(state: State<X>, result: CallResult): void {
  const frame = at(state.frames, state.frames.length - 1);
  const { message, address, code, pc } = frame;
  if (!result.success) {
    Object.assign(state, frame.before);
    if (!passesOn(frame, result.data) || !state.failedAt) state.failedAt = { code, address, pc };
  }
  settleGas(state, frame, result.isFault === true);
  state.frames.pop();
  state.phase = {
    name: "finish",
    message: creates(message) ? { ...message, data: code.bytes } : message,
    result,
  };
}

/** Ends the running frame abnormally, which costs all its gas. */
export function abort<X>(state: State<X>): void {
  close(state, FAULT);
}

/** Ends the running frame as its code asks, if it has the gas. */
export function leave<X>(state: State<X>, success: boolean, data: Data): void {
  const frame = at(state.frames, state.frames.length - 1);
  if (!success || !creates(frame.message)) {
    checkGas(state, frame);
    close(state, { success, data });
    return;
  }
  const deployed = settledBytes(bytesOf(state.path, data));
  if (typeof deployed[0] === "object") unsupported("deploying unknown code");
  if (deployed[0] === RESERVED_FIRST_BYTE) fault();
  const cost = GAS_FOR_A_BYTE_OF_CODE * deployed.length;
  checkGas(state, frame, [cost, cost]);
  spend(state, frame, [cost, cost]);
  state.world = withAccount(state.world, frame.address, {
    code: deployed.length > 0 ? new Code(deployed) : NO_CODE,
  });
  close(state, { success, data: [], created: constant(frame.address) });
}

function deliver<X>(state: State<X>, message: Message, result: CallResult): void {
  const frame = at(state.frames, state.frames.length - 1);
  const { data, success, created } = result;
  if (frame.output) {
    const { offset, size } = frame.output;
    const kept = isStream(data)
      ? { ...data, size: ite(lt(data.size, size), data.size, size) }
      : data.slice(
          0,
          state.path.length(ite(lt(size, constant(data.length)), size, constant(data.length)), "an answer"),
        );
    frame.memory.write(state.path, offset, kept);
  }
  frame.lastCall = result;
  frame.stack.push(!success ? ZERO : creates(message) ? (created ?? ZERO) : ONE);
}

/** Takes a call one phase further. */
export function advance<X>(state: State<X>, hooks: Hooks<X>, phase: Phase): Phase | undefined {
  const { message } = phase;
  switch (phase.name) {
    case "announce": {
      const instead = hooks.beforeCall?.(state, message) ?? message;
      return "success" in instead
        ? { name: "deliver", message, result: instead }
        : { name: "enter", message: instead };
    }
    case "enter": {
      const result = hooks.onEnter?.(state, message) ?? enter(state, hooks, message);
      return result && { name: "finish", message, result };
    }
    case "finish":
      return {
        name: "deliver",
        message,
        result: hooks.afterCall?.(state, message, phase.result) ?? phase.result,
      };
    case "deliver":
      deliver(state, message, phase.result);
      return undefined;
  }
}
