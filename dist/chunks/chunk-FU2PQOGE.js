import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  indented
} from "./chunk-DHZ3CPPT.js";

// src/forge/solidity/cheatcodes.ts
var VM_ADDRESS = "0x7109709ECfa91a80626fF3989D68f67F5b1DD12D";
var CHEATCODES = [
  "blobBaseFee(uint256)",
  "chainId(uint256)",
  "coinbase(address)",
  "deal(address, uint256)",
  "etch(address, bytes calldata)",
  "expectCall(address, bytes calldata)",
  "expectCall(address, uint256, uint64, bytes calldata)",
  "expectCallMinGas(address, uint256, uint64, bytes calldata)",
  "fee(uint256)",
  "getDeployedCode(string calldata) view returns (bytes memory)",
  "getMappingKeyAndParentOf(address, bytes32) returns (bool, bytes32, bytes32)",
  "getNonce(address) view returns (uint64)",
  "getRecordedLogs() returns (Log[] memory)",
  "load(address, bytes32) view returns (bytes32)",
  "mockCall(address, bytes calldata, bytes calldata)",
  "mockCalls(address, bytes calldata, bytes[] calldata)",
  "mockFunction(address, address, bytes calldata)",
  "pauseGasMetering()",
  "prank(address, address)",
  "prevrandao(bytes32)",
  "readFileBinary(string calldata) view returns (bytes memory)",
  "recordLogs()",
  "revertToState(uint256) returns (bool)",
  "roll(uint256)",
  "setBlockhash(uint256, bytes32)",
  "setNonceUnsafe(address, uint64)",
  "snapshotState() returns (uint256)",
  "startMappingRecording()",
  "startStateDiffRecording()",
  "stopAndReturnStateDiff() returns (Access[] memory)",
  "store(address, bytes32, bytes32)",
  "toString(uint256) view returns (string memory)",
  "txGasPrice(uint256)",
  "warp(uint256)"
];
var STRUCTS = {
  getRecordedLogs: ["struct Log { bytes32[] topics; bytes data; address emitter; }"],
  stopAndReturnStateDiff: [
    "struct Slot { address account; bytes32 slot; bool isWrite; bytes32 previous; bytes32 next; bool reverted; }",
    "struct Access { uint256[2] chain; uint8 kind; address account; uint256[5] unused; uint256 value; bytes data; bool reverted; Slot[] slots; }"
  ]
};
function cheatcodeInterface(name, code, { allView = false } = {}) {
  const called = new Set(Array.from(code.matchAll(/\bvm\.(\w+)\(/g), ([, each = ""]) => each));
  const functions = CHEATCODES.filter((each) => called.has(each.slice(0, each.indexOf("(")))).map(
    (each) => `function ${each.replace(")", allView && !each.includes(" view") ? ") external view" : ") external")};`
  );
  const structs = Object.entries(STRUCTS).flatMap(([each, lines]) => called.has(each) ? lines : []);
  return `interface ${name} {
${indented([...structs, ...functions])}
}`;
}
var vmConstant = (name) => `${name} constant vm = ${name}(${VM_ADDRESS});`;

export {
  VM_ADDRESS,
  cheatcodeInterface,
  vmConstant
};
