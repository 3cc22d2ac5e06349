// A Foundry test that sets up a world by cheatcodes. It needs solc 0.8.5 and nothing else.
import { ACTORS, addressLiteral } from "../../support/values.js";
import { cheatcodeInterface, vmConstant } from "./cheatcodes.js";
import { actorLiteral, bytes32Literal, hexLiteral, uintLiteral } from "./literals.js";
import { indented, lineComment, sourceFile } from "./source.js";

/** The code that stores a word at a transient slot, and the code that returns one. */
const TSTORE_CODE = "6020356000355d";
const TLOAD_CODE = "6000355c60005260206000f3";
/** An address whose mocked answers are a queue that no revert rewinds. */
export const ANSWERS = "address(0x5C2197)";

/** Each is declared in the files that call it. */
const HELPERS: Record<string, string> = {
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
}`,
};

const SETTERS: Record<string, ((value: bigint) => string) | undefined> = {
  "block.timestamp": (value) => `warp(${uintLiteral(value)})`,
  "block.number": (value) => `roll(${uintLiteral(value)})`,
  "block.basefee": (value) => `fee(${uintLiteral(value)})`,
  "block.chainid": (value) => `chainId(${uintLiteral(value)})`,
  "block.blobbasefee": (value) => `blobBaseFee(${uintLiteral(value)})`,
  "block.coinbase": (value) => `coinbase(${actorLiteral(value)})`,
  "block.prevrandao": (value) => `prevrandao(${bytes32Literal(value)})`,
  "tx.gasprice": (value) => `txGasPrice(${uintLiteral(value)})`,
};

/** Statements that set values such as `block.timestamp`. Those that Forge cannot set are passed over. */
export function setEnvironment(values: Iterable<readonly [string, bigint]>): string[] {
  return [...values].flatMap(([name, value]) => (SETTERS[name] ? [`vm.${SETTERS[name](value)};`] : []));
}

/** `account` and `slot` are expressions. */
export interface SlotOf {
  account: string;
  space: "storage" | "transient";
  slot: string;
}

export function storeWord({ account, space, slot }: SlotOf, value: bigint, comment = ""): string {
  const statement =
    space === "storage"
      ? `vm.store(${account}, ${slot}, ${bytes32Literal(value)});`
      : `withCode(${account}, ${hexLiteral(TSTORE_CODE)}, abi.encode(${slot}, ${bytes32Literal(value)}));`;
  return comment === "" ? statement : `${statement} ${lineComment(comment)}`;
}

/** An expression of type `bytes32`. */
export function loadWord({ account, space, slot }: SlotOf): string {
  return space === "storage"
    ? `vm.load(${account}, ${slot})`
    : `bytes32(withCode(${account}, ${hexLiteral(TLOAD_CODE)}, abi.encode(${slot})))`;
}

/** The contract that `scriptCallees` puts at each address. `onCall` are statements that may read the call's `number`. */
export function calleeContract(onCall: readonly string[] = []): string {
  const body = [
    `(, bytes memory next) = ${ANSWERS}.staticcall("next");`,
    `(${onCall.length > 0 ? "uint256 number" : ""}, bool ok, bytes memory answer) = abi.decode(next, (uint256, bool, bytes));`,
    ...onCall,
    "if (ok) return answer;",
    "assembly { revert(add(answer, 32), mload(answer)) }",
  ];
  return `/// Stands in for every other contract, and gives the scripted answers in turn.
contract Callee {
    fallback(bytes calldata) external payable returns (bytes memory) {
${indented(body, 2)}
    }
}`;
}

/** Statements after which the calls to these addresses get these answers in turn. `data` is hex without `0x`. */
export function scriptCallees(
  callees: readonly bigint[],
  answers: readonly { success: boolean; data: string }[],
): string[] {
  const etches = callees.map((each) => `vm.etch(${actorLiteral(each)}, type(Callee).runtimeCode);`);
  if (answers.length === 0) return etches;
  return [
    ...etches,
    `bytes[] memory answers = new bytes[](${answers.length});`,
    ...answers.map(({ success, data }, index) => {
      const answer =
        data.length === 64 ? `abi.encode(${uintLiteral(BigInt(`0x${data}`))})` : hexLiteral(data);
      return `answers[${index}] = abi.encode(${index}, ${String(success)}, ${answer});`;
    }),
    `vm.mockCalls(${ANSWERS}, "next", answers);`,
    // A callee must work on the 2,300 gas that `transfer` gives it, for which the script has to be warm.
    `require(${ANSWERS}.balance == 0);`,
    "vm.pauseGasMetering();",
  ];
}

export interface TestFile {
  contract: string;
  test: string;
  comment: string;
  statements: readonly string[];
  /** Imports and constants. */
  preamble: readonly string[];
  /** Structs and contracts that the test needs. */
  declarations: readonly string[];
}

/** Adds the actors, helpers and cheatcodes that the test uses. The test comes first, and what serves it last. */
export function testFile({ contract, test, comment, statements, preamble, declarations }: TestFile): string {
  const code = [...statements, ...declarations].join("\n");
  const helpers = Object.entries(HELPERS).flatMap(([name, text]) =>
    code.includes(`${name}(`) ? [text] : [],
  );
  const actors = [...ACTORS]
    .filter(([, name]) => new RegExp(`\\b${name}\\b`).test(code))
    .map(([value, name]) => `address constant ${name} = ${addressLiteral(value)};`);
  const heading = indented([lineComment(comment), `function ${test}() public {`]);
  return sourceFile("0.8.5", [
    ...preamble,
    [...actors, vmConstant("Cheats")].join("\n"),
    `contract ${contract} {\n${heading}\n${indented(statements, 2)}\n    }\n}`,
    ...declarations,
    ...helpers,
    cheatcodeInterface("Cheats", [code, ...helpers].join("\n"), { allView: true }),
  ]);
}
