// A scenario as a Foundry test that passes exactly when the code does what the scenario expects.
import { AbiCoder } from "ethers/abi";
import { keccak256 } from "ethers/crypto";
import { TARGET } from "../../../symbolic/deployment.js";
import { hexOf, lowBits } from "../../../symbolic/terms/word.js";
import { CALLER } from "../caller.js";
import type { Expectation, Scenario, SlotPart } from "./scenario.js";
import {
  address,
  bytes32,
  hex,
  indented,
  loadTransient,
  preludeFor,
  storeTransient,
  uint,
} from "./solidity.js";

interface TestFrame {
  /** Of the test contract. */
  name: string;
  /** Imports and contracts that go before it. */
  preamble: string[];
  comment: string;
  /** Statements that put the code at `TARGET`. */
  deployment: string[];
}

const SETTERS: Record<string, ((value: bigint) => string) | undefined> = {
  "block.timestamp": (value) => `warp(${value})`,
  "block.number": (value) => `roll(${value})`,
  "block.basefee": (value) => `fee(${value})`,
  "block.chainid": (value) => `chainId(${value})`,
  "block.blobbasefee": (value) => `blobBaseFee(${value})`,
  "block.coinbase": (value) => `coinbase(${address(value)})`,
  "block.prevrandao": (value) => `prevrandao(${bytes32(value)})`,
  "tx.gasprice": (value) => `txGasPrice(${value})`,
};

/** Forge's numbers for the kinds of access in a state diff. */
const ACCESS_KINDS: Record<string, number | undefined> = {
  call: 0,
  delegatecall: 1,
  callcode: 2,
  staticcall: 3,
  create: 4,
  create2: 4,
  selfdestruct: 5,
};
/** An address whose mocked answers are a queue that no revert rewinds. */
const SCRIPT = "address(0x5C2197)";

function reading({ space, slot, low, width }: SlotPart): string {
  const word = `uint256(${space === "storage" ? `vm.load(TARGET, ${bytes32(slot)})` : loadTransient(slot)})`;
  return width === 256 ? word : `(${word}${low === 0 ? "" : ` >> ${low}`}) & ${lowBits(width)}`;
}

function calleeContract({ expected }: Scenario): string {
  const look = (answer: number, value: string): string[] => [
    `if (number == ${answer}) ${SCRIPT}.staticcall(abi.encode(${value}));`,
  ];
  const looks =
    expected.kind === "seen"
      ? look(expected.answer, reading(expected.part))
      : expected.kind === "ordered"
        ? look(expected.answer, "vm.getRecordedLogs().length")
        : [];
  return `/// Stands in for every other contract, and gives the scripted answers in turn.
contract Callee {
    fallback(bytes calldata) external payable returns (bytes memory) {
${indented(
  [
    `(, bytes memory next) = ${SCRIPT}.staticcall("next");`,
    `(${looks.length > 0 ? "uint256 number" : ""}, bool ok, bytes memory answer) = abi.decode(next, (uint256, bool, bytes));`,
    ...looks,
    "if (ok) return answer;",
    "assembly { revert(add(answer, 32), mload(answer)) }",
  ],
  2,
)}
    }
}`;
}

function calleeSetUp({ callees, answers }: Scenario): string[] {
  const etches = callees.map((each) => `vm.etch(${address(each)}, type(Callee).runtimeCode);`);
  if (answers.length === 0) return etches;
  return [
    ...etches,
    `bytes[] memory answers = new bytes[](${answers.length});`,
    ...answers.map(
      ({ success, data }, index) =>
        `answers[${index}] = abi.encode(${index}, ${String(success)}, ${hex(data)});`,
    ),
    `vm.mockCalls(${SCRIPT}, "next", answers);`,
    // A callee must work on the 2,300 gas that `transfer` gives it, for which the script has to be warm.
    `require(${SCRIPT}.balance == 0);`,
    "vm.pauseGasMetering();",
  ];
}

function callerSetUp({ callerWords }: Scenario): string[] {
  if (callerWords.size === 0) return [];
  return [
    "// How the harness is to call it, and then what memory holds.",
    `bytes memory caller = new bytes(${Math.max(...callerWords.keys()) + 32});`,
    ...[...callerWords].map(([start, word]) => `setWord(caller, ${start}, ${uint(word)});`),
    `vm.etch(${address(CALLER)}, caller);`,
  ];
}

function setUp(scenario: Scenario): string[] {
  const { slots, balances, environment, blockHashes, signers } = scenario;
  return [
    ...callerSetUp(scenario),
    ...slots.map(({ space, slot, value, label }) =>
      space === "storage"
        ? `vm.store(TARGET, ${bytes32(slot)}, ${bytes32(value)});${label && ` // ${label}`}`
        : storeTransient(slot, value),
    ),
    ...balances.map((each) => `vm.deal(${address(each.address)}, ${uint(each.value)});`),
    ...[...environment].flatMap(([name, value]) => (SETTERS[name] ? [`vm.${SETTERS[name](value)};`] : [])),
    ...[...blockHashes].flatMap(([number, hash]) =>
      hash === 0n ? [] : [`vm.setBlockhash(${uint(number)}, ${bytes32(hash)});`],
    ),
    ...signers.map(
      ({ input, signer }) => `vm.mockCall(address(1), ${hex(input)}, abi.encode(${address(signer)}));`,
    ),
    ...calleeSetUp(scenario),
  ];
}

/** The hash of a list, as the generated loops compute it. */
function trailOf(types: string[], rows: unknown[][]): string {
  const encode = (trail: string, row: unknown[]): string =>
    keccak256(AbiCoder.defaultAbiCoder().encode(["bytes32", ...types], [trail, ...row]));
  return rows.reduce<string>(encode, `0x${hexOf(0n)}`);
}

function callChecks({ calls, watched }: Extract<Expectation, { kind: "called" }>): string[] {
  const rows = calls.map(({ kind, to, value, data }) => [
    ACCESS_KINDS[kind],
    to,
    kind === "delegatecall" ? 0n : value,
    `0x${data}`,
  ]);
  const isWatched = watched.map((each) => `each.account == ${address(each)}`).join(" || ");
  return [
    "Cheats.Access[] memory accesses = vm.stopAndReturnStateDiff();",
    "bytes32 trail;",
    "for (uint256 i = 1; i < accesses.length; i++) {",
    "    Cheats.Access memory each = accesses[i];",
    `    if (each.kind > 5 || !(each.kind == 4 || ${isWatched})) continue;`,
    "    address to = each.kind == 4 ? address(0) : each.account;",
    ...(calls.some(({ kind }) => ACCESS_KINDS[kind] === 4)
      ? ["    if (each.kind == 4) withoutSourceHashes(each.data);"]
      : []),
    "    trail = keccak256(abi.encode(trail, each.kind, to, each.kind == 1 ? 0 : each.value, each.data));",
    "}",
    `require(trail == ${trailOf(["uint8", "uint256", "uint256", "bytes"], rows)}, "it made other calls");`,
  ];
}

function observation(expected: Expectation): { start: string[]; checks: string[] } {
  switch (expected.kind) {
    case "outcome":
      return { start: [], checks: [] };
    case "returned":
      return {
        start: [],
        checks: [`require(keccak256(result) == keccak256(${hex(expected.data)}), "it returned other data");`],
      };
    case "stored":
      return {
        start: [],
        checks: [`require(${reading(expected.part)} == ${uint(expected.value)}, "it stored another value");`],
      };
    case "seen":
      return {
        start: [`vm.expectCall(${SCRIPT}, abi.encode(uint256(${uint(expected.value)})));`],
        checks: [],
      };
    case "ordered":
      return {
        start: ["vm.recordLogs();", `vm.expectCall(${SCRIPT}, abi.encode(uint256(${expected.logs})));`],
        checks: [],
      };
    case "allowed": {
      const { to, value, gas, data, isLeast } = expected;
      const cheat = isLeast ? "expectCallMinGas" : "expectCall";
      return {
        start: [`vm.${cheat}(${address(to)}, ${uint(value)}, uint64(${gas}), ${hex(data)});`],
        checks: [],
      };
    }
    case "created":
      return {
        start: ["vm.startStateDiffRecording();"],
        checks: [
          "Cheats.Access[] memory accesses = vm.stopAndReturnStateDiff();",
          "bool found;",
          `for (uint256 i; i < accesses.length; i++) found = found || (accesses[i].kind == 4 && keccak256(withoutSourceHashes(accesses[i].data)) == ${bytes32(expected.hash)});`,
          'require(found, "it deployed other code");',
        ],
      };
    case "logged": {
      const rows = expected.logs.map(({ topics, data }) => [topics, `0x${data}`]);
      return {
        start: ["vm.recordLogs();"],
        checks: [
          "Cheats.Log[] memory logs = vm.getRecordedLogs();",
          "bytes32 trail;",
          "for (uint256 i; i < logs.length; i++) trail = keccak256(abi.encode(trail, logs[i].topics, logs[i].data));",
          `require(trail == ${trailOf(["uint256[]", "bytes"], rows)}, "it emitted other events");`,
        ],
      };
    }
    case "called":
      return { start: ["vm.startStateDiffRecording();"], checks: callChecks(expected) };
  }
}

export function testSource(scenario: Scenario, { name, preamble, comment, deployment }: TestFrame): string {
  const { sender, value, calldata, succeeds, expected, environment } = scenario;
  const { start, checks } = observation(expected);
  const outcome = succeeds ? 'require(ok, "it reverted");' : 'require(!ok, "it did not revert");';
  const statements = [
    ...deployment,
    ...setUp(scenario),
    "",
    ...start,
    `vm.prank(${address(sender)}, ${address(environment.get("tx.origin") ?? sender)});`,
    `(bool ok,${expected.kind === "returned" ? " bytes memory result" : ""}) = TARGET.call${value === 0n ? "" : `{value: ${value}}`}(${hex(calldata)});`,
    ...(expected.kind === "created" ? [] : [outcome]),
    ...checks,
  ];
  const contracts = [
    ...(scenario.callees.length > 0 ? [calleeContract(scenario)] : []),
    `contract ${name} {\n${indented([`// ${comment}`, "function test_behaviour() public {"])}\n${indented(statements, 2)}\n    }\n}`,
  ];
  const header = "// SPDX-License-Identifier: UNLICENSED\npragma solidity >=0.8.5;";
  const target = `address constant TARGET = ${address(TARGET)};`;
  return `${[header, ...preamble, target, ...preludeFor(contracts.join()), ...contracts].join("\n\n")}\n`;
}
