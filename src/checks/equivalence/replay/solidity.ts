// Literals and helpers for generated tests, which import nothing and so suit any project.
import { getAddress } from "ethers/address";
import { hexOf } from "../../../symbolic/terms/word.js";

export const address = (value: bigint): string =>
  value < 1n << 64n ? `address(0x${value.toString(16).toUpperCase()})` : getAddress(`0x${hexOf(value, 20)}`);

export const uint = (value: bigint): string => (value < 1n << 64n ? String(value) : `0x${hexOf(value)}`);
export const bytes32 = (value: bigint): string =>
  value < 1n << 64n ? `bytes32(uint256(${value}))` : `0x${hexOf(value)}`;
export const hex = (digits: string): string => `hex"${digits}"`;

/** The code that stores a word at a transient slot, and the code that returns one. */
const TSTORE_CODE = "6020356000355d";
const TLOAD_CODE = "6000355c60005260206000f3";

/** By the name after `vm.`. All are declared `view`, so that a callee can use them in a static call. */
const CHEATCODES: Record<string, string> = {
  etch: "(address, bytes calldata) external view",
  store: "(address, bytes32, bytes32) external view",
  load: "(address, bytes32) external view returns (bytes32)",
  deal: "(address, uint256) external view",
  prank: "(address, address) external view",
  warp: "(uint256) external view",
  roll: "(uint256) external view",
  fee: "(uint256) external view",
  chainId: "(uint256) external view",
  txGasPrice: "(uint256) external view",
  blobBaseFee: "(uint256) external view",
  coinbase: "(address) external view",
  prevrandao: "(bytes32) external view",
  setBlockhash: "(uint256, bytes32) external view",
  getDeployedCode: "(string calldata) external view returns (bytes memory)",
  mockCall: "(address, bytes calldata, bytes calldata) external view",
  mockCalls: "(address, bytes calldata, bytes[] calldata) external view",
  expectCall: "(address, bytes calldata) external view",
  expectCallMinGas: "(address, uint256, uint64, bytes calldata) external view",
  pauseGasMetering: "() external view",
  recordLogs: "() external view",
  getRecordedLogs: "() external view returns (Log[] memory)",
  startStateDiffRecording: "() external view",
  stopAndReturnStateDiff: "() external view returns (Access[] memory)",
};

const STRUCTS: Record<string, string> = {
  "vm.getRecordedLogs(": "struct Log { bytes32[] topics; bytes data; address emitter; }",
  "vm.stopAndReturnStateDiff(":
    "struct Access { uint256[2] chain; uint8 kind; address account; uint256[5] unused; uint256 value; bytes data; }",
};

const FUNCTIONS: Record<string, string> = {
  "withCode(": `function withCode(bytes memory code, bytes memory input) returns (bytes memory output) {
    bytes memory own = TARGET.code;
    vm.etch(TARGET, code);
    (, output) = TARGET.call(input);
    vm.etch(TARGET, own);
}`,
  "withoutSourceHashes(": `// Code ends in a hash of its sources, which any edit changes.
function withoutSourceHashes(bytes memory code) pure returns (bytes memory) {
    for (uint256 i; i + 42 <= code.length; i++) {
        bytes8 mark;
        assembly { mark := mload(add(add(code, 32), i)) }
        if (mark == hex"a264697066735822") for (uint256 j = 8; j < 42; j++) code[i + j] = 0;
    }
    return code;
}`,
  "setWord(": `function setWord(bytes memory code, uint256 start, uint256 value) pure {
    assembly { mstore(add(add(code, 32), start), value) }
}`,
};

export const storeTransient = (slot: bigint, value: bigint): string =>
  `withCode(${hex(TSTORE_CODE)}, abi.encode(${bytes32(slot)}, ${bytes32(value)}));`;
export const loadTransient = (slot: bigint): string =>
  `bytes32(withCode(${hex(TLOAD_CODE)}, abi.encode(${bytes32(slot)})))`;

export const indented = (lines: readonly string[], depth = 1): string =>
  lines.map((line) => line && " ".repeat(4 * depth) + line).join("\n");

/** The declarations that `body` uses. */
export function preludeFor(body: string): string[] {
  const used = (table: Record<string, string>): string[] =>
    Object.entries(table).flatMap(([name, text]) => (body.includes(name) ? [text] : []));
  const functions = used(FUNCTIONS);
  const cheats = Object.entries(CHEATCODES)
    .filter(([name]) => [body, ...functions].some((text) => text.includes(`vm.${name}(`)))
    .map(([name, rest]) => `function ${name}${rest};`);
  if (/vm\.expectCall\(.*, uint64\(/.test(body))
    cheats.push(`function expectCall${CHEATCODES.expectCallMinGas ?? ""};`);
  return [
    `interface Cheats {\n${indented([...used(STRUCTS), ...cheats])}\n}`,
    "Cheats constant vm = Cheats(0x7109709ECfa91a80626fF3989D68f67F5b1DD12D);",
    ...functions,
  ];
}
