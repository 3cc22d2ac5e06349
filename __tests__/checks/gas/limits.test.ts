import { headIds } from "../../../src/checks/ids.js";
import { GasLimits } from "../../../src/checks/gas/limits.js";
import { loadConfig } from "../../../src/config/load.js";

const ID = "pkg/test/Vault.t.sol:VaultTest:test_deposit(uint256[])";

function blocks(toml: string, base: number | null, head: number) {
  const { gas } = loadConfig({ name: "solassay.toml", bytes: Buffer.from(`[gas]\n${toml}`) });
  return (
    new GasLimits("pkg", gas).blockerFor({ id: ID, base, head }, { label: "t", threshold: "test" }) !==
    undefined
  );
}

test("a rise must pass both the threshold and the least delta", () => {
  expect([101_000, 101_001].map((head) => blocks("", 100_000, head))).toEqual([false, true]);
  expect([1_100, 1_101].map((head) => blocks("", 1_000, head))).toEqual([false, true]);
  expect([100_700, 100_701].map((head) => blocks('threshold = "0.7%"', 100_000, head))).toEqual([
    false,
    true,
  ]);
});

test.each([
  "test_deposit",
  "test_dep*",
  "VaultTest",
  "VaultTest:*",
  "test/**",
  "test",
  "pkg/test/*.t.sol",
  "*deposit*",
  ID,
])("the glob %s names the test", (glob) => {
  expect(blocks(`ignore = ["${glob}"]`, 1_000, 9_000)).toBe(false);
});

test.each(["test_dep", "Vault", "src/**"])("the glob %s does not name the test", (glob) => {
  expect(blocks(`ignore = ["${glob}"]`, 1_000, 9_000)).toBe(true);
});

test("the last override that matches wins", () => {
  const overrides =
    'overrides = [{ match = "**", threshold = "50%" }, { match = "VaultTest", threshold = "10%" }]';
  expect([11_000, 11_001].map((head) => blocks(overrides, 10_000, head))).toEqual([false, true]);
});

test("a budget blocks a new test too, and one already over it only when it gets worse", () => {
  const budget = 'threshold = "100%"\nbudgets = { "test_*" = 5000 }';
  expect([blocks(budget, null, 5_000), blocks(budget, null, 5_001)]).toEqual([false, true]);
  expect([blocks(budget, 6_000, 5_900), blocks(budget, 6_000, 6_001)]).toEqual([false, true]);
});

test("a test keeps its history when its file moves, but not when two could be it", () => {
  const none = new Map<string, string>();
  expect(headIds(["a.sol:T:t()"], ["b.sol:T:t()"], none).get("a.sol:T:t()")).toBe("b.sol:T:t()");
  const twins = ["b.sol:T:t()", "c.sol:T:t()"];
  expect(headIds(["a.sol:T:t()"], twins, none).get("a.sol:T:t()")).toBe("a.sol:T:t()");
  expect(headIds(["a.sol:T:t()"], twins, new Map([["a.sol", "c.sol"]])).get("a.sol:T:t()")).toBe(
    "c.sol:T:t()",
  );
});
