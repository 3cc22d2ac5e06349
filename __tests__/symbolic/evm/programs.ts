import fc from "fast-check";
import { ALL_NAMES, OPCODES, anyWord, expressions, type Expression } from "../expressions.js";

export const [MAIN, HELPER] = [0xa11cen, 0xb0b0bn];

const OTHER_OPCODES: Record<string, number> = {
  stop: 0x00,
  keccak256: 0x20,
  address: 0x30,
  balance: 0x31,
  caller: 0x33,
  callvalue: 0x34,
  calldataload: 0x35,
  calldatasize: 0x36,
  calldatacopy: 0x37,
  codesize: 0x38,
  codecopy: 0x39,
  extcodesize: 0x3b,
  extcodecopy: 0x3c,
  returndatasize: 0x3d,
  returndatacopy: 0x3e,
  extcodehash: 0x3f,
  selfbalance: 0x47,
  pop: 0x50,
  mload: 0x51,
  mstore: 0x52,
  mstore8: 0x53,
  sload: 0x54,
  sstore: 0x55,
  pc: 0x58,
  tload: 0x5c,
  tstore: 0x5d,
  mcopy: 0x5e,
  log0: 0xa0,
  log2: 0xa2,
  create: 0xf0,
  call: 0xf1,
  callcode: 0xf2,
  return: 0xf3,
  delegatecall: 0xf4,
  create2: 0xf5,
  staticcall: 0xfa,
  revert: 0xfd,
  invalid: 0xfe,
  dup1: 0x80,
  dup2: 0x81,
  swap1: 0x90,
};

/** Like Yul: `[opcode, ...operands]`, `["if", condition, ...body]`, `["choose", condition, a, b]`, a constant, or the index of an argument. */
export function assemble(statements: unknown[]): number[] {
  const code: number[] = [];
  /** Makes this the target of the jump that ends at `jump`. */
  const land = (jump: number): void => {
    code.splice(jump - 3, 2, code.length >> 8, code.length & 255);
    code.push(0x5b);
  };
  const emit = (node: unknown): void => {
    if (typeof node === "number") return emit(["calldataload", BigInt(32 * node)]);
    if (typeof node === "bigint") {
      const digits = node === 0n ? "" : node.toString(16);
      const bytes = [...Buffer.from(digits.padStart(digits.length + (digits.length % 2), "0"), "hex")];
      return void code.push(0x5f + bytes.length, ...bytes);
    }
    const [name, ...operands] = node as [string, ...unknown[]];
    if (name === "choose") {
      const [condition, whenTrue, whenFalse] = operands;
      emit(condition);
      const toTrue = code.push(0x61, 0, 0, 0x57);
      emit(whenFalse);
      const toEnd = code.push(0x61, 0, 0, 0x56);
      land(toTrue);
      emit(whenTrue);
      return land(toEnd);
    }
    if (name !== "if") {
      operands.toReversed().forEach(emit);
      return void code.push(OTHER_OPCODES[name] ?? OPCODES[name as keyof typeof OPCODES][0]);
    }
    emit(["iszero", operands[0]]);
    const jump = code.push(0x61, 0, 0, 0x57);
    operands.slice(1).forEach(emit);
    land(jump);
  };
  statements.forEach(emit);
  return code;
}

const node = (name: string, ...operands: fc.Arbitrary<unknown>[]) => fc.tuple(fc.constant(name), ...operands);
const small = fc.constantFrom(0n, 1n, 4n, 20n, 31n, 32n, 33n, 64n, 96n);
const simple: fc.Arbitrary<Expression> = expressions(["add", "sub", "lt", "eq", "and", "shr", "iszero"], 1);
const offset = fc.oneof(
  { arbitrary: small, weight: 4 },
  { arbitrary: node("add", small, node("and", fc.nat(5), fc.constantFrom(1n, 32n, 33n))), weight: 1 },
);
const slot = fc.oneof(
  fc.bigInt(0n, 2n),
  fc.nat(5),
  node("keccak256", fc.constant(0n), fc.constantFrom(32n, 64n)),
);
const account = fc.constantFrom(MAIN, HELPER, 0xdeadn);

const reading = fc.oneof(
  expressions(ALL_NAMES, 1),
  node("mload", offset),
  node("calldataload", offset),
  node("keccak256", offset, small),
  node("sload", slot),
  node("tload", slot),
  ...["balance", "extcodesize", "extcodehash"].map((name) => node(name, account)),
  fc
    .constantFrom(
      ..."address caller callvalue calldatasize codesize returndatasize selfbalance pc".split(" "),
    )
    .map((name) => [name]),
);
/** Nested choices that touch only the stack, which the interpreter joins into one path. */
const choice = node("choose", simple, node("choose", simple, anyWord, small), anyWord);
const value = fc.oneof(
  choice,
  reading,
  reading,
  fc.tuple(fc.constantFrom("add", "xor", "and", "sub"), reading, reading),
);

const plain = fc.oneof(
  node("mstore", offset, value),
  node("mstore", fc.constantFrom(0n, 32n), fc.oneof(fc.nat(5), small)),
  node("mstore8", offset, value),
  node("sstore", slot, value),
  node("sstore", slot, value),
  node("tstore", slot, value),
  node("log0", offset, small),
  node("log2", offset, small, value, value),
  ...["mcopy", "calldatacopy", "codecopy"].map((name) => node(name, offset, offset, small)),
  node("extcodecopy", account, offset, small, small),
  node("pop", node("sub", node("swap1", node("dup2", value, value)))).map((inner) => [
    "sstore",
    7n,
    ["add", inner[1]],
  ]),
);

const ALL_GAS = fc.constant(2n ** 56n);
const spans = [offset, small, offset, small];
const callee = fc.constantFrom(HELPER, HELPER, HELPER, 0xdeadn, 2n, 4n);
const payment = fc.oneof(fc.constantFrom(0n, 600n, 2000n), node("and", fc.nat(5), fc.constant(1023n)));
/** Init code that deploys one byte, in the last bytes of a word. */
const DEPLOYS_A_BYTE = 0x60_01_5f_f3n;
const calling = fc.oneof(
  ...["call", "callcode"].map((name) =>
    node("log2", small, small, small, node(name, ALL_GAS, callee, payment, ...spans)),
  ),
  ...["staticcall", "delegatecall"].map((name) =>
    node("sstore", small, node(name, ALL_GAS, callee, ...spans)),
  ),
  fc
    .oneof(
      node("create", payment, fc.constant(28n), fc.constant(4n)),
      node("create2", payment, fc.constant(28n), fc.constant(4n), small),
    )
    .map((creation) => ["if", 1n, ["mstore", 0n, DEPLOYS_A_BYTE], ["sstore", 9n, creation]]),
  node(
    "if",
    node("gt", fc.constant(["returndatasize"]), small),
    node("returndatacopy", offset, small, small),
  ),
);

const ending = fc.oneof(
  node("return", offset, small),
  node("revert", offset, small),
  node("stop"),
  node("invalid"),
);

function body(statement: fc.Arbitrary<unknown>, length: number) {
  const guarded = fc.oneof(node("if", simple, statement), node("if", simple, ending));
  const mixed = fc.oneof({ arbitrary: statement, weight: 5 }, { arbitrary: guarded, weight: 1 });
  return fc
    .array(mixed, { minLength: 1, maxLength: length, size: "max" })
    .map((statements) => [...statements, ["return", 0n, 160n]]);
}

/** A contract of up to `length` statements, and one that it calls. */
export const programs = (length: number) =>
  fc.record({ main: body(fc.oneof(plain, plain, calling), length), helper: body(plain, length / 2) });
