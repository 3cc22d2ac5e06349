import { splitId } from "../../../src/checks/ids.js";
import { renderMarkdown } from "../../../src/report/markdown/render.js";
import type { Report } from "../../../src/report/schema.js";
import { reportOf } from "../../support/bundle.js";
import { FOUNDRY_TOML, solidity } from "../../support/forge.js";
import { createRepository } from "../../support/repository.js";

const fees = (rate: string) =>
  solidity(`library Fees {
    function on(uint128 amount) internal pure returns (uint256) { return ${rate}; }
}`);

const vault = (members: string) =>
  solidity(`import {Fees} from "./Fees.sol";
interface Borrower { function repay() external; }
interface Quoter { function quote(uint128) external view returns (uint256); }
contract Vault {
    struct Position { uint256 shares; }
    mapping(address => Position) public positions;
    uint256 public total;
    string public name;
    address immutable owner = msg.sender;
    function quote(uint128 amount) external pure returns (uint256) { return Fees.on(amount); }
    function double(uint128 amount) external pure returns (uint256) { return uint256(amount) * 2; }
${members}
}`);

const ADDED = `
    function impossible(uint256 x) external { require(x > 9 && x < 3); total = x; }
    function impossibleName(string calldata given) external { require(total < 0); name = given; }
    function copy(uint256 x) external { Position memory p = positions[msg.sender]; p.shares = x; }
    function same() external { total = total; }
    // solassay-disable-next-line always-reverts
    function suppressed(uint256 x) external { require(x != x); total = x; }
    function disabled() external pure { revert("disabled"); }
    function alsoDisabled(uint256 x) external { total = x; refuse(); }
    function refuse() internal pure { revert("no"); }
    function hook(uint256) external virtual {}
    function viaHook(uint256 x) external { emptyHook(x); }
    function emptyHook(uint256) internal virtual {}
    function onReceived() external virtual returns (bytes4) { return this.onReceived.selector; }
    function donate() external payable { require(msg.value > 0); }
    function rare(uint256 x) external { require(msg.sender == owner && x == 987654321); total = x; }
    function long(bytes calldata data) external { require(data.length == 500); total = 1; }
    function flash(Borrower to) external { uint256 before = total; to.repay(); require(total > before); }
    function pinned() external { require(address(this) == address(0xC0FFEE)); total = 1; }`;

const tests = (extra: string) =>
  solidity(`import {Quoter, Vault} from "../src/Vault.sol";
contract VaultTest {
    Vault vault;
    function setUp() public { vault = new Vault(); }
    function test_quote(uint128 x) public view { assert(Quoter(address(vault)).quote(x) <= x); }
    function test_double(uint128 x) public view { assert(vault.double(x) >= x); }
    ${extra}
}`);

const CAMPAIGN = `contract Handler {
    uint256 public count;
    function step() external { count++; }
    function stuck() external { require(count > 50); count = 0; }
}
contract CampaignTest {
    Handler handler = new Handler();
    function invariant_small() public view { assert(handler.count() < 10); }
}`;

const repository = createRepository({
  "solassay.toml": '[proofs]\nfail-on = "vacuous"\nbudget = 600\n',
  "app/foundry.toml": `${FOUNDRY_TOML}via_ir = true\n`,
  "app/src/Fees.sol": fees("amount / 100"),
  "app/src/Vault.sol": vault(""),
  "app/test/Vault.t.sol": tests(""),
});
const review = (...args: string[]) =>
  reportOf(repository.root, [
    "review",
    "--root",
    "app",
    "--config",
    "solassay.toml",
    "--checks",
    "proofs",
    ...args,
  ]);
const statuses = ({ proofs = [] }: Report) =>
  proofs.map(({ subject, status }) => `${splitId(subject).name} ${status}`);

test("a change that no test or function reaches is not even built", async () => {
  repository.write({ "app/src/Fees.sol": `${fees("amount / 100")}// A comment.\n` });
  const { report, stderr } = await review();
  expect(report.checks.proofs.status).toBe("skipped");
  expect(stderr).not.toContain("Building");
});

describe("a change to code and tests", () => {
  let report: Report;
  beforeAll(async () => {
    repository.write({
      "app/src/Fees.sol": fees("amount / 977 == 31337313373133 ? type(uint256).max : amount / 100"),
      "app/src/Vault.sol": vault(ADDED),
      "app/test/Vault.t.sol": `${tests(`// Größe
    function test_never(uint8 x) public view {
        if (vault.double(x) > 510) {
            assert(x == 0);
        }
    }
    function test_seldom(uint8 x) public pure { bool ok = x != 1; if (x == 77) assert(ok); }`)
        .concat(CAMPAIGN)
        .replaceAll("\n", "\r\n")}`,
    });
    ({ report } = await review());
  }, 900_000);

  test("proves the edited tests first, then those that reach the change, and no others", () => {
    expect(statuses(report)).toEqual([
      "test_never vacuous",
      "test_seldom proved",
      "invariant_small bounded",
      "test_quote refuted",
    ]);
    expect(report.proofs?.[0]).toMatchObject({
      subject: "app/test/Vault.t.sol:VaultTest:test_never(uint8)",
      file: "app/test/Vault.t.sol",
      line: 12,
    });
  });

  test("blocks on what fail-on names and on what is worse", () => {
    expect(report.verdict).toBe("fail");
    expect(report.blockers.map(({ message }) => message)).toEqual([
      "`test_never` is vacuous.",
      "`test_quote` is refuted.",
    ]);
  });

  test("reports functions that cannot succeed or cannot act, and none that are meant so", () => {
    expect(report.findings.map(({ rule, message }) => `${rule} ${message.split(" ")[0]}`)).toEqual([
      "always-reverts `impossible`",
      "always-reverts `impossibleName`",
      "no-effect `copy`",
      "no-effect `same`",
    ]);
  });

  test("the comment has one line of counts and each test that needs attention", () => {
    const comment = renderMarkdown(report);
    expect(comment).toContain(
      "1 fuzz test proved for all inputs, 1 refuted, 1 vacuous. 1 invariant within bounds.",
    );
    expect(comment).toContain("`Handler.stuck` always reverts");
    expect(comment).toContain("function test_regression_quote()");
    expect(comment).toContain("no input reaches the assertion on line 12");
    expect(comment).not.toContain("test_seldom");
    expect(renderMarkdown(report, { complete: true })).toContain("test_seldom");
  });

  test("a shard takes its share", async () => {
    const { report: share } = await review("--shard", "2/3");
    expect(statuses(share)).toEqual(["test_seldom proved"]);
    expect(share.verdict).toBe("pass");
  });

  test("the working tree is left as it was", () => {
    expect(repository.git("status", "--porcelain", "--ignored").split("\n")).toHaveLength(3);
  });
});
