import { Interface, type JsonFragment } from "ethers/abi";
import { Literals } from "../../src/forge/solidity/literals.js";
import { runGeneratedTests } from "../../src/forge/solidity/run-tests.js";
import { testFile } from "../../src/forge/solidity/test-file.js";
import { forgeProject } from "../support/forge.js";
import { temporaryFolder } from "../support/repository.js";

const BOB = "0x00000000000000000000000000000000000b0b0b";
const CALLS: [string, unknown[], string][] = [
  ["f(address to, uint256 amount)", [BOB, 2n ** 256n - 1n], "abi.encodeCall(I.f, (bob, 2**256 - 1))"],
  ["f(int256 a, int256 b, int8 c)", [-(2n ** 255n), -(2n ** 128n), -1n], "(-2**255, -(2**128), -1)"],
  [
    "f(bytes4 a, bytes20 b, bytes32 c)",
    ["0x12000000", `0x${"ab".repeat(20)}`, `0x${"cd".repeat(32)}`],
    'bytes4(hex"12")',
  ],
  [
    "f(string memory a, string memory b, bytes memory c)",
    ["hi", 'é"\\', "0x"],
    '("hi", string(bytes(hex"c3a9225c")), "")',
  ],
  [
    "f(uint8[][] memory a, bool[2] memory b)",
    [
      [[1n, 2n], []],
      [true, false],
    ],
    "(list2, list3)",
  ],
  [
    "f((address to, bytes data)[] calls)",
    [[[BOB, "0x01"]]],
    'abi.encodeWithSignature("f((address,bytes)[])", list1)',
  ],
  ["f(uint8[][] memory a)", [Array(9).fill([1n])], 'hex"'],
];

test("what is written for a call compiles to exactly its calldata", async () => {
  const sources = CALLS.map(([signature, args, expected]) => {
    const abi = new Interface([`function ${signature}`]);
    const hex = abi.encodeFunctionData("f", args).slice(2);
    const literals = new Literals();
    const call = literals.calldata(JSON.parse(abi.fragments[0]!.format("json")) as JsonFragment, hex, "I.f");
    expect(call).toContain(expected);
    return testFile({
      contract: "T",
      test: "test_call",
      comment: "Any\ntext.",
      statements: [...literals.takeStatements(), `require(keccak256(${call}) == keccak256(hex"${hex}"));`],
      preamble: call.includes("I.f") ? [`interface I { function ${signature} external; }`] : [],
      declarations: literals.structs,
    });
  });
  const failing = sources[0]!.replace("(bob, ", "(address(1), ");
  const referee = { forge: await forgeProject({}), solc: "0.8.26" };
  const failures = await runGeneratedTests(
    [...sources, failing],
    referee,
    temporaryFolder,
    new AbortController().signal,
  );
  expect(failures).toEqual([...CALLS.map(() => undefined), expect.any(String)]);
});
