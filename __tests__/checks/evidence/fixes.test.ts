import { join } from "node:path";
import { applyEdits } from "../../../src/checks/findings/edits.js";
import { reportOf } from "../../support/bundle.js";
import { FOUNDRY_TOML, forgeProject, solidity } from "../../support/forge.js";
import { createRepository, temporaryFolder } from "../../support/repository.js";

const SOURCE = solidity(`contract Fees {
    uint256 internal rate = 3;
    uint256 internal floor = 5;
    uint256 internal cap = 900;
    function quote(uint256 amount) external view returns (uint256) { return amount * rate + floor + cap; }
    function least() external view returns (uint256) { return floor; }
}
contract Peeked {
    uint256 internal secret = 42;
    function reveal() external view returns (uint256) { return secret; }
}
contract Unused {
    uint256 internal limit = 7;
    function get() external view returns (uint256) { return limit; }
}`);

const TESTS = solidity(`import "../src/Fees.sol";
interface Vm { function load(address, bytes32) external view returns (uint256); }
contract FeesTest {
    Fees fees = new Fees();
    Peeked peeked = new Peeked();
    function test_quote() public view { require(fees.quote(1) == 908); }
    function test_least() public view { require(fees.least() == 5); }
    function test_slot() public view {
        require(Vm(0x7109709ECfa91a80626fF3989D68f67F5b1DD12D).load(address(peeked), 0) == peeked.reveal());
    }
}`);

const repository = createRepository({ "foundry.toml": FOUNDRY_TOML });
repository.write({ "src/Fees.sol": SOURCE, "test/Fees.t.sol": TESTS });
const review = async (...flags: string[]) =>
  (await reportOf(repository.root, ["review", "--checks", "detect,evidence", ...flags])).report;
const about = ({ findings }, name: string) =>
  findings.find(({ rule, message }) => rule === "constable-states" && message.includes(`\`${name}\``));
let report;
beforeAll(async () => (report = await review()));

test("fixes that share a test each get the saving that they give alone", async () => {
  const { fix } = about(report, "rate");
  const forge = await forgeProject({
    "src/Fees.sol": SOURCE,
    "test/Fees.t.sol": TESTS,
    "src/Fixed.sol": applyEdits(SOURCE, fix.edits),
    "test/Fixed.t.sol": TESTS.replace("Fees.sol", "Fixed.sol"),
  });
  await forge.build();
  const results = await forge.test({ filters: { "match-test": "quote" } });
  const gasIn = (file: string) => results.find(({ id }) => id.startsWith(file)).gas;

  expect(fix).toMatchObject({
    gasSaved: gasIn("test/Fees") - gasIn("test/Fixed"),
    measuredIn: "test/Fees.t.sol:FeesTest:test_quote()",
  });
  for (const name of ["rate", "floor", "cap"]) {
    expect(about(report, name).fix.gasSaved).toBeGreaterThan(2_000);
    expect(about(report, name).fix.gasSaved).toBeLessThan(2_300);
  }
});

test("a fix that breaks a test is not suggested", () => {
  expect(about(report, "secret").fix).toBeUndefined();
  expect(about(report, "secret").message).toContain("it makes `test_slot` fail");
});

test("a fix that no test reaches is marked unmeasured", () => {
  expect(about(report, "limit").fix).toMatchObject({ unmeasured: "no test reaches it." });
  expect(about(report, "limit").fix.gasSaved).toBeUndefined();
});

test("when its budget runs out, nothing is claimed, and what was not reached is marked", async () => {
  const config = join(temporaryFolder({ "short.toml": "evidence.budget = 0.001" }), "short.toml");
  const late = await review("--config", config);
  expect(late.verdict).toBe("pass");
  expect(late.checks.evidence.reason).toMatch(/ran out\. It did not reach \d+ findings/);
  expect(about(late, "rate").fix).toMatchObject({ unmeasured: "the time budget ran out." });
});

test("past the review's time limit it is not started, while the gate still runs", async () => {
  const { checks } = await review("--time-limit", "0.001");
  expect(checks).toMatchObject({
    detect: { status: "pass" },
    evidence: { status: "skipped", incomplete: true },
  });
});
