import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  actorLiteral,
  bytes32Literal,
  hexLiteral,
  uintLiteral
} from "./chunk-MQIBO2SH.js";
import {
  ACTORS,
  addressLiteral
} from "./chunk-S6MKJC5J.js";
import {
  cheatcodeInterface,
  vmConstant
} from "./chunk-FU2PQOGE.js";
import {
  indented,
  lineComment,
  sourceFile
} from "./chunk-DHZ3CPPT.js";

// src/forge/solidity/test-file.ts
var TSTORE_CODE = "6020356000355d";
var TLOAD_CODE = "6000355c60005260206000f3";
var ANSWERS = "address(0x5C2197)";
var HELPERS = {
  withCode: `function withCode(address account, bytes memory code, bytes memory input) returns (bytes memory output) {
    bytes memory own = account.code;
    vm.etch(account, code);
    (, output) = account.call(input);
    vm.etch(account, own);
}`,
  withoutSourceHashes: `// Code ends in a hash of its sources, which any edit changes.
function withoutSourceHashes(bytes memory code) pure returns (bytes memory) {
    for (uint256 i; i + 42 <= code.length; i++) {
        bytes8 mark;
        assembly { mark := mload(add(add(code, 32), i)) }
        if (mark == hex"a264697066735822") for (uint256 j = 8; j < 42; j++) code[i + j] = 0;
    }
    return code;
}`,
  isLog: `function isLog(Cheats.Log memory log, bytes memory topics, bytes memory data) pure returns (bool) {
    return keccak256(abi.encodePacked(log.topics)) == keccak256(topics) && keccak256(log.data) == keccak256(data);
}`,
  setWord: `function setWord(bytes memory code, uint256 start, uint256 value) pure {
    assembly { mstore(add(add(code, 32), start), value) }
}`
};
var SETTERS = {
  "block.timestamp": (value) => `warp(${uintLiteral(value)})`,
  "block.number": (value) => `roll(${uintLiteral(value)})`,
  "block.basefee": (value) => `fee(${uintLiteral(value)})`,
  "block.chainid": (value) => `chainId(${uintLiteral(value)})`,
  "block.blobbasefee": (value) => `blobBaseFee(${uintLiteral(value)})`,
  "block.coinbase": (value) => `coinbase(${actorLiteral(value)})`,
  "block.prevrandao": (value) => `prevrandao(${bytes32Literal(value)})`,
  "tx.gasprice": (value) => `txGasPrice(${uintLiteral(value)})`
};
function setEnvironment(values) {
  return [...values].flatMap(([name, value]) => SETTERS[name] ? [`vm.${SETTERS[name](value)};`] : []);
}
function storeWord({ account, space, slot }, value, comment = "") {
  const statement = space === "storage" ? `vm.store(${account}, ${slot}, ${bytes32Literal(value)});` : `withCode(${account}, ${hexLiteral(TSTORE_CODE)}, abi.encode(${slot}, ${bytes32Literal(value)}));`;
  return comment === "" ? statement : `${statement} ${lineComment(comment)}`;
}
function loadWord({ account, space, slot }) {
  return space === "storage" ? `vm.load(${account}, ${slot})` : `bytes32(withCode(${account}, ${hexLiteral(TLOAD_CODE)}, abi.encode(${slot})))`;
}
function calleeContract(onCall = []) {
  const body = [
    `(, bytes memory next) = ${ANSWERS}.staticcall("next");`,
    `(${onCall.length > 0 ? "uint256 number" : ""}, bool ok, bytes memory answer) = abi.decode(next, (uint256, bool, bytes));`,
    ...onCall,
    "if (ok) return answer;",
    "assembly { revert(add(answer, 32), mload(answer)) }"
  ];
  return `/// Stands in for every other contract, and gives the scripted answers in turn.
contract Callee {
    fallback(bytes calldata) external payable returns (bytes memory) {
${indented(body, 2)}
    }
}`;
}
function scriptCallees(callees, answers) {
  const etches = callees.map((each) => `vm.etch(${actorLiteral(each)}, type(Callee).runtimeCode);`);
  if (answers.length === 0) return etches;
  return [
    ...etches,
    `bytes[] memory answers = new bytes[](${answers.length});`,
    ...answers.map(({ success, data }, index) => {
      const answer = data.length === 64 ? `abi.encode(${uintLiteral(BigInt(`0x${data}`))})` : hexLiteral(data);
      return `answers[${index}] = abi.encode(${index}, ${String(success)}, ${answer});`;
    }),
    `vm.mockCalls(${ANSWERS}, "next", answers);`,
    // A callee must work on the 2,300 gas that `transfer` gives it, for which the script has to be warm.
    `require(${ANSWERS}.balance == 0);`,
    "vm.pauseGasMetering();"
  ];
}
function testFile({ contract, test, comment, statements, preamble, declarations }) {
  const code = [...statements, ...declarations].join("\n");
  const helpers = Object.entries(HELPERS).flatMap(
    ([name, text]) => code.includes(`${name}(`) ? [text] : []
  );
  const actors = [...ACTORS].filter(([, name]) => new RegExp(`\\b${name}\\b`).test(code)).map(([value, name]) => `address constant ${name} = ${addressLiteral(value)};`);
  const heading = indented([lineComment(comment), `function ${test}() public {`]);
  return sourceFile("0.8.5", [
    ...preamble,
    [...actors, vmConstant("Cheats")].join("\n"),
    `contract ${contract} {
${heading}
${indented(statements, 2)}
    }
}`,
    ...declarations,
    ...helpers,
    cheatcodeInterface("Cheats", [code, ...helpers].join("\n"), { allView: true })
  ]);
}

export {
  ANSWERS,
  setEnvironment,
  storeWord,
  loadWord,
  calleeContract,
  scriptCallees,
  testFile
};
