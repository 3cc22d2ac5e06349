// What is common to a value in a sentence and in generated Solidity. Byte strings are hex without `0x`.
import { AbiCoder, ParamType, type JsonFragmentType } from "ethers/abi";
import { getAddress } from "ethers/address";

/** The addresses that counterexamples prefer, because they have names. */
export const ACTORS: ReadonlyMap<bigint, string> = new Map([
  [0xa11cen, "alice"],
  [0xb0b0bn, "bob"],
  [0xca201n, "carol"],
  [0xda7e0n, "dave"],
  [0xe7e01n, "eve"],
  [0xf2a2cn, "frank"],
]);

export type Parameter = ParamType | JsonFragmentType;
/** Addresses, byte strings and strings, which need not be UTF-8, are hex with `0x`. */
export type Decoded = bigint | boolean | string | readonly Decoded[];

const PLAIN_BELOW = 10n ** 9n;
const LARGEST_FACTOR = 0xffffn;
const LEAST_EXPONENT = 31;

/** Ways to write a number as a small multiple of a power of two, give or take a little. */
function nearPowers(value: bigint): string[] {
  const [sign, size] = value < 0n ? [-1n, -value] : [1n, value];
  const spellings: string[] = [];
  for (let exponent = size.toString(2).length; exponent >= LEAST_EXPONENT; exponent--) {
    const unit = 1n << BigInt(exponent);
    const factor = (size + unit / 2n) / unit;
    if (factor > LARGEST_FACTOR) break;
    const rest = value - sign * factor * unit;
    const distance = rest < 0n ? -rest : rest;
    if (factor % 2n === 0n || distance >= PLAIN_BELOW || distance * distance >= unit) continue;
    // Solidity reads -2**128 as (-2)**128.
    const negated = exponent % 2 === 0 ? `-(2**${exponent})` : `-2**${exponent}`;
    const power = factor > 1n ? `${sign * factor} * 2**${exponent}` : sign < 0n ? negated : `2**${exponent}`;
    spellings.push(rest === 0n ? power : `${power} ${rest < 0n ? "-" : "+"} ${distance}`);
  }
  return spellings;
}

/** An exact Solidity expression that is short to read: `255`, `5e18`, `2**128 - 1`. */
export function numeral(value: bigint): string {
  const decimal = String(value);
  if (value > -PLAIN_BELOW && value < PLAIN_BELOW) return decimal;
  const round = /^(-?\d+?)(0{6,})$/.exec(decimal);
  if (!round) return nearPowers(value)[0] ?? decimal;
  const [, digits = "", zeros = ""] = round;
  return zeros.length >= 18 && digits.length + zeros.length <= 24
    ? `${digits}${zeros.slice(18)}e18`
    : `${digits}e${zeros.length}`;
}

/** An expression of type `address`. */
export function addressLiteral(value: bigint): string {
  if (value === 0n) return "address(0)";
  return value < 1n << 64n
    ? `address(0x${value.toString(16).toUpperCase()})`
    : getAddress(`0x${value.toString(16).padStart(40, "0")}`);
}

/** The bytes as text, if they are printable and can stand between quotes and between backticks as they are. */
export function plainText(hex: string): string | undefined {
  const text = Buffer.from(hex, "hex").toString("latin1");
  return /^[ !#-[\]-_a-~]*$/.test(text) ? text : undefined;
}

export const paramTypes = (parameters: readonly Parameter[]): ParamType[] =>
  parameters.map((each) => ParamType.from(each, true));

function plain(value: unknown): Decoded {
  return Array.isArray(value) ? Array.from(value, plain) : (value as Decoded);
}

/** Undefined unless the data is exactly the encoding of the values, so that different data never reads alike. */
export function decodeExactly(parameters: readonly Parameter[], hex: string): Decoded[] | undefined {
  const coder = AbiCoder.defaultAbiCoder();
  try {
    const types = paramTypes(parameters).map((type) =>
      type.format("sighash").replaceAll("string", "bytes").replaceAll("function", "bytes24"),
    );
    const values = coder.decode(types, `0x${hex}`);
    return coder.encode(types, values) === `0x${hex.toLowerCase()}` ? Array.from(values, plain) : undefined;
  } catch {
    return undefined;
  }
}
