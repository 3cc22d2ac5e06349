import { FOUNDRY_TOML, solidity } from "../../support/forge.js";
import type { Files } from "../../support/repository.js";
import { INITIALIZABLE, vault } from "./cases.js";
import { reviewOf } from "./support.js";

const [OLD, SWAPPED] = [vault("uint256 a;\nuint256 b;"), vault("uint256 b;\nuint256 a;")];
const PROJECT: Files = { "src/Initializable.sol": INITIALIZABLE, "src/Vault.sol": OLD };
const FOUNDRY: Files = { ...PROJECT, "foundry.toml": FOUNDRY_TOML };
const plain = (members: string) => solidity(`contract Plain { ${members} }`);
const renamed = (code: string, name: string) => code.replace("contract Vault", `contract ${name}`);

describe("what it costs", () => {
  it("builds nothing when no upgradeable contract is touched", async () => {
    const before = { ...FOUNDRY, "src/Plain.sol": plain("uint a; uint b;") };
    const { checks, steps } = await reviewOf(before, { "src/Plain.sol": plain("uint b; uint a;") });
    expect([checks.layout?.status, steps]).toEqual(["skipped", []]);
  });

  it("builds nothing when only functions change", async () => {
    const after = { "src/Vault.sol": vault("uint256 a;\nuint256 b; function f() external {}") };
    const { checks, steps } = await reviewOf(FOUNDRY, after);
    expect([checks.layout?.status, steps]).toEqual(["pass", []]);
  });

  it("shares the builds of the gas check, and shows the slots before and after", async () => {
    const { findings, blockers, steps } = await reviewOf(FOUNDRY, { "src/Vault.sol": SWAPPED }, "gas,layout");
    expect(steps.filter((step) => step.startsWith("Building"))).toHaveLength(2);
    expect(blockers.map(({ check }) => check)).toEqual(["layout"]);
    expect(findings).toMatchObject([{ rule: "storage-layout", severity: "high" }]);
    expect(findings[0]?.detail?.split("\n")).toEqual([
      "slot  before             after",
      "0     bool _initialized  bool _initialized",
      "1     uint256 a          uint256 b          moved",
      "2     uint256 b          uint256 a          moved",
    ]);
  });
});

describe("which contracts it compares", () => {
  it.each<[string, Files]>([
    ["moved to another file", { "src/Vault.sol": null, "src/core/Safe.sol": SWAPPED.replace("./", "../") }],
    ["renamed", { "src/Vault.sol": renamed(SWAPPED, "Safe") }],
    ["moved and renamed", { "src/Vault.sol": null, "src/Safe.sol": renamed(SWAPPED, "Safe") }],
    ["no longer recognisable", { "src/Vault.sol": solidity("contract Vault { uint256 a; uint256 b; }") }],
    [
      "named by a successor",
      { "src/V2.sol": SWAPPED.replace("contract Vault", "/// @custom:oz-upgrades-from Vault\ncontract V2") },
    ],
  ])("one that is %s", async (_, after) => {
    expect((await reviewOf(PROJECT, after)).findings).toHaveLength(1);
  });

  it("not a new one, nor a mock", async () => {
    const mock = (code: string) => ({ "test/Mock.sol": code.replace("./", "../src/") });
    const after = { "src/Other.sol": renamed(SWAPPED, "Other"), ...mock(SWAPPED) };
    expect(await reviewOf({ ...PROJECT, ...mock(OLD) }, after)).toMatchObject({
      verdict: "pass",
      findings: [],
    });
  });

  it("those that the config names, and not those that it ignores", async () => {
    const config = '[layout]\nupgradeable = ["Plain", "Typo"]\nignore = ["src/Vault.sol"]';
    const { findings, notes } = await reviewOf(
      { ...PROJECT, "solassay.toml": config, "src/Plain.sol": plain("uint a; uint b;") },
      { "src/Vault.sol": SWAPPED, "src/Plain.sol": plain("uint b; uint a;") },
    );
    expect(findings.map(({ file }) => file)).toEqual(["src/Plain.sol"]);
    expect(notes.map(({ message }) => message)).toEqual([expect.stringContaining("`Typo`")]);
  });

  it("derived contracts of an edited parent, in one finding on the parent's line", async () => {
    const derived = (name: string) => renamed(vault("uint256 x;", 'import "./Plain.sol";', ", Plain"), name);
    const before = {
      ...PROJECT,
      "src/Plain.sol": plain("uint a;"),
      "src/A.sol": derived("A"),
      "src/B.sol": derived("B"),
    };
    const { findings } = await reviewOf(before, { "src/Plain.sol": plain("uint a;\nuint b;") });
    expect(findings).toMatchObject([{ file: "src/Plain.sol", line: 4 }]);
    expect(findings[0]?.message).toMatch(/Upgrading `A`.*The same edit affects `B`/);
  });

  it("derived contracts of a package whose version changes", async () => {
    const manifest = (version: string) =>
      JSON.stringify({ dependencies: { kit: `file:vendor/lib/kit-${version}` } });
    const kit = (version: string, members: string) => ({
      [`vendor/lib/kit-${version}/package.json`]: JSON.stringify({ name: "kit", version }),
      [`vendor/lib/kit-${version}/Plain.sol`]: plain(members),
    });
    const before = {
      ...PROJECT,
      ...kit("1", "uint a;"),
      ...kit("2", "uint a; uint b;"),
      ".gitignore": "node_modules",
      "node_modules/kit/Plain.sol": plain("uint a; uint b;"),
      "package.json": manifest("1"),
      "src/Vault.sol": vault("uint256 x;", 'import "kit/Plain.sol";', ", Plain"),
    };
    const { findings } = await reviewOf(before, { "package.json": manifest("2") });
    expect(findings).toMatchObject([{ file: "src/Vault.sol", line: 5 }]);
    expect(findings[0]?.message).toContain("comes from the dependency `node_modules/kit/Plain.sol`");
  });
});

describe("what it cannot compare", () => {
  const uninstalled = (members: string) => ({
    "src/Vault.sol": vault(members, 'import "kit/Plain.sol";', ", Plain"),
  });

  it("is an error when a parent is not installed and the variables change", async () => {
    const { verdict, checks } = await reviewOf(
      { ...PROJECT, ...uninstalled("uint a;") },
      uninstalled("uint a; uint b;"),
    );
    expect([verdict, checks.layout?.reason]).toEqual(["error", expect.stringContaining("`Plain`")]);
  });

  it("is no obstacle when they do not", async () => {
    const after = uninstalled("uint a; function f() external {}");
    expect((await reviewOf({ ...PROJECT, ...uninstalled("uint a;") }, after)).checks.layout?.status).toBe(
      "pass",
    );
  });

  it("is an error when the head does not parse, and a visible gap when the base does not", async () => {
    const broken = { "src/Vault.sol": vault("uint256 a uint256 b;") };
    expect((await reviewOf(PROJECT, broken)).verdict).toBe("error");
    const { checks } = await reviewOf({ ...PROJECT, ...broken }, { "src/Vault.sol": OLD });
    expect(checks.layout).toMatchObject({ status: "skipped", incomplete: true });
  });

  it("leaves a head that does not build to the gas check", async () => {
    const after = { "src/Vault.sol": vault("uint256 a;\nuint256 b; uint256 c = nothing;") };
    const { verdict, checks } = await reviewOf(FOUNDRY, after, "gas,layout");
    expect([verdict, checks.layout?.incomplete]).toEqual(["fail", true]);
  });
});

describe("letting a change through", () => {
  const comment = "// solassay-disable-next-line storage-layout -- never deployed\n";

  it("takes a comment that the change adds, but not one left from an earlier change", async () => {
    const after = { "src/Vault.sol": vault(`${comment}uint256 b;\nuint256 a;`) };
    expect((await reviewOf(PROJECT, after)).findings).toEqual([]);
    const earlier = { ...PROJECT, "src/Vault.sol": vault(`${comment}uint256 a;`) };
    expect(
      (await reviewOf(earlier, { "src/Vault.sol": vault(`${comment}int256 a;`) })).findings,
    ).toHaveLength(1);
  });

  it("takes a lower severity", async () => {
    const before = { ...PROJECT, "solassay.toml": '[rules]\nstorage-layout = "low"' };
    expect(await reviewOf(before, { "src/Vault.sol": SWAPPED })).toMatchObject({
      verdict: "pass",
      findings: [{ severity: "low" }],
    });
  });
});
