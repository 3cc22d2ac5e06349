import type { Bytes } from "../terms/bytes.js";
import type { Term } from "../terms/shape.js";
import type { Code } from "./code.js";
import type { Data } from "./data.js";
import type { Gas } from "./gas.js";
import type { LoopCounter } from "./loops.js";
import type { Memory } from "./memory.js";
import { Path } from "./path.js";
import type { Environment, Log, World } from "./world.js";

export type CallKind = "call" | "staticcall" | "delegatecall" | "callcode" | "create" | "create2";

export interface Message {
  readonly kind: CallKind;
  /** `msg.sender` of the new frame, who also pays `value` and whose nonce a creation uses. */
  readonly from: Term;
  /** Whose code runs; zero for a creation. */
  readonly to: Term;
  readonly value: Term;
  /** Calldata, or init code. */
  readonly data: Bytes;
  /** 0 for a transaction, 1 for a call that it makes, and so on. */
  readonly depth: number;
  readonly gas?: Term;
  readonly salt?: Term;
}

export interface CallResult {
  readonly success: boolean;
  readonly data: Data;
  /** The address of a new contract. */
  readonly created?: Term;
  /** It failed by other means than REVERT. */
  readonly isFault?: boolean;
}

/** Something done to the world outside the known accounts. */
export interface OutgoingCall extends Omit<Message, "kind"> {
  readonly kind: CallKind | "selfdestruct";
  /** As the callee finds it. */
  readonly world: World;
  /** False for an address without code. */
  readonly runsCode: boolean;
  readonly answer: CallResult;
}

export interface Frame {
  readonly message: Message;
  readonly code: Code;
  /** `address(this)`. */
  readonly address: bigint;
  readonly isStatic: boolean;
  /** What a revert goes back to. */
  before: { readonly world: World; readonly logs: readonly Log[] };
  pc: number;
  /** The top is last. */
  readonly stack: Term[];
  readonly memory: Memory;
  readonly loops: LoopCounter;
  /** Absent where nothing limits it. */
  readonly gas?: Gas;
  /** The gas that it started with. */
  readonly given?: Readonly<Gas>;
  lastCall: CallResult;
  /** Where the answer of the call in progress goes. */
  output?: { readonly offset: Term; readonly size: Term };
}

/** A call goes through these in order, each a step of its own, so that each may fork. */
export type Phase =
  | { readonly name: "announce" | "enter"; readonly message: Message }
  | { readonly name: "finish" | "deliver"; readonly message: Message; readonly result: CallResult };

/** One path of execution. Every field but `path` and `frames` is replaced, never changed in place. */
export class State<Extension = undefined> {
  path = new Path();
  /** Of the running transaction, like `outgoing`. */
  logs: readonly Log[] = [];
  outgoing: readonly OutgoingCall[] = [];
  /** The running frame is last. */
  frames: Frame[] = [];
  phase: Phase | undefined;
  /** Where the latest failure began, however many frames passed it on. */
  failedAt: { readonly code: Code; readonly address: bigint; readonly pc: number } | undefined;
  steps = 0;
  /** Instructions may cost nothing, as when a test pauses the metering. */
  isGasFree = false;
  /** A frame has run out of the transaction's own gas, and not of an allowance. */
  hitGasLimit = false;

  /** `extension` is the hooks' own. It forks with the path, and a revert leaves it alone. */
  constructor(
    public world: World,
    public environment: Environment,
    public extension: Extension,
  ) {}

  fork(): State<Extension> {
    return Object.assign(new State(this.world, this.environment, this.extension), this, {
      path: this.path.fork(),
      frames: this.frames.map((frame) => ({
        ...frame,
        stack: frame.stack.slice(),
        memory: frame.memory.fork(),
        loops: frame.loops.fork(),
        gas: frame.gas && { ...frame.gas },
      })),
    });
  }
}

/**
 * A hook may ask `state.path` to `decide`, `require` or make `concrete`, and is then run again from its
 * start on each fork. So it must ask before it changes anything. It may also `cut` the path.
 */
export interface Hooks<Extension> {
  /** Opcodes that the chain in question lacks, or runs otherwise than Osaka does. */
  foreignOpcodes?: ReadonlySet<number>;
  /** For each call or creation that code makes: a message to send instead, or its result, or nothing. */
  beforeCall?: (state: State<Extension>, message: Message) => Message | CallResult | undefined;
  /** For the transaction and each call that `beforeCall` did not answer, just before it runs: its result, or nothing. */
  onEnter?: (state: State<Extension>, message: Message) => CallResult | undefined;
  /** For the same, after a failure was undone: another result, or nothing. */
  afterCall?: (state: State<Extension>, message: Message, result: CallResult) => CallResult | undefined;
  /** For a call to a precompile's address: its result, or nothing for the model's own. */
  onPrecompile?: (state: State<Extension>, address: bigint, input: Bytes) => CallResult | undefined;
  /** Before the log is added. */
  onLog?: (state: State<Extension>, log: Log) => void;
  /** Before each instruction. */
  onInstruction?: (state: State<Extension>, frame: Frame, opcode: number) => void;
  /** Before each JUMP and JUMPI. By changing the frame's stack and `pc` it takes the jump's place. */
  onJump?: (state: State<Extension>, frame: Frame) => void;
  /** The world after code outside it ran, and may have called back. Without this hook, it is as it was. */
  afterOutsideCall?: (state: State<Extension>, call: OutgoingCall) => World;
}
