import { splitId } from "../../../src/checks/ids.js";
import { renderMarkdown } from "../../../src/report/markdown/render.js";
import type { Report } from "../../../src/report/schema.js";
import { reportOf } from "../../support/bundle.js";
import { FOUNDRY_TOML, solidity } from "../../support/forge.js";
import { createRepository } from "../../support/repository.js";

const gate = (limit: number, reason: string) =>
  solidity(`contract Gate {
    uint256 public count;
    function pass(uint256 x) external pure { require(x != ${limit}, "limit"); }
    function explain(uint256 x) external pure { require(x != 5, "${reason}"); }
    function step() external { count++; }
}`);

const tests = (extra = "") =>
  solidity(`import {Gate} from "../src/Gate.sol";
contract GateTest {
    bool flag = true;
    Gate gate;
    address owner;
    function setUp() public { gate = new Gate(); owner = address(0x123456); }
    function test_old(address a, address b, address c) public view {
        gate.pass(0);
        require(a != address(gate) || b != address(this) || c != owner, "all three");
    }
    function test_hollow(uint8 x) public view { gate.pass(0); if (uint256(x) > 300) assert(x == 0); }
    function test_broken(uint256 x) public view { if (x != 1000) gate.pass(x); }
    function test_otherReason(uint256 x) public view { gate.explain(x); }
    function invariant_few() public view { gate.pass(0); require(gate.count() < 2, "many"); }
    ${extra}
}`);

let report: Report;
beforeAll(async () => {
  const repository = createRepository({
    "solassay.toml": "[proofs]\nbudget = 600\n",
    "foundry.toml": FOUNDRY_TOML,
    "src/Gate.sol": gate(1000, "five"),
    "test/Gate.t.sol": tests(),
  });
  repository.commit({
    "src/Gate.sol": gate(2000, "not five"),
    "test/Gate.t.sol": tests("function test_added(uint256 x) public pure { assert(x != 3); }"),
  });
  ({ report } = await reportOf(repository.root, ["review", "--base", "main", "--checks", "proofs"]));
}, 900_000);

test("a fault is old only if the base's test has it too", () => {
  const results = report.proofs?.map(
    ({ subject, status, preexisting }) => `${splitId(subject).name} ${status} ${preexisting ? "old" : "new"}`,
  );
  expect(results?.toSorted()).toEqual([
    "invariant_few refuted old",
    "test_added refuted new",
    "test_broken refuted new",
    "test_hollow vacuous old",
    "test_old refuted old",
    "test_otherReason refuted new",
  ]);
});

test("the comment folds the old faults into one line, and does not count them", () => {
  const [open, rest] = renderMarkdown(report, { fullReportUrl: "https://example.invalid" }).split(
    "<summary>3 tests have faults that the base has too</summary>",
  );
  expect(open).toContain("test_broken");
  expect(open).not.toMatch(/test_old|test_hollow|invariant_few/);
  expect(rest).toMatch(/test_old[^]*<\/details>[^]*3 fuzz tests refuted\./);
});

test("addresses have the names that the test gives them", () => {
  const { summary, test } = report.proofs!.find(({ subject }) =>
    subject.includes("test_old"),
  )!.counterexample!;
  expect(summary).toContain("`a = address(gate)`, `b = address(this)`, `c = owner`");
  expect(test).toContain("test_old(address(gate), address(this), owner);");
});
