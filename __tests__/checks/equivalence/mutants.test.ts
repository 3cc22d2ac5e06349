import { unchanged } from "../../../src/change/read-change.js";
import { tellApart } from "../../../src/checks/equivalence/mutants.js";
import { findMutants } from "../../../src/mutants/find-mutants.js";
import { applyMutant } from "../../../src/mutants/mutant.js";
import { headProgram } from "../../../src/checks/programs.js";
import { configOnDisk } from "../../../src/config/load.js";
import { withContext } from "../../../src/review/context.js";
import { startBudget } from "../../../src/support/budget.js";
import { reportOf } from "../../support/bundle.js";
import { FOUNDRY_TOML, solidity } from "../../support/forge.js";
import { createRepository } from "../../support/repository.js";

const VAULT = solidity(`contract Vault {
    mapping(address => uint256) public held;
    function put(uint256 n) external { require(n < 100, "much"); held[msg.sender] += fee(n); }
    function larger(uint256 a, uint256 b) external pure returns (uint256) { return a > b ? a : b; }
    function fee(uint256 n) private pure returns (uint256) { if (n == 0) return 0; return n - n / 10; }
}
contract Hooked {
    function hook() internal virtual {}
    function run() external { hook(); }
}`);

const TESTS = solidity(`import "../src/Vault.sol";
contract Counting is Hooked { uint256 public n; function hook() internal override { n++; } }
contract VaultTest {
    Vault vault = new Vault();
    function test_put() public { vault.put(20); vault.put(30); require(vault.held(address(this)) == 45); }
    function test_larger() public view { require(vault.larger(2, 1) == 2 && vault.larger(1, 3) == 3); }
    function test_hook() public { Counting c = new Counting(); c.run(); require(c.n() == 1); }
}`);

test("a mutant that a test kills is never equivalent, and the survivors are told apart or proved so", async () => {
  const { root } = createRepository({
    "foundry.toml": FOUNDRY_TOML,
    "solassay.toml": "[mutation]\nproof-budget = 0",
    "src/Vault.sol": VAULT,
    "test/Vault.t.sol": TESTS,
  });
  const { report } = await reportOf(root, ["mutate"]);
  const statusOf = new Map<string, string>(
    report.mutation.mutants.map(({ id, status }: Record<string, string>) => [id, status]),
  );

  const setting = {
    change: await unchanged(root),
    config: configOnDisk(root, "", undefined, {}),
    project: "",
    progress: () => undefined,
  };
  const rows = await withContext(setting, async (context) => {
    const mutants = findMutants((await headProgram(context)).files.get("src/Vault.sol")!);
    const answers = await tellApart(
      context,
      mutants.map((each) => ({ node: each.node, text: applyMutant(each) })),
      startBudget(3000),
    );
    return mutants.map(({ id, replacement, line }, index) => ({
      replacement,
      line,
      status: statusOf.get(id),
      ...answers[index],
    }));
  });

  const killed = rows.filter(({ status }) => status === "killed");
  expect(killed.length).toBeGreaterThan(10);
  expect(killed.filter((row) => "equivalent" in row)).toEqual([]);
  expect(killed.filter((row) => !("input" in row)).map(({ line }) => line)).toEqual([11]);
  expect(rows.filter((row) => "equivalent" in row).map(({ replacement }) => replacement)).toEqual([
    "false",
    "{}",
  ]);
  expect(rows.find(({ replacement }) => replacement === "n <= 100")).toMatchObject({
    input: '`put(100)` reverts with `"much"` as written, and succeeds in the mutant.',
  });
}, 900_000);
