// A scenario as a Foundry test that passes exactly when the code does what the scenario expects.
import { FunctionFragment, Interface, type JsonFragment } from "ethers/abi";
import { keccak256 } from "ethers/crypto";
import {
  Literals,
  actorLiteral,
  bytes32Literal,
  hexLiteral,
  uintLiteral,
  wordLiteral,
} from "../../../forge/solidity/literals.js";
import {
  ANSWERS,
  calleeContract,
  loadWord,
  scriptCallees,
  setEnvironment,
  storeWord,
  testFile,
} from "../../../forge/solidity/test-file.js";
import { TARGET } from "../../../symbolic/deployment.js";
import { hexOf, lowBits } from "../../../symbolic/terms/word.js";
import { CALLER } from "../caller.js";
import type { Expectation, Scenario, SlotPart } from "./scenario.js";

/** What turns bytes back into calls and values. */
interface Types {
  abi: JsonFragment[];
  /** The signatures of the functions that it calls on other contracts. */
  called: readonly string[];
  /** The function under test, for `abi.encodeCall`. */
  pointer?: string | undefined;
}

interface TestFrame {
  /** Of the test contract. */
  name: string;
  /** Imports and contracts that go before it. */
  preamble: string[];
  comment: string;
  /** Statements that put the code at `TARGET`. */
  deployment: (literals: Literals) => string[];
  /** Without them, all data is written in hex. */
  types?: Types;
}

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

const address = (value: bigint): string => (value === TARGET ? "TARGET" : actorLiteral(value));

function reading({ space, slot, low, width }: SlotPart): string {
  const word = `uint256(${loadWord({ account: "TARGET", space, slot })})`;
  const shifted = low === 0 ? word : `${word} >> ${low}`;
  if (width === 256) return word;
  return width % 8 === 0 ? `uint${width}(${shifted})` : `(${shifted}) & ${lowBits(width)}`;
}

/** What the callee tells `vm.expectCall` of the state that it is called in. */
function calleeReport({ expected }: Scenario): string[] {
  if (expected.kind !== "seen" && expected.kind !== "ordered") return [];
  const value = expected.kind === "seen" ? reading(expected.part) : "vm.getRecordedLogs().length";
  return [`if (number == ${expected.answer}) ${ANSWERS}.staticcall(abi.encode(${value}));`];
}

function callerSetUp({ callerWords }: Scenario): string[] {
  if (callerWords.size === 0) return [];
  return [
    "// How the harness is to call it, and then what memory holds.",
    `bytes memory caller = new bytes(${Math.max(...callerWords.keys()) + 32});`,
    ...[...callerWords].map(([start, word]) => `setWord(caller, ${start}, ${uintLiteral(word)});`),
    `vm.etch(${address(CALLER)}, caller);`,
  ];
}

function setUp(scenario: Scenario): string[] {
  const { slots, balances, environment, blockHashes, signers, callees, answers } = scenario;
  return [
    ...callerSetUp(scenario),
    ...slots.map(({ space, slot, value, label }) =>
      storeWord({ account: "TARGET", space, slot }, value, label),
    ),
    ...balances.map((each) => `vm.deal(${address(each.address)}, ${uintLiteral(each.value)});`),
    ...setEnvironment(environment),
    ...[...blockHashes].flatMap(([number, hash]) =>
      hash === 0n ? [] : [`vm.setBlockhash(${uintLiteral(number)}, ${bytes32Literal(hash)});`],
    ),
    ...signers.map(
      ({ input, signer }) => `vm.mockCall(address(1), ${hexLiteral(input)}, abi.encode(${address(signer)}));`,
    ),
    ...scriptCallees(callees, answers),
  ];
}

class TestWriter {
  readonly literals = new Literals(address);
  private readonly own: Interface;

  constructor(
    private readonly scenario: Scenario,
    private readonly types: Types,
  ) {
    this.own = new Interface(types.abi);
  }

  private get tested(): JsonFragment | undefined {
    const selector = `0x${this.scenario.calldata.slice(0, 8)}`;
    return this.types.abi.find((each) => each.type === "function" && selectorOf(each) === selector);
  }

  private outgoing(data: string): string {
    const signature = this.types.called.find((each) => selectorOf(each) === `0x${data.slice(0, 8)}`);
    return this.literals.calldata(signature, data);
  }

  private logChecks({ logs }: Extract<Expectation, { kind: "logged" }>): string[] {
    const checks = logs.map(({ topics, data }, index) => {
      const event = topics[0] === undefined ? null : this.own.getEvent(`0x${hexOf(topics[0])}`);
      const words = topics.map((topic, place) =>
        event && place === 0 ? `keccak256("${event.format()}")` : wordLiteral(topic),
      );
      const values = this.literals.encoded(event?.inputs.filter(({ indexed }) => !indexed) ?? [], data);
      return `require(isLog(logs[${index}], abi.encode(${words.join(", ")}), ${values}), "it emitted other events");`;
    });
    return [
      "Cheats.Log[] memory logs = vm.getRecordedLogs();",
      `require(logs.length == ${logs.length}, "it emitted other events");`,
      ...checks,
    ];
  }

  private callChecks({ calls, watched }: Extract<Expectation, { kind: "called" }>): string[] {
    const wanted = calls.map(({ kind, to, value, data }) => {
      const hash = ACCESS_KINDS[kind] === 4 ? keccak256(`0x${data}`) : `keccak256(${this.outgoing(data)})`;
      const row = [ACCESS_KINDS[kind], address(to), kind === "delegatecall" ? 0 : uintLiteral(value), hash];
      return `wanted = abi.encode(wanted, ${row.join(", ")}); // ${kind}`;
    });
    const isWatched = watched.map((each) => `each.account == ${address(each)}`).join(" || ");
    return [
      "bytes memory made;",
      "Cheats.Access[] memory accesses = vm.stopAndReturnStateDiff();",
      "for (uint256 i = 1; i < accesses.length; i++) {",
      "    Cheats.Access memory each = accesses[i];",
      `    if (each.kind > 5 || !(each.kind == 4 || ${isWatched})) continue;`,
      ...(calls.some(({ kind }) => ACCESS_KINDS[kind] === 4)
        ? ["    if (each.kind == 4) withoutSourceHashes(each.data);"]
        : []),
      "    made = abi.encode(made, each.kind, each.kind == 4 ? address(0) : each.account, each.kind == 1 ? 0 : each.value, keccak256(each.data));",
      "}",
      "bytes memory wanted;",
      ...wanted,
      'require(keccak256(made) == keccak256(wanted), "it made other calls");',
    ];
  }

  /** What goes before the call, and what after it. */
  private observation(expected: Expectation): { start?: string[]; checks?: string[] } {
    switch (expected.kind) {
      case "outcome":
        return {};
      case "returned": {
        const data = this.literals.encoded(this.tested?.outputs ?? [], expected.data);
        return { checks: [`require(keccak256(result) == keccak256(${data}), "it returned other data");`] };
      }
      case "stored":
        return {
          checks: [
            `require(${reading(expected.part)} == ${uintLiteral(expected.value)}, "it stored another value");`,
          ],
        };
      case "seen":
        return { start: [`vm.expectCall(${ANSWERS}, abi.encode(${wordLiteral(expected.value)}));`] };
      case "ordered":
        return { start: ["vm.recordLogs();", `vm.expectCall(${ANSWERS}, abi.encode(${expected.logs}));`] };
      case "allowed": {
        const { to, value, gas, data, isLeast } = expected;
        const cheat = isLeast ? "expectCallMinGas" : "expectCall";
        return {
          start: [`vm.${cheat}(${address(to)}, ${uintLiteral(value)}, ${gas}, ${this.outgoing(data)});`],
        };
      }
      case "created":
        return {
          start: ["vm.startStateDiffRecording();"],
          checks: [
            "Cheats.Access[] memory accesses = vm.stopAndReturnStateDiff();",
            "bool found;",
            `for (uint256 i; i < accesses.length; i++) found = found || (accesses[i].kind == 4 && keccak256(withoutSourceHashes(accesses[i].data)) == ${bytes32Literal(expected.hash)});`,
            'require(found, "it deployed other code");',
          ],
        };
      case "logged":
        return { start: ["vm.recordLogs();"], checks: this.logChecks(expected) };
      case "called":
        return { start: ["vm.startStateDiffRecording();"], checks: this.callChecks(expected) };
    }
  }

  /** The call, and the checks on it. */
  act(): string[] {
    const { sender, value, calldata, succeeds, expected, environment } = this.scenario;
    const data = this.literals.calldata(this.tested, calldata, this.types.pointer);
    const { start = [], checks = [] } = this.observation(expected);
    const outcome = succeeds ? 'require(ok, "it reverted");' : 'require(!ok, "it did not revert");';
    return [
      ...this.literals.takeStatements(),
      ...start,
      `vm.prank(${address(sender)}, ${address(environment.get("tx.origin") ?? sender)});`,
      `(bool ok,${expected.kind === "returned" ? " bytes memory result" : ""}) = TARGET.call${value === 0n ? "" : `{value: ${uintLiteral(value)}}`}(${data});`,
      ...(expected.kind === "created" ? [] : [outcome]),
      ...checks,
    ];
  }
}

/** A public library function may take a type that the ABI does not have, and then has no selector here. */
function selectorOf(fragment: JsonFragment | string): string | undefined {
  try {
    return FunctionFragment.from(fragment).selector;
  } catch {
    return undefined;
  }
}

export function testSource(scenario: Scenario, frame: TestFrame): string {
  const writer = new TestWriter(scenario, frame.types ?? { abi: [], called: [] });
  const statements = [...frame.deployment(writer.literals), ...setUp(scenario), "", ...writer.act()];
  return testFile({
    contract: frame.name,
    test: "test_behaviour",
    comment: frame.comment,
    statements,
    preamble: [...frame.preamble, `address constant TARGET = ${actorLiteral(TARGET)};`],
    declarations: [
      ...writer.literals.structs,
      ...(scenario.callees.length > 0 ? [calleeContract(calleeReport(scenario))] : []),
    ],
  });
}
