import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  AbiCoder,
  ParamType,
  getAddress
} from "./chunk-APLXZU43.js";

// src/support/values.ts
var ACTORS = /* @__PURE__ */ new Map([
  [0xa11cen, "alice"],
  [0xb0b0bn, "bob"],
  [0xca201n, "carol"],
  [0xda7e0n, "dave"],
  [0xe7e01n, "eve"],
  [0xf2a2cn, "frank"]
]);
var PLAIN_BELOW = 10n ** 9n;
var LARGEST_FACTOR = 0xffffn;
var LEAST_EXPONENT = 31;
function nearPowers(value) {
  const [sign, size] = value < 0n ? [-1n, -value] : [1n, value];
  const spellings = [];
  for (let exponent = size.toString(2).length; exponent >= LEAST_EXPONENT; exponent--) {
    const unit = 1n << BigInt(exponent);
    const factor = (size + unit / 2n) / unit;
    if (factor > LARGEST_FACTOR) break;
    const rest = value - sign * factor * unit;
    const distance = rest < 0n ? -rest : rest;
    if (factor % 2n === 0n || distance >= PLAIN_BELOW || distance * distance >= unit) continue;
    const negated = exponent % 2 === 0 ? `-(2**${exponent})` : `-2**${exponent}`;
    const power = factor > 1n ? `${sign * factor} * 2**${exponent}` : sign < 0n ? negated : `2**${exponent}`;
    spellings.push(rest === 0n ? power : `${power} ${rest < 0n ? "-" : "+"} ${distance}`);
  }
  return spellings;
}
function numeral(value) {
  const decimal = String(value);
  if (value > -PLAIN_BELOW && value < PLAIN_BELOW) return decimal;
  const round = /^(-?\d+?)(0{6,})$/.exec(decimal);
  if (!round) return nearPowers(value)[0] ?? decimal;
  const [, digits = "", zeros = ""] = round;
  return zeros.length >= 18 && digits.length + zeros.length <= 24 ? `${digits}${zeros.slice(18)}e18` : `${digits}e${zeros.length}`;
}
function addressLiteral(value) {
  if (value === 0n) return "address(0)";
  return value < 1n << 64n ? `address(0x${value.toString(16).toUpperCase()})` : getAddress(`0x${value.toString(16).padStart(40, "0")}`);
}
function plainText(hex) {
  const text = Buffer.from(hex, "hex").toString("latin1");
  return /^[ !#-[\]-_a-~]*$/.test(text) ? text : void 0;
}
var paramTypes = (parameters) => parameters.map((each) => ParamType.from(each, true));
function plain(value) {
  return Array.isArray(value) ? Array.from(value, plain) : value;
}
function decodeExactly(parameters, hex) {
  const coder = AbiCoder.defaultAbiCoder();
  try {
    const types = paramTypes(parameters).map(
      (type) => type.format("sighash").replaceAll("string", "bytes").replaceAll("function", "bytes24")
    );
    const values = coder.decode(types, `0x${hex}`);
    return coder.encode(types, values) === `0x${hex.toLowerCase()}` ? Array.from(values, plain) : void 0;
  } catch {
    return void 0;
  }
}

export {
  ACTORS,
  numeral,
  addressLiteral,
  plainText,
  paramTypes,
  decodeExactly
};
