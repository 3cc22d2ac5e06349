import { SPEC, expectMarked, placesOf, reviewed, scanned } from "./harness.js";

const VAULT = `interface IERC20 { function balanceOf(address) external view returns (uint256); }
type Id is bytes32;
function free(uint256 x) pure returns (uint256) { return x; }
library Math { function mulDiv(uint256 a, uint256 b) internal pure returns (uint256) { return a * b; } }
contract Base { address public owner; function _hook(bytes memory) internal virtual {} }
contract Token { function balanceOf(address) external view returns (uint256) {} }
contract Vault is Base {
  enum Phase { Open, Shut }
  struct Position { uint128 size; uint256[] history; address holder; }
  uint256 constant N = 2;
  IERC20 public token;
  mapping(Id => Position) public positions;
  function deposit(uint256 amount) external returns (uint256) {}
  function deposit(uint256 amount, address to) public {}
  function sweep(IERC20[] calldata tokens, uint256[N] memory limits, Phase phase, Position memory) external {}
}`;

const CONF = "certora/confs/Vault.conf";
const conf = (settings: object) =>
  JSON.stringify(
    { files: ["src/Vault.sol", "src/Vault.sol:Token"], verify: `Vault:${SPEC}`, ...settings },
    undefined,
    2,
  );
const RULES = ["solvent", "depositAdds", "depositMints"]
  .map((name) => `rule ${name}(env e) { assert ${name}(e); }`)
  .join("\n");
const PROJECT = { "src/Vault.sol": VAULT, [SPEC]: RULES, [CONF]: conf({}) };

describe("cvl-stale-method", () => {
  test("compares entries with the contract that the conf verifies", async () => {
    const findings = await expectMarked({
      ...PROJECT,
      "certora/erc20.spec":
        "methods { function totalSupply() external returns (uint256) envfree; } //! stale-method",
      [SPEC]: `import "erc20.spec";
        using Token as asset;
        methods {
          function deposit(uint) external returns (uint);
          function deposit(uint256, address) external;
          function deposit(uint256, address) internal => NONDET;
          function currentContract.owner() external returns (address) envfree;
          function token() external returns (address) envfree;
          function positions(Vault.Id) external returns (uint128, address) envfree;
          function sweep(address[], uint256[2], Vault.Phase, Vault.Position) external;
          function _hook(bytes memory) internal => NONDET;
          function free(uint256) internal returns (uint256) => NONDET;
          function Math.mulDiv(uint256, uint256) internal returns (uint256) => NONDET;
          function asset.balanceOf(address) external returns (uint256) envfree;
          function _.anything(uint256) external => DISPATCHER(true);
          function Token._ external => NONDET;
          function maybe() external envfree optional;
          function deposits(uint256) external; //! stale-method
          function deposit(uint128) external; //! stale-method
          function owner() external returns (uint256) envfree; //! stale-method
          function _hook(bytes) external; //! stale-method
          function asset.owner() external returns (address) envfree; //! stale-method
          function Math.mulDiv(uint256) internal returns (uint256) => NONDET; //! stale-method
        }`,
    });
    expect(findings.slice(0, 4).map(({ message }) => message)).toEqual([
      "The `methods` entry `deposits(uint256)` does not match `Vault`: it has no function `deposits` (there is `deposit`).",
      "The `methods` entry `deposit(uint128)` does not match `Vault`: it has `deposit(uint256)` and `deposit(uint256,address)`.",
      "The `methods` entry `owner()` does not match `Vault`: its `owner` returns `(address)`, not `(uint256)`.",
      "The `methods` entry `_hook(bytes)` does not match `Vault`: its `_hook` is `internal`, not `external`.",
    ]);
  });

  test("lets an imported entry of no effect fit only some of its contracts", () =>
    expectMarked({
      ...PROJECT,
      "certora/token.spec": "methods { function balanceOf(address) external returns (uint256); }",
      "certora/Token.conf": conf({ verify: "Token:certora/token.spec" }),
      [SPEC]: 'import "token.spec";',
    }));

  test("stays quiet, and says so, where a base is not there", async () => {
    const { findings, notes } = await scanned({
      "src/Vault.sol": 'import "../patched/ERC20.sol"; contract Vault is ERC20 {} contract Token {}',
      [SPEC]: "methods { function totalSupply() external returns (uint256) envfree; }",
      [CONF]: conf({}),
    });
    expect(findings).toEqual([]);
    expect(notes).toMatchObject([{ message: expect.stringContaining("only partly compared") }]);
  });

  const methods =
    "methods {\n function owner() external returns (address) envfree;\n function deposit(uint256) external;\n function gone() external; }";
  const retyped = { "src/Vault.sol": VAULT.replace("deposit(uint256 amount)", "deposit(uint96 amount)") };

  test("fires when only the Solidity changes, on the entry that the change broke", async () => {
    const report = await reviewed({ ...PROJECT, [SPEC]: methods }, retyped);
    expect(placesOf(report.findings)).toEqual([`${SPEC}:3 cvl-stale-method`]);
    expect(report.verdict).toBe("fail");
  });

  test("with no conf, goes by the contract that the spec used to fit, and does not block", async () => {
    const spec = methods.replace("function gone() external;", "");
    const report = await reviewed({ "src/Vault.sol": VAULT, "certora/solvency.spec": spec }, retyped);
    expect(report.findings).toMatchObject([
      { line: 3, severity: "medium", message: expect.stringContaining("is a guess") },
    ]);
  });
});

describe("certora-conf", () => {
  test("finds what a conf names that is not there", () =>
    expectMarked({
      ...PROJECT,
      "certora/missing.conf": `// JSON5
        { files: [
            'src/Vault.sol',
            "src/Gone.sol", //! conf
            "src/Vault.sol:Nobody", //! conf
            "certora/munged/Vault.sol", "lib/solmate/src/ERC20.sol",
          ],
          verify: "Vault:certora/Gone.spec", //! conf
        }`,
      "certora/names.conf": `{ files: ["src/Vault.sol", "src/Vault.sol:Token"],
          verify: "Safe:${SPEC}", //! conf
          rule: ["solvent", "deposit*", "envfreeFuncsStaticCheck",
            "solvency"], //! conf
          link: ["Vault:token=Token", "Vault:owner=0x1234", "Vault:3=Token",
            "Vault:token=Coin", //! conf
            "Vault:asset=Token", //! conf
            "Pool:token=Token"], //! conf
          parametric_contracts: ["Vault", "Pool"], //! conf
        }`,
      "src/Pool.sol": 'import "./Vault.sol"; contract Pool { Token token; }',
      "certora/imported.conf": `{ files: ["src/Pool.sol"], link: "Pool:token=Token" } //! conf`,
      "certora/local.conf": `{ files: ["../src/Vault.sol"], verify: "Vault:Vault.spec" }`,
      "certora/child.conf": `{ override_base_config: "${CONF}",
          rule: "absent" } //! conf`,
      "certora/orphan.conf": `{ override_base_config: "none.conf" } //! conf`,
      "certora/broken.conf": `{ verify: "Vault:${SPEC}"
          files: [] } //! conf`,
      "certora/unopened.conf": `verify: "Vault:${SPEC}" } //! conf`,
      "deploy/nginx.conf": "server { listen 80; root /srv/Vault.sol; }",
      "deploy/other.conf": '{ "files": ["missing.txt"] }',
    }));

  test("reports each way in which a change weakens the proof", async () => {
    const report = await reviewed(
      { ...PROJECT, [CONF]: conf({ rule_sanity: "basic", loop_iter: "10", optimistic_fallback: true }) },
      {
        [CONF]: conf({
          rule_sanity: "none",
          loop_iter: 3,
          optimistic_fallback: true,
          optimistic_loop: true,
          optimistic_hashing: false,
          exclude_rule: ["deposit*"],
          method: "deposit(uint256)",
        }),
      },
    );
    expect(
      report.findings.map(({ line, severity, message }) => `${line} ${severity} ${message.split(", ")[0]}`),
    ).toEqual([
      "7 medium `rule_sanity` is turned off",
      "8 medium `loop_iter` goes down from 10 to 3",
      "10 medium `optimistic_loop` is turned on",
      "12 medium `exclude_rule` now leaves out `depositAdds` and `depositMints`",
      "15 medium `method` keeps only `deposit(uint256)`",
    ]);
  });

  test.each([
    [
      "a shorter `rule` list",
      { rule: ["solvent", "depositAdds"] },
      { [CONF]: conf({ rule: ["solvent"] }) },
      "`depositAdds`",
    ],
    ["a first `rule` list", {}, { [CONF]: conf({ rule: ["deposit*"] }) }, "leaves out `solvent`"],
    ["a bound left to its default", { loop_iter: 3 }, { [CONF]: conf({}) }, "from 3 to 1"],
    ["a deleted conf", {}, { [CONF]: null }, "no other verifies `solvent`"],
    [
      "a deleted source",
      {},
      { "src/Vault.sol": null, [CONF]: conf({ files: ["src/Vault.sol"] }) },
      "does not exist",
    ],
  ])("reports %s", async (_, before, after, words) => {
    const { findings } = await reviewed({ ...PROJECT, [CONF]: conf(before) }, after);
    expect(findings).toMatchObject([{ rule: "certora-conf", message: expect.stringContaining(words) }]);
  });

  test("accepts a stronger conf, a new one, and rules that move to another", async () => {
    const report = await reviewed(
      { ...PROJECT, [CONF]: conf({ loop_iter: "9", optimistic_loop: true, rule_sanity: "basic" }) },
      {
        [CONF]: conf({ loop_iter: "10", rule_sanity: "advanced", exclude_rule: ["solvent"] }),
        "certora/confs/slow.conf": conf({
          rule: ["solvent"],
          optimistic_loop: true,
          msg: "the slow rule on its own",
        }),
      },
    );
    expect(report).toMatchObject({ findings: [], checks: { specs: { status: "pass" } } });
  });
});
