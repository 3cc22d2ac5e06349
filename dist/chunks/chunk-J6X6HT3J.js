import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  ACTORS,
  addressLiteral,
  decodeExactly,
  numeral,
  paramTypes,
  plainText
} from "./chunk-S6MKJC5J.js";
import {
  AbiCoder,
  Interface
} from "./chunk-APLXZU43.js";
import {
  keccak256
} from "./chunk-NDE32RE3.js";

// src/report/notation.ts
var LONGEST_HEX = 72;
var MOST_WORDS = 8;
var MOST_ITEMS = 8;
var LONG = 20;
var FEW_FIELDS = 3;
var PANICS = /* @__PURE__ */ new Map([
  [0x01n, "a failed assertion"],
  [0x11n, "an overflow"],
  [0x12n, "a division by zero"],
  [0x21n, "an invalid enum value"],
  [0x31n, "a pop from an empty array"],
  [0x32n, "an index out of bounds"],
  [0x41n, "too large an allocation"]
]);
function shortHex(hex) {
  if (hex.length <= LONGEST_HEX) return `0x${hex}`;
  const size = hex.length / 2;
  if (/^0*$/.test(hex)) return `new bytes(${size})`;
  const start = hex.replace(/(?:00)+$/, "");
  return start.length < LONGEST_HEX ? `0x${start}00\u2026 (${size} bytes)` : `0x${hex.slice(0, LONGEST_HEX - 8)}\u2026 (${size} bytes)`;
}
var isZero = (value) => typeof value === "object" ? value.every(isZero) : /^(0x)?0*$|^false$/.test(String(value));
var Notation = class {
  constructor(names = {}) {
    this.names = names;
  }
  names;
  argumentNames = /* @__PURE__ */ new Map();
  /** From now on `word` calls a long argument by its name, and the hash of one `keccak256(name)`. */
  nameArguments(parameters, hex) {
    const values = decodeExactly(parameters, hex) ?? [];
    for (const [index, type] of paramTypes(parameters).entries()) {
      const value = values[index];
      if (value === void 0 || type.name === "") continue;
      if (/^(uint256|bytes32)$/.test(type.type) && this.value(type, value).length > LONG)
        this.argumentNames.set(BigInt(value), type.name);
      const hashed = /^(bytes|string)$/.test(type.type) ? value : type.isTuple() && !/bytes\b|string|function|\[]/.test(type.format("sighash")) ? AbiCoder.defaultAbiCoder().encode([type], [value]) : "0x";
      if (hashed !== "0x") this.argumentNames.set(BigInt(keccak256(hashed)), `keccak256(${type.name})`);
    }
  }
  address(value) {
    return this.names.addresses?.get(value) ?? ACTORS.get(value) ?? addressLiteral(value);
  }
  /** `type` is `bytes` or `string`. */
  bytes(type, hex) {
    const text = hex === "" || type === "string" ? plainText(hex) : void 0;
    return text === void 0 ? shortHex(hex) : `"${text}"`;
  }
  hash(value) {
    const input = this.names.preimageOf?.(value);
    if (input === void 0) return void 0;
    if (input === "" || input.length % 64 !== 0 || plainText(input) !== void 0)
      return `keccak256(${this.bytes("string", input)})`;
    const words = (input.match(/.{64}/g) ?? []).map((word) => this.untyped(BigInt(`0x${word}`)));
    return `keccak256(${words.join(", ")})`;
  }
  /** A word whose type is not known. */
  untyped(value) {
    const actor = value > 0xffffn ? this.names.addresses?.get(value) ?? ACTORS.get(value) : void 0;
    const name = actor ?? this.argumentNames.get(value) ?? this.hash(value);
    return name ?? (numeral(value).length > LONG ? `0x${value.toString(16)}` : numeral(value));
  }
  /** A value that takes the low `width` bits, or as in calldata all 256. `type` may be a label of solc's layout. */
  word(type, value, width = 256) {
    return (width === 256 ? this.argumentNames.get(value) : void 0) ?? this.spelled(type, value, width);
  }
  spelled(type, value, width) {
    if (/^(address|contract )/.test(type)) return this.address(value);
    if (type === "bool" && value <= 1n) return String(value === 1n);
    if (/^int\d+$/.test(type)) return numeral(BigInt.asIntN(width, value));
    const name = this.argumentNames.get(value);
    const hash = name?.startsWith("keccak256(") ? name : this.hash(value);
    if (hash !== void 0) return hash;
    if (/^(word of |string$|bytes$)/.test(type)) return `0x${value.toString(16)}`;
    const size = Number(/^bytes(\d+)$/.exec(type)?.[1] ?? 0);
    if (size === 0) return numeral(value);
    const own = value >> BigInt(width - 8 * size);
    if (own === 0n) return `${type}(0)`;
    const digits = own.toString(16).padStart(2 * size, "0");
    if (size < 32) return `0x${digits}`;
    const start = digits.replace(/(?:00)+$/, "");
    if (start.length <= LONG / 2) return `bytes32(hex"${start}")`;
    return numeral(own).length <= LONG ? `bytes32(${numeral(own)})` : `0x${digits}`;
  }
  struct(fields, values) {
    if (fields.some(({ name }) => name === "")) return `(${this.list(fields, values)})`;
    const shown = fields.flatMap((field, index) => {
      const value = values[index] ?? 0n;
      return fields.length > FEW_FIELDS && isZero(value) ? [] : [`${field.name}: ${this.value(field, value)}`];
    });
    const rest = shown.length === fields.length ? [] : [shown.length === 0 ? "all zero" : "the rest zero"];
    return `{${[...shown, ...rest].join(", ")}}`;
  }
  value(type, value) {
    if (typeof value === "boolean") return String(value);
    if (typeof value === "bigint") return value < 0n ? numeral(value) : this.spelled(type.type, value, 256);
    if (typeof value === "string") {
      return /^(bytes|string|function)$/.test(type.type) ? this.bytes(type.type, value.slice(2)) : this.spelled(type.type, BigInt(value), 4 * (value.length - 2));
    }
    if (!type.isArray()) return this.struct(type.components ?? [], value);
    const items = value.map((item) => this.value(type.arrayChildren, item));
    const shown = items.length > MOST_ITEMS ? [...items.slice(0, MOST_ITEMS - 1), `\u2026 (${items.length} items)`] : items;
    return `[${shown.join(", ")}]`;
  }
  /** `to: bob, amount: 1`. A lone short value speaks for itself. */
  list(types, values) {
    const said = types.map((type, index) => {
      const text = this.value(type, values[index] ?? 0n);
      const isClear = types.length === 1 && text.length <= LONG && type.components === null;
      return type.name === "" || isClear ? text : `${type.name}: ${text}`;
    });
    return said.join(", ");
  }
  /** The values in ABI-encoded data; undefined unless it is well formed. */
  decoded(parameters, hex) {
    const values = decodeExactly(parameters, hex);
    return values && this.list(paramTypes(parameters), values);
  }
  /** `transfer(to: bob, amount: 1)`, from the data after the selector. */
  call(name, parameters, hex) {
    return `${name}(${this.decoded(parameters, hex) ?? shortHex(hex)})`;
  }
  /** Calldata whose types are not known: a selector, words and what is left over, as far as it has that form. */
  calldata(hex) {
    const hasSelector = hex.length % 64 === 8 || /^(?!0{8}).{8}0{24}.{40}/.test(hex);
    const body = hasSelector ? hex.slice(8) : hex;
    const words = (body.match(/.{64}/g) ?? []).map((word) => this.untyped(BigInt(`0x${word}`)));
    const rest = body.slice(64 * words.length);
    if (hex === "" || words.length > MOST_WORDS || !hasSelector && rest !== "")
      return this.bytes("bytes", hex);
    if (!hasSelector) return `abi.encode(${words.join(", ")})`;
    const tail = rest === "" ? [] : [/^0*$/.test(rest) ? `new bytes(${rest.length / 2})` : `0x${rest}`];
    return [`0x${hex.slice(0, 8)}`, ...words, ...tail].join(", ");
  }
  /** What a function returned: one value, or several in parentheses. */
  result(outputs, hex) {
    const isLone = outputs.length === 1;
    const types = paramTypes(outputs);
    const values = decodeExactly(outputs, hex);
    if (!values) return shortHex(hex);
    return isLone && types[0] ? this.value(types[0], values[0] ?? 0n) : `(${this.list(types, values)})`;
  }
  /** What follows "reverts with": words, or code between backticks. */
  revert(abi, hex) {
    if (hex === "") return "no data";
    const error = hex.length < 8 ? null : new Interface(abi).getError(`0x${hex.slice(0, 8)}`);
    const values = error && decodeExactly(error.inputs, hex.slice(8));
    if (!error || !values) return `\`${shortHex(hex)}\``;
    const panic = error.name === "Panic" ? PANICS.get(values[0]) : void 0;
    if (panic !== void 0) return panic;
    return error.format() === "Error(string)" ? `\`${this.bytes("string", values[0].slice(2))}\`` : `\`${error.name}(${this.list(error.inputs, values)})\``;
  }
  /** `withTypes` is for a log that another reads the same as. */
  log(abi, topics, data, withTypes = false) {
    const [signature, ...indexed] = topics.map((topic) => topic.toString(16).padStart(64, "0"));
    const event = signature === void 0 ? null : new Interface(abi).getEvent(`0x${signature}`);
    const inData = event?.inputs.filter((input) => !input.indexed) ?? [];
    const values = decodeExactly(inData, data);
    if (!event || !values || inData.length + indexed.length !== event.inputs.length)
      return `log${topics.length}(${[...topics.map((topic) => this.untyped(topic)), shortHex(data)].join(", ")})`;
    const said = event.inputs.map((input) => {
      const topic = input.indexed ? indexed.shift() ?? "" : void 0;
      const [value] = topic === void 0 ? values.splice(0, 1) : decodeExactly([input], topic) ?? [];
      const isHashed = topic !== void 0 && (input.isTuple() || input.isArray());
      const text = value === void 0 || isHashed ? this.untyped(BigInt(`0x${topic ?? 0}`)) : this.value(input, value);
      if (withTypes) return `${input.type}${input.indexed ? " indexed" : ""} ${text}`;
      return input.name === "" || event.inputs.length === 1 ? text : `${input.name}: ${text}`;
    });
    return `${event.name}(${said.join(", ")})`;
  }
};

export {
  shortHex,
  Notation
};
