// Runs a spec's hooks at the instructions that set them off.
import type { Hook, Parameter } from "../../../cvl/ast.js";
import { declared, type Declared } from "../../../cvl/meaning/declarations.js";
import { UINT32, type ScalarType } from "../../../cvl/meaning/types.js";
import { notSupported } from "../../../cvl/meaning/unsupported.js";
import { scalar, type Value } from "../../../cvl/meaning/values.js";
import { nodesIn } from "../../../cvl/walk.js";
import type { Frame } from "../../../symbolic/evm/state.js";
import { accountAt } from "../../../symbolic/evm/world.js";
import { wordOfBytes } from "../../../symbolic/terms/bytes.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import { ZERO } from "../../../symbolic/terms/term.js";
import { trailingZeros } from "../../../symbolic/terms/word.js";
import type { Execution } from "./execution.js";
import { matchUndeclared, storageHook, type StorageHook } from "./hook-patterns.js";
import { interlude, note, once, type ChainState } from "./interlude.js";
import { WORDS } from "./layout.js";
import { choiceIn, widthOf, type Storage } from "./storage.js";
import { valueOfField, valueOfWord } from "./words.js";

const [SLOAD, SSTORE, TLOAD, TSTORE, REVERT, SELFDESTRUCT] = [0x54, 0x55, 0x5c, 0x5d, 0xfd, 0xff];

const numbered = (first: number, names: string): [string, number][] =>
  names.split(" ").map((name, index) => [name, first + index]);

const OPCODES = new Map([
  ...numbered(0x30, "ADDRESS BALANCE ORIGIN CALLER CALLVALUE"),
  ...numbered(0x38, "CODESIZE CODECOPY GASPRICE EXTCODESIZE EXTCODECOPY"),
  ...numbered(
    0x3f,
    "EXTCODEHASH BLOCKHASH COINBASE TIMESTAMP NUMBER DIFFICULTY GASLIMIT CHAINID SELFBALANCE BASEFEE BLOBHASH BLOBBASEFEE",
  ),
  ...numbered(SLOAD, "ALL_SLOAD ALL_SSTORE"),
  ...numbered(0x59, "MSIZE GAS"),
  ...numbered(TLOAD, "ALL_TLOAD ALL_TSTORE"),
  ...numbered(0xa0, "LOG0 LOG1 LOG2 LOG3 LOG4"),
  ...numbered(0xf0, "CREATE1 CALL CALLCODE"),
  ...numbered(0xf4, "DELEGATECALL CREATE2"),
  ["STATICCALL", 0xfa],
  ["REVERT", REVERT],
  ["SELFDESTRUCT", SELFDESTRUCT],
]);

/** Which operand of each kind of call is the offset of its input. */
const INPUT_OPERAND: Partial<Record<number, number>> = { 0xf1: 3, 0xf2: 3, 0xf4: 2, 0xfa: 2 };

/** What unoptimised code does after an SLOAD: take one field out, or make room for a new value of one. */
const TAKES_FIELD = /^906101000a9004/;
const REPLACES_FIELD = /^81[67].(ff)+021916/;

type Locals = [Parameter | undefined, (type: ScalarType) => Value][];

export class HookRunner {
  private readonly onStorage: StorageHook[] = [];
  private readonly onOpcodes = new Map<number, Declared<Hook>>();
  private readonly hasEventHooks: boolean = false;

  constructor(private readonly execution: Execution) {
    for (const hook of declared(execution.declarations.files, "hook")) {
      const { pattern } = hook.node;
      if (hook.node === execution.approach.mutedHook) continue;
      if (pattern.kind === "slot-pattern") this.onStorage.push(storageHook(execution, hook, pattern));
      else if (pattern.kind === "event-pattern") this.hasEventHooks = true;
      else
        this.onOpcodes.set(
          OPCODES.get(pattern.opcode) ?? notSupported(`a hook on \`${pattern.opcode}\``),
          hook,
        );
    }
  }

  /** What a hook does sets off no other. */
  private get isInHook(): boolean {
    return this.execution.run.frame.callers.some(({ kind }) => kind === "hook");
  }

  private fire(
    state: ChainState,
    frame: Frame,
    { node, file }: Declared<Hook>,
    given: Locals,
    selector?: Term,
  ): void {
    const { execution } = this;
    const { run, interpreter, accounts } = execution;
    const locals = new Map<string, Value>([
      ["executingContract", accounts.valueOf(accounts.at(frame.address))],
    ]);
    if (selector) locals.set("selector", scalar(selector, UINT32));
    for (const [parameter, valueAs] of given) {
      const type = parameter && interpreter.variables.typeOf(parameter.type);
      if (parameter?.name === undefined) continue;
      // A key that is a byte string is known by its hash alone, so any use of it says that it has no meaning.
      locals.set(
        parameter.name,
        type?.kind === "scalar" ? valueAs(type) : { kind: "reference", label: "a hook's key of bytes" },
      );
    }
    execution.firedHooks.add(node);
    const key = `hook ${file.path} ${node.start}`;
    interlude(execution, state, { key, locals, frame: { file, callers: [...run.frame.callers, node] } }, () =>
      interpreter.execute(node.body),
    );
  }

  /** The offset of the one field of a word that an access is about, where the code shows it. */
  private fieldMeant(
    state: ChainState,
    { code, pc, stack }: Frame,
    isStore: boolean,
  ): number | "none" | undefined {
    const [below = ZERO, slot = ZERO] = stack.slice(-2);
    const { updating } = state.extension;
    if (isStore) {
      note(state, { updating: undefined });
      return updating?.slot === slot ? updating.offset : undefined;
    }
    const next = Buffer.from(
      code.bytes.slice(pc + 1, pc + 40).map((byte) => (typeof byte === "number" ? byte : 0)),
    ).toString("hex");
    if (TAKES_FIELD.test(next) && below.kind === "constant") return Number(below.value);
    if (!REPLACES_FIELD.test(next)) return undefined;
    if (below.kind === "constant")
      note(state, { updating: { slot, offset: trailingZeros(below.value) / 8 } });
    return "none";
  }

  private matches(
    state: ChainState,
    frame: Frame,
    storage: Storage,
    isStore: boolean,
  ): [StorageHook, Locals][] {
    const [written = ZERO, slot = ZERO] = [ZERO, ...frame.stack].slice(-2);
    const meant = this.fieldMeant(state, frame, isStore);
    const hooks = this.onStorage.filter(
      (hook) =>
        hook.contract === storage.contract && hook.space === storage.space && hook.isStore === isStore,
    );
    if (hooks.length === 0 || meant === "none") return [];
    const leaves =
      storage.leavesAt(slot) ??
      notSupported("a hook on storage that code reaches at a slot of its own making");
    const before = accountAt(state.world, frame.address)[storage.space].read(slot, state.path);
    return hooks.flatMap((hook): [StorageHook, Locals][] => {
      if (
        leaves.some(({ path }) => path.endsWith(WORDS) && hook.path === `${path.slice(0, -WORDS.length)}[]`)
      )
        notSupported("a hook on an array that packs several items into a slot");
      const leaf = leaves.find(({ path }) => path === hook.path);
      const found =
        hook.path === undefined
          ? matchUndeclared(hook, slot)
          : leaf && { keys: leaf.keys.map(({ word }) => word), offset: leaf.offset };
      if (!found || (meant !== undefined && meant !== found.offset)) return [];
      const fieldOf = (word: Term): Term =>
        storage.fieldOf(word, 8 * found.offset, leaf ? widthOf(leaf) : 256 - 8 * found.offset);
      if (isStore && meant === undefined && leaves.length > 1 && fieldOf(written) === fieldOf(before))
        return [];
      const locals: Locals = [
        ...hook.keys.map((key, index): Locals[number] => [
          key,
          (type) => valueOfWord(type, at(found.keys, index)),
        ]),
        [hook.pattern.value, (type) => valueOfField(type, fieldOf(isStore ? written : before))],
        [hook.pattern.previous, (type) => valueOfField(type, fieldOf(before))],
      ];
      return [[hook, locals]];
    });
  }

  private access(state: ChainState, frame: Frame, opcode: number): void {
    const { stack } = frame;
    const top = stack.length - 1;
    if (top < 0) return;
    for (let choice = choiceIn(at(stack, top)); choice; choice = choiceIn(at(stack, top)))
      stack[top] = state.path.decide(choice.flag) ? choice.on : choice.off;
    const { accounts } = this.execution;
    const storage = accounts.storageOf(accounts.at(frame.address))[opcode < TLOAD ? "storage" : "transient"];
    const matches = once(state, "access", () => {
      const { contract, space } = storage;
      const slot = at(stack, top);
      storage.touched.add(slot);
      note(state, { touched: [...state.extension.touched, { contract, space, slot }] });
      const isSilent = this.onStorage.length === 0 || this.isInHook;
      return isSilent ? [] : this.matches(state, frame, storage, opcode === SSTORE || opcode === TSTORE);
    });
    for (const [hook, locals] of matches) this.fire(state, frame, hook, locals);
  }

  private fireOpcode(
    state: ChainState,
    frame: Frame,
    hook: Declared<Hook>,
    words: readonly Term[],
    selector?: Term,
  ): void {
    const { pattern } = hook.node;
    const parameters = pattern.kind === "opcode-pattern" ? [...pattern.parameters, pattern.result] : [];
    this.fire(
      state,
      frame,
      hook,
      parameters.map((parameter, index) => [parameter, (type) => valueOfWord(type, words[index] ?? ZERO)]),
      selector,
    );
  }

  /** A hook on an opcode runs after it, unless nothing does. */
  private opcodeHooks(state: ChainState, frame: Frame, opcode: number): void {
    const depth = state.frames.length;
    const due = state.extension.awaited.find((each) => each.depth === depth && each.pc + 1 === frame.pc);
    const earlier = due && this.onOpcodes.get(frame.code.bytes[due.pc] as number);
    if (earlier)
      this.fireOpcode(state, frame, earlier, [...due.operands, ...frame.stack.slice(-1)], due.selector);
    const awaited = state.extension.awaited.filter((each) => each.depth < depth);
    const hook = this.onOpcodes.get(opcode);
    const { pattern } = hook?.node ?? {};
    if (hook && pattern?.kind === "opcode-pattern") {
      const operands = frame.stack.slice(frame.stack.length - pattern.parameters.length).reverse();
      const [offset, size] = operands.slice(INPUT_OPERAND[opcode] ?? Infinity);
      const wantsSelector =
        offset && size && nodesIn(hook.node, "name").some(({ name }) => name === "selector");
      const selector = wantsSelector
        ? size.max < 4n
          ? ZERO
          : wordOfBytes(frame.memory.read(state.path, offset, 4))
        : undefined;
      if (opcode === REVERT || opcode === SELFDESTRUCT) this.fireOpcode(state, frame, hook, operands);
      else awaited.push({ depth, pc: frame.pc, operands, selector });
    }
    if (awaited.length > 0 || state.extension.awaited.length > 0) note(state, { awaited });
  }

  onInstruction(state: ChainState, frame: Frame, opcode: number): void {
    if (this.onOpcodes.size > 0 && !this.isInHook) this.opcodeHooks(state, frame, opcode);
    if (opcode === SLOAD || opcode === SSTORE || opcode === TLOAD || opcode === TSTORE)
      this.access(state, frame, opcode);
    else if (this.hasEventHooks && opcode > 0xa0 && opcode <= 0xa4) notSupported("a hook on an event");
  }
}
