import { readFileSync } from "node:fs";
import fc from "fast-check";
import { parseGasFile } from "../../../../src/checks/gas/command/report-file.js";
import { UserError } from "../../../../src/support/errors.js";

const read = (text: string, encoding: BufferEncoding = "utf8") =>
  parseGasFile(Buffer.from(text, encoding), "report");

const SNAPSHOT = `ATest:test_a() (gas: 120)
ATest:testFuzz_b((uint256,address)) (runs: 256, μ: 3105, ~: 3100)
ATest:invariant_c() (runs: 256, calls: 128000, reverts: 7)
BTest#test_d() (gas: 5)
`;

it("reads each kind of row in a snapshot", () => {
  expect(read(SNAPSHOT)).toEqual({
    format: "snapshot",
    rows: [
      { name: "ATest:test_a()", kind: "unit", gas: 120 },
      { name: "ATest:testFuzz_b((uint256,address))", kind: "fuzz", gas: 3100 },
      { name: "ATest:invariant_c()", kind: "invariant", gas: null },
      { name: "BTest:test_d()", kind: "unit", gas: 5 },
    ],
  });
});

it("reads every row of Solmate's snapshot", () => {
  const text = readFileSync("node_modules/@uniswap/v4-core/lib/solmate/.gas-snapshot", "utf8");
  expect(read(text)).toHaveProperty("rows.length", text.trim().split("\n").length);
});

it("reads a snapshot as PowerShell saves it", () => {
  expect(read(`\uFEFF${SNAPSHOT.replaceAll("\n", "\r\n")}`, "utf16le")).toEqual(read(SNAPSHOT));
});

it("reads the JSON of the reporter's first version", () => {
  const method = (name: string, gasData: number[]) => ({
    contract: "A",
    method: name,
    fnSig: `${name}()`,
    gasData,
  });
  const output = {
    namespace: "ethGasReporter",
    config: {
      metadata: { compiler: { version: "0.8.9" }, settings: { optimizer: { enabled: true, runs: 200 } } },
    },
    info: { methods: { A_1: method("used", [7, 9]), A_2: method("unused", []) }, deployments: [] },
  };
  expect(read(JSON.stringify(output))).toMatchObject({
    methods: [{ contract: "A", signature: "used()", calls: [7, 9] }],
    solc: ["0.8.9"],
    settings: { optimizer: "true", runs: "200" },
  });
});

it("reads Hardhat 3's statistics", () => {
  const add = { min: 1, max: 9, avg: 4, median: 3, count: 5 };
  const entry = {
    sourceName: "A.sol",
    contractName: "A",
    proxyChain: [],
    deployment: null,
    functions: { add },
  };
  expect(read(JSON.stringify({ contracts: { "A.sol:A": entry } }))).toMatchObject({
    methods: [{ contract: "A.sol:A", signature: "add", calls: [1, 3, 9], summary: { average: 4, count: 5 } }],
  });
});

it.each([
  ['{"contracts": {"A": {}}}', "report is not Hardhat's gas statistics at `contracts.A.sourceName`"],
  ["A:a() (gas: 1)\nA:b() (gas: 1,204)", "report:2: expected"],
  ['{"data": {"methods": {', "report is not valid JSON"],
  ['{"name": "a package"}', "report is not hardhat-gas-reporter's JSON at `data`"],
])("names the fault in %j", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

it("either reads a damaged file or refuses it with a message", () => {
  const damaged = fc
    .tuple(fc.nat(SNAPSHOT.length), fc.string())
    .map(([at, text]) => SNAPSHOT.slice(0, at) + text);
  fc.assert(
    fc.property(fc.oneof(damaged, fc.json()), (text) => {
      try {
        return ["snapshot", "reporter"].includes(read(text).format);
      } catch (error) {
        return error instanceof UserError;
      }
    }),
  );
});
