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
  FunctionFragment
} from "./chunk-APLXZU43.js";

// src/forge/solidity/literals.ts
var LONGEST_DECIMAL = 30;
var MOST_VARIABLES = 5;
var wordDigits = (value) => value.toString(16).padStart(64, "0");
var actorLiteral = (value) => ACTORS.get(value) ?? addressLiteral(value);
function uintLiteral(value) {
  return numeral(value).length <= LONGEST_DECIMAL ? numeral(value) : `0x${wordDigits(value)}`;
}
var wordLiteral = (value) => ACTORS.get(value) ?? uintLiteral(value);
function bytes32Literal(value) {
  if (value === 0n) return "bytes32(0)";
  const actor = ACTORS.get(value);
  if (actor !== void 0) return `bytes32(uint256(uint160(${actor})))`;
  return numeral(value).length <= LONGEST_DECIMAL ? `bytes32(uint256(${numeral(value)}))` : `0x${wordDigits(value)}`;
}
var hexLiteral = (hex) => `hex"${hex}"`;
function bytesLiteral(hex) {
  const text = plainText(hex);
  return text === void 0 ? hexLiteral(hex) : `"${text}"`;
}
var Literals = class {
  constructor(address = actorLiteral) {
    this.address = address;
  }
  address;
  structs = [];
  statements = [];
  variables = 0;
  structNames = /* @__PURE__ */ new Map();
  /** The statements that the expressions since the last call need. */
  takeStatements() {
    return this.statements.splice(0);
  }
  typeName(type) {
    if (type.isArray())
      return `${this.typeName(type.arrayChildren)}[${type.arrayLength < 0 ? "" : type.arrayLength}]`;
    if (!type.isTuple()) return type.type === "function" ? "bytes24" : type.type;
    const fields = type.components.map((field, index) => `${this.typeName(field)} ${field.name || `field${index}`};`).join(" ");
    let name = this.structNames.get(fields);
    if (name === void 0) {
      name = `Tuple${this.structNames.size + 1}`;
      this.structNames.set(fields, name);
      this.structs.push(`struct ${name} { ${fields} }`);
    }
    return name;
  }
  array(type, item, values) {
    const typeName = this.typeName(type);
    const isDynamic = typeName.endsWith("[]");
    if (values.length === 0) return `new ${typeName}(0)`;
    const items = values.map((value) => this.value(item, value));
    const name = `list${++this.variables}`;
    this.statements.push(
      `${typeName} memory ${name}${isDynamic ? ` = new ${typeName}(${values.length})` : ""};`,
      ...items.map((each, index) => `${name}[${index}] = ${each};`)
    );
    return name;
  }
  value(type, value) {
    if (typeof value === "boolean") return String(value);
    if (typeof value === "bigint") return numeral(value);
    if (typeof value === "object") {
      if (type.isArray()) return this.array(type, type.arrayChildren, value);
      const fields = type.components ?? [];
      const values = fields.map((field, index) => this.value(field, value[index] ?? 0n));
      const named = values.map((each, index) => `${fields[index]?.name || `field${index}`}: ${each}`);
      return `${this.typeName(type)}({${named.join(", ")}})`;
    }
    const hex = value.slice(2);
    if (type.type === "address") return this.address(BigInt(value));
    if (type.type === "bytes") return hex === "" ? '""' : hexLiteral(hex);
    if (type.type === "string")
      return plainText(hex) === void 0 ? `string(bytes(${hexLiteral(hex)}))` : bytesLiteral(hex);
    if (hex.length === 64 && bytes32Literal(BigInt(value)).startsWith("bytes32("))
      return bytes32Literal(BigInt(value));
    const start = hex.replace(/(?:00)+$/, "");
    return `${this.typeName(type)}(${start === "" ? "0" : hexLiteral(start)})`;
  }
  /** One expression for each value in the data; undefined if it is not well formed, or needs too many variables. */
  values(parameters, hex) {
    const values = decodeExactly(parameters, hex);
    if (!values) return void 0;
    const [statements, variables] = [[...this.statements], this.variables];
    const written = paramTypes(parameters).map((type, index) => this.value(type, values[index] ?? 0n));
    if (this.variables <= MOST_VARIABLES) return written;
    [this.statements, this.variables] = [statements, variables];
    return void 0;
  }
  /** An expression for exactly these bytes, which should encode values of these types. */
  encoded(parameters, hex) {
    const values = hex === "" ? void 0 : this.values(parameters, hex);
    return values ? `abi.encode(${values.join(", ")})` : hex === "" ? '""' : hexLiteral(hex);
  }
  /**
   * An expression for exactly this calldata. `pointer` is the function as `abi.encodeCall` takes it, such as
   * `Vault.withdraw`: give it only where solc is 0.8.13 or later and the name is not overloaded.
   */
  calldata(fragment, hex, pointer) {
    const called = fragment === void 0 ? void 0 : FunctionFragment.from(fragment);
    const values = called?.selector === `0x${hex.slice(0, 8)}` ? this.values(called.inputs, hex.slice(8)) : void 0;
    if (!called || !values) return hex === "" ? '""' : hexLiteral(hex);
    return pointer !== void 0 && typeof fragment === "object" && takesPlainValues(fragment) ? `abi.encodeCall(${pointer}, (${values.join(", ")}))` : `abi.encodeWithSignature(${[`"${called.format()}"`, ...values].join(", ")})`;
  }
};
function takesPlainValues({ inputs = [] }) {
  return inputs.every(
    ({ type = "", internalType = type }) => internalType === type && !/^(tuple|function)/.test(type)
  );
}

export {
  actorLiteral,
  uintLiteral,
  wordLiteral,
  bytes32Literal,
  hexLiteral,
  bytesLiteral,
  Literals,
  takesPlainValues
};
