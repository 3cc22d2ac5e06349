import { readChange } from "../../../src/change/read-change.js";
import { findScope } from "../../../src/checks/scope/scope.js";
import { loadConfig } from "../../../src/config/load.js";
import { forgeConfigSchema } from "../../../src/forge/config.js";
import { withContext } from "../../../src/review/context.js";
import { FOUNDRY_TOML, solidity } from "../../support/forge.js";
import { createRepository, type Files } from "../../support/repository.js";

const SOURCES = {
  "src/Math.sol": `uint256 constant SCALE = 10;
type Fixed is uint256;
using {plus as +} for Fixed global;
function plus(Fixed a, Fixed b) pure returns (Fixed) { return Fixed.wrap(Fixed.unwrap(a) + Fixed.unwrap(b)); }
library Math {
    function double(uint256 x) internal pure returns (uint256) { return x * 2; }
    function scaled(uint256 x) internal pure returns (uint256) { return x * SCALE; }
    function low(uint256 x) internal pure returns (uint256 r) {
        /// @solidity memory-safe-assembly
        assembly { r := and(x, 0xff) }
    }
}`,
  "src/Base.sol": `struct Slot { uint128 a; }
abstract contract Base { Slot internal slot; uint256 internal n; function hook() internal virtual { n = 1; } }`,
  "src/Vault.sol": `import {Base} from "./Base.sol";
import {Math as M} from "./Math.sol";
interface IVault { function put() external; }
contract Vault is Base { function put() external { hook(); n = M.double(n); } }`,
  "src/Lonely.sol": "contract Lonely { function poke() external { } }",
  "script/Deploy.s.sol": `import {Vault} from "../src/Vault.sol";
contract Deploy { function run() external { new Vault(); } }`,
  "test/Math.t.sol": `import "../src/Math.sol";
contract MathTest {
    using Math for uint256;
    function test_double() public pure { uint256(1).double(); }
    function test_scaled(uint8 x) public pure { Math.scaled(x); }
    /// forge-config: default.fuzz.runs = 2
    function test_low(uint256 x) public pure { Math.low(x); }
    function test_plus() public pure { Fixed.wrap(1) + Fixed.wrap(2); }
}`,
  "test/Vault.t.sol": `import {Vault, IVault} from "../src/Vault.sol";
contract VaultTest {
    function test_interface() public { IVault(address(new Vault())).put(); }
    function test_nothing() public { }
}`,
  "test/Named.t.sol": `interface Vm { function getCode(string calldata) external returns (bytes memory); }
contract NamedTest { function test_named() public { Vm(address(1)).getCode("Lonely.sol:Lonely"); } }`,
};
const FILES = Object.fromEntries(Object.entries(SOURCES).map(([path, text]) => [path, solidity(text)]));
const repository = createRepository({ ...FILES, "foundry.toml": FOUNDRY_TOML });
afterEach(() => {
  repository.git("reset", "--hard", repository.base);
  repository.git("clean", "-fd");
});

function edited(path: string, from: string, to: string): Files {
  expect(FILES[path]).toContain(from);
  return { [path]: FILES[path].replace(from, to) };
}

async function scopeAfter(files: Files, toml = "") {
  repository.write(files);
  const change = await readChange(repository.root, { base: "HEAD" });
  const config = loadConfig({ name: "solassay.toml", bytes: Buffer.from(toml) });
  const settings = forgeConfigSchema.parse({
    ...{ src: "src", test: "test", script: "script", out: "out", cache_path: "cache", libs: [], fuzz: {} },
  });
  const scope = await withContext({ change, config, project: "", progress: () => undefined }, (context) =>
    findScope(context, settings),
  );
  const tests = [...scope.base.tests, ...scope.head.tests].filter(({ isAffected }) => isAffected);
  return {
    ...scope,
    affected: [...new Set(tests.map(({ callable }) => callable.name.replace("test_", "")))].sort(),
    built: Object.keys(FILES).filter((path) => !scope.head.leftOut.has(path)),
  };
}

test.each([
  ["a function, through `using` and an alias", "src/Math.sol", "x * 2", "x + x", ["double", "interface"]],
  ["a constant", "src/Math.sol", "SCALE = 10", "SCALE = 11", ["scaled"]],
  [
    "an operator, which any user of its file may use",
    "src/Math.sol",
    "Fixed.unwrap(a) +",
    "1 + Fixed.unwrap(a) +",
    ["double", "interface", "low", "plus", "scaled"],
  ],
  ["an inherited function, through an interface", "src/Base.sol", "n = 1", "n = 2", ["interface"]],
  [
    "a struct that only moves other variables",
    "src/Base.sol",
    "uint128 a;",
    "uint256 a; uint8 b;",
    ["interface"],
  ],
  [
    "a new override",
    "src/Vault.sol",
    "is Base {",
    "is Base { function hook() internal override {}",
    ["interface"],
  ],
  [
    "a contract that is loaded by name",
    "src/Lonely.sol",
    "external { }",
    "external { revert(); }",
    ["named"],
  ],
  ["a comment that the compiler reads", "src/Math.sol", "/// @solidity", "// @solidity", ["low"]],
  ["a comment that Forge reads", "test/Math.t.sol", "runs = 2", "runs = 3", ["low"]],
  ["a script", "script/Deploy.s.sol", "new Vault();", "new Vault().put();", []],
])("a change to %s selects the tests that reach it", async (_, path, from, to, tests) => {
  expect((await scopeAfter(edited(path, from, to))).affected).toEqual(tests);
});

test("comments and formatting build nothing, and are still type-checked", async () => {
  const scope = await scopeAfter(
    edited("src/Math.sol", "library Math {", "/// @title Sums\nlibrary  Math\n{"),
  );
  expect(scope).toMatchObject({
    affected: [],
    built: [],
    head: { isEmpty: true, typeChecked: ["src/Math.sol"] },
  });
});

test("a contract whose size can change is built, and a script that could break is type-checked", async () => {
  const scope = await scopeAfter({ ...edited("src/Base.sol", "n = 1", "n = 2"), "test/Vault.t.sol": null });
  expect(scope.built).toContain("src/Vault.sol");
  expect(scope.built).not.toContain("test/Math.t.sol");
  expect(scope.head.typeChecked).toEqual(["script/Deploy.s.sol"]);
});

test("a test that loads code under a name that it computes runs on any change, with everything built", async () => {
  repository.commit(edited("test/Named.t.sol", '"Lonely.sol:Lonely"', 'string.concat("Lone", "ly")'));
  const scope = await scopeAfter(edited("src/Math.sol", "SCALE = 10", "SCALE = 11"));
  expect(scope).toMatchObject({ affected: ["named", "scaled"], built: Object.keys(FILES) });
});

test.each([
  ["optimizer_runs = 1\n", true],
  ["[fuzz]\nruns = 1\n", true],
  ["ignored_error_codes = [1]\n[fmt]\nline_length = 80\n[profile.other]\nvia_ir = true\n", false],
])("after adding %j to foundry.toml, that everything runs is %s", async (added, isWhole) => {
  expect((await scopeAfter({ "foundry.toml": FOUNDRY_TOML + added })).isWhole).toBe(isWhole);
});

test("rows with a budget are measured wherever the change is", async () => {
  const change = edited("src/Math.sol", "SCALE = 10", "SCALE = 11");
  expect((await scopeAfter(change, "[gas.budgets]\ntest_nothing = 1")).affected).toEqual([
    "nothing",
    "scaled",
  ]);
  expect((await scopeAfter(change, '[gas.budgets]\n"Vault:put" = 1')).isWhole).toBe(true);
});
