import { AbiCoder, ParamType, type JsonFragment, type JsonFragmentType } from "ethers/abi";
import { getAddress } from "ethers/address";
import { getBytes, toBeHex } from "ethers/utils";

import type { MadeChoice } from "../jobs.js";

/** An argument as a reader sees it, and as Solidity needs it. */
export interface Argument {
  name: string;
  shown: string;
  /** Absent for arrays, structs, enums and other types that the test's file has its own names for. */
  literal?: string;
}

const SMALL = 1n << 32n;

export function addressLiteral(address: bigint): string {
  if (address === 0n) return "address(0)";
  return address < SMALL ? `address(0x${address.toString(16)})` : getAddress(toBeHex(address, 20));
}

function integerLiteral(value: bigint, type: string): string {
  const bits = BigInt(type.replace(/\D+/, "")) - (type.startsWith("u") ? 0n : 1n);
  const [belowMax, aboveMin] = [(1n << bits) - 1n - value, value + (1n << bits)];
  if (value > SMALL && belowMax < 1000n) return `type(${type}).max${belowMax === 0n ? "" : ` - ${belowMax}`}`;
  if (value < -SMALL && aboveMin < 1000n)
    return `type(${type}).min${aboveMin === 0n ? "" : ` + ${aboveMin}`}`;
  return value.toString();
}

function bytesLiteral(hex: string, type: string): string {
  const text = Buffer.from(getBytes(hex)).toString("latin1");
  const isPlain = type === "string" ? /^[\w .,:/-]*$/.test(text) : text === "";
  return isPlain ? `"${text}"` : `hex"${hex.slice(2)}"`;
}

function show({ type = "", components = [] }: JsonFragmentType, value: unknown): string {
  const element = /^(.*)\[\d*\]$/.exec(type)?.[1];
  if (element !== undefined) {
    return `[${[...(value as unknown[])].map((each) => show({ type: element, components }, each)).join(", ")}]`;
  }
  if (type === "tuple")
    return `(${components.map((field, index) => show(field, (value as unknown[])[index])).join(", ")})`;
  if (typeof value === "bigint") return integerLiteral(value, type);
  if (type === "address") return addressLiteral(BigInt(value as string));
  if (type === "string" || type === "bytes") return bytesLiteral(value as string, type);
  // Forty hex digits would be taken for an address.
  return type === "bytes20" ? `bytes20(${bytesLiteral(value as string, type)})` : String(value);
}

/** Strings are read as bytes, since they need not be UTF-8. */
function decodable({ type = "", components }: JsonFragmentType): JsonFragmentType {
  return {
    type: type.replace(/^string/, "bytes").replace(/^function/, "bytes24"),
    components: components?.map(decodable),
  };
}

export function argumentsOf({ inputs = [] }: JsonFragment, calldata: string): Argument[] {
  const types = inputs.map((input) => ParamType.from(decodable(input)));
  const values = AbiCoder.defaultAbiCoder().decode(types, `0x${calldata.slice(10)}`);
  return inputs.map((input, index) => {
    const { name = "", type = "", internalType = type } = input;
    const shown = show(input, values[index]);
    const plain = internalType === type && !type.endsWith("]") ? shown : undefined;
    if (internalType === "address payable") return { name, shown, literal: `payable(${shown})` };
    // A string literal must be UTF-8.
    return {
      name,
      shown,
      literal: type === "string" && shown.startsWith("hex") ? `string(bytes(${shown}))` : plain,
    };
  });
}

/** Long runs of zeros at the end are what the solver did not need. */
const trimmed = (shown: string): string =>
  shown.replace(/^(hex"(?:..)*?)(?:00){33,}"$/, (_, start: string) => `${start}00…"`);

export function describeChoice(choice: MadeChoice): string[] {
  if ("words" in choice) {
    const word = (value: bigint): string => (value < SMALL ? String(value) : toBeHex(value));
    return choice.words.map(
      ([slot, value]) => `slot ${word(slot)} of ${addressLiteral(choice.address)} = ${word(value)}`,
    );
  }
  const { label, type, answer, call } = choice;
  const [value] = AbiCoder.defaultAbiCoder().decode([decodable({ type }).type ?? type], answer);
  const given = call && argumentsOf(call, value as string).map(({ shown }) => shown);
  return [
    `${label.trim() || type} = ${given ? `${call.name ?? ""}(${given.join(", ")})` : trimmed(show({ type }, value))}`,
  ];
}
