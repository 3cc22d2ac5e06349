import { AbiCoder, Interface } from "ethers/abi";
import { id } from "ethers/hash";
import { keccak256 } from "ethers/crypto";
import fc from "fast-check";
import { Notation } from "../../src/report/notation.js";
import { numeral } from "../../src/support/values.js";

const [ALICE, BOB] = [
  "0x00000000000000000000000000000000000a11ce",
  "0x00000000000000000000000000000000000b0b0b",
];
const ZERO = `0x${"0".repeat(40)}`;
const abi = new Interface([
  "function transfer(address to, uint256 amount)",
  "function supply((address token, address oracle, address model, uint256 ltv) market, bytes32 id)",
  "event Sent(address indexed to, string indexed note, int8 amount)",
  "error TooLate(uint256 deadline, uint256 now)",
]);
const inputs = (name: string) => abi.getFunction(name)!.inputs;
const data = (name: string, ...args: unknown[]) => abi.encodeFunctionData(name, args).slice(10);

test.each([
  [255n, "255"],
  [2n ** 128n - 1n, "2**128 - 1"],
  [2n ** 256n - 1n, "2**256 - 1"],
  [-(2n ** 255n), "-2**255"],
  [-(2n ** 128n) + 1n, "-(2**128) + 1"],
  [3n * 2n ** 200n + 7n, "3 * 2**200 + 7"],
  [2500n * 10n ** 18n, "2500e18"],
  [10n ** 27n, "1e27"],
  [123456789123456789n, "123456789123456789"],
])("writes %d as %s", (value, written) => expect(numeral(value)).toBe(written));

test("a numeral has exactly the value that it stands for", () => {
  const evaluate = (text: string) =>
    eval(
      text
        .replace(/(\d+)e(\d+)/, "$1*10**$2")
        .replaceAll(/\d+/g, "$&n")
        .replace(/^-2n/, "(-2n)"),
    ) as bigint;
  const small = fc.bigInt(-70_000n, 70_000n);
  fc.assert(
    fc.property(
      small,
      fc.constantFrom(2n, 10n),
      fc.bigInt(0n, 256n),
      fc.oneof(small, fc.constant(0n)),
      (factor, base, exponent, rest) => {
        const value = factor * base ** exponent + rest;
        expect(evaluate(numeral(value))).toBe(value);
      },
    ),
    { numRuns: 2000 },
  );
});

test("names arguments and actors", () => {
  const notation = new Notation({ addresses: new Map([[BigInt(ALICE), "msg.sender"]]) });
  const call = (to: string) => notation.call("transfer", inputs("transfer"), data("transfer", to, 2n ** 96n));
  expect(call(BOB)).toBe("transfer(to: bob, amount: 2**96)");
  expect(call(ALICE)).toBe("transfer(to: msg.sender, amount: 2**96)");
});

test("names a struct's fields, a long argument, and the hash of an argument", () => {
  const [market, long] = [[BOB, ZERO, ZERO, 1n], id("anything")];
  const hex = data("supply", market, long);
  const notation = new Notation();
  notation.nameArguments(inputs("supply"), hex);
  expect(notation.call("supply", inputs("supply"), hex)).toBe(
    `supply(market: {token: bob, ltv: 1, the rest zero}, id: ${long})`,
  );
  const hash = keccak256(AbiCoder.defaultAbiCoder().encode([inputs("supply")[0]!], [market]));
  expect(notation.word("Id", BigInt(hash))).toBe("keccak256(market)");
  expect(notation.word("bytes32", BigInt(long))).toBe("id");
});

test("shows as bytes what is not exactly the encoding of its values", () => {
  const dirty = `ff${data("transfer", BOB, 1n).slice(2)}`;
  expect(new Notation().call("transfer", inputs("transfer"), dirty)).toMatch(
    /^transfer\(0xff00.*\(64 bytes\)\)$/,
  );
});

test("writes errors and events", () => {
  const notation = new Notation({ preimageOf: (word) => (word === BigInt(id("hi")) ? "6869" : undefined) });
  const revert = (name: string, ...args: unknown[]) =>
    notation.revert(abi.fragments, abi.encodeErrorResult(name, args).slice(2));
  expect(revert("TooLate", 1n, 2n)).toBe("`TooLate(deadline: 1, now: 2)`");
  expect(revert("Error", "too late")).toBe('`"too late"`');
  expect(revert("Error", "`")).toBe("`0x60`");
  expect(revert("Panic", 0x11n)).toBe("an overflow");
  const log = abi.encodeEventLog("Sent", [BOB, "hi", -1n]);
  expect(notation.log(abi.fragments, log.topics.map(BigInt), log.data.slice(2))).toBe(
    'Sent(to: bob, note: keccak256("hi"), amount: -1)',
  );
});

describe("calldata of unknown types", () => {
  const carol = "ca201".padStart(64, "0");

  test.each([
    ["", '""'],
    ["87517c45", "0x87517c45"],
    [`87517c45${carol}`, "0x87517c45, carol"],
    [`87517c45${carol}${"00".repeat(28)}`, "0x87517c45, carol, new bytes(28)"],
    [`87517c45${carol}ff`, "0x87517c45, carol, 0xff"],
    [carol, "abi.encode(carol)"],
    ["0102", "0x0102"],
  ])("0x%s is %s", (hex, text) => {
    expect(new Notation().calldata(hex)).toBe(text);
  });
});
