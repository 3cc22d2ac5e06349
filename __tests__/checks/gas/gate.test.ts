import { readFileSync } from "node:fs";
import { join } from "node:path";
import { reportOf } from "../../support/bundle.js";
import {
  COUNTER_PROJECT,
  COUNTER_REGRESSION,
  FOUNDRY_TOML,
  VM,
  counter,
  counterTest,
  solidity,
} from "../../support/forge.js";
import { createRepository } from "../../support/repository.js";

const gasReview = (root: string, ...flags: string[]) =>
  reportOf(root, ["review", "--checks", "gas", ...flags]);

describe("a change that does many things at once", () => {
  const vault = (changed: boolean) =>
    solidity(`contract Vault {
    uint256 public total;
    uint256 internal last;
    function deposit(uint256 amount) external { record(amount); }
    function record(uint256 amount) internal {
        total += amount;
        ${changed ? "last = block.number;" : ""}
    }
    function fragile() external { ${changed ? 'revert("now broken");' : "total = 7;"} }
    function thrifty() external { total = 1; ${changed ? "" : "last = 2;"} }
}`);
  const vaultTest = (changed: boolean) =>
    solidity(`import {Vault} from "../src/Vault.sol";
${VM}
contract VaultTest {
    Vault vault;
    uint256 scratch;
    function setUp() public { vault = new Vault(); }
    function test_deposit() public { vault.deposit(1); }
    function testFuzz_deposit(uint64 amount) public { vault.deposit(uint256(amount) + 1); }
    function test_section() public { vm.startSnapshotGas("deposit"); vault.deposit(2); vm.stopSnapshotGas(); }
    function test_fragile() public { vault.fragile(); }
    function test_thrifty() public { vault.thrifty(); }
    function test_edited() public { vault.total(); ${changed ? "scratch = 1;" : ""} }
    function test_alwaysFails() public pure { revert("known"); }
    function test_skipped() public { vm.skip(true); }
    function ${changed ? "test_new" : "test_old"}() public view { vault.total(); }
}`);
  const namesake = (work: string) =>
    solidity(`contract SameTest { uint256 x; function test_same() public { ${work} } }
contract Target { function poke() external {} }
contract InvariantTest { function setUp() public { new Target(); } function invariant_holds() public {} }`);

  const STALE = "VaultTest:test_deposit() (gas: 999999)\n";
  const repository = createRepository({
    "foundry.toml": `${FOUNDRY_TOML}[invariant]\nruns = 2\ndepth = 2\n`,
    ".gas-snapshot": STALE,
    "src/Vault.sol": vault(false),
    "test/Vault.t.sol": vaultTest(false),
    "test/a/Same.t.sol": namesake(""),
    "test/b/Same.t.sol": namesake("x = 1;"),
  });
  repository.write({ "src/Vault.sol": vault(true), "test/Vault.t.sol": vaultTest(true) });
  const status = repository.git("status", "--porcelain", "--ignored");
  let outcome;
  beforeAll(async () => (outcome = await gasReview(repository.root, "--all-tests")));
  const row = (name: string) => outcome.report.gas.tests.find(({ id }) => id.includes(name));

  test("blocks on the dearer function and the newly failing one, and on nothing else", () => {
    expect(outcome.code).toBe(1);
    expect(
      outcome.report.blockers.map(({ id }) => id.replace("test/Vault.t.sol:VaultTest:", "")).sort(),
    ).toEqual(["gas:src/Vault.sol:Vault:record(uint256)", "test:test_fragile()"]);
  });

  test("measures the base and does not trust the committed snapshot", () => {
    expect(row("test_deposit()").head - row("test_deposit()").base).toBeGreaterThan(22_000);
    expect(row("test_thrifty").head).toBeLessThan(row("test_thrifty").base);
  });

  test("never shows a failing test as a saving", () => {
    expect(row("test_fragile")).toMatchObject({ base: expect.any(Number), head: null, blocking: true });
    expect(outcome.report.blockers.find(({ kind }) => kind === "test").detail).toContain("now broken");
    expect(row("test_alwaysFails")).toMatchObject({ base: null, head: null, blocking: false });
  });

  test("marks new, removed and edited tests, and gives skipped and invariant tests no figure", () => {
    expect(row("test_new")).toMatchObject({ base: null, head: expect.any(Number), blocking: false });
    expect(row("test_old")).toMatchObject({ base: expect.any(Number), head: null, blocking: false });
    expect(row("test_edited")).toMatchObject({ edited: true, blocking: false });
    for (const name of ["test_skipped", "invariant_holds"])
      expect(row(name)).toMatchObject({ base: null, head: null });
  });

  test("keeps contracts of one name apart", () => {
    const [a, b] = [row("a/Same.t.sol:SameTest"), row("b/Same.t.sol:SameTest")];
    expect([a.head, b.head]).toEqual([a.base, b.base]);
    expect(b.head - a.head).toBeGreaterThan(20_000);
  });

  test("names the internal function that the gas went to, on its changed line", () => {
    expect(outcome.report.gas.causes[0]).toMatchObject({
      id: "src/Vault.sol:Vault:record(uint256)",
      line: 9,
      blocking: true,
      message: expect.stringMatching(
        /^`record`, through `deposit`: [\d,]+ → [\d,]+ \(\+[\d.]+%\), seen in 3 tests$/,
      ),
    });
  });

  test("gives functions, sections and sizes on both sides", () => {
    const { functions, sections, contracts } = outcome.report.gas;
    const deposit = functions.find(({ id }) => id === "src/Vault.sol:Vault:deposit(uint256)");
    expect(deposit.head - deposit.base).toBeGreaterThan(22_000);
    expect(sections[0].id).toBe("VaultTest:deposit");
    expect(sections[0].head - sections[0].base).toBeGreaterThan(22_000);
    const { baseSize, headSize, baseDeployGas, headDeployGas } = contracts.find(
      ({ id }) => id === "src/Vault.sol:Vault",
    );
    expect(Math.sign(headSize - baseSize)).toBe(1);
    expect(Math.sign(headDeployGas - baseDeployGas)).toBe(1);
  });

  test("names its tools, and leaves the working tree as it was", () => {
    expect(outcome.report.tools).toMatchObject({
      forge: expect.stringMatching(/^\d/),
      solc: expect.stringContaining("0.8.26"),
    });
    expect(repository.git("status", "--porcelain", "--ignored")).toBe(status);
    expect(readFileSync(join(repository.root, ".gas-snapshot"), "utf8")).toBe(STALE);
  });
});

test("a head that does not compile blocks, with the compiler's message on its line", async () => {
  const repository = createRepository(COUNTER_PROJECT);
  repository.write({ "src/Counter.sol": counter("missing = 1;") });
  const { code, report } = await gasReview(repository.root);
  expect(code).toBe(1);
  expect(report.blockers).toMatchObject([
    {
      kind: "build",
      file: "src/Counter.sol",
      line: 9,
      message: expect.stringContaining("Undeclared identifier"),
    },
  ]);
});

test("a fault that the base has too is an error, and not the change's", async () => {
  const broken = (extra: string) => counter(extra).replace("contract", 'import "absent/A.sol";\ncontract');
  const repository = createRepository({ ...COUNTER_PROJECT, "src/Counter.sol": broken("") });
  repository.write({ "src/Counter.sol": broken("last = 1;") });
  const { code, report } = await gasReview(repository.root);
  expect([code, report.blockers]).toEqual([2, []]);
  expect(report.checks.gas.reason).toMatch(/^Neither .* Install the dependency that holds `absent\/A.sol`/);
});

test("a change of comments runs no test, yet NatSpec that does not compile blocks", async () => {
  const repository = createRepository(COUNTER_PROJECT);
  const commented = (text: string) => ({
    "src/Counter.sol": counter().replace("function", `/// ${text}\nfunction`),
  });
  repository.write(commented("@notice Adds one."));
  const { code, report, stderr } = await gasReview(repository.root);
  expect(stderr).not.toMatch(/Building|Running/);
  expect([code, report.gas.tests]).toMatchObject([
    0,
    [{ id: expect.stringContaining("test_increment"), unaffected: true }],
  ]);
  repository.write(commented("@param absent It has none."));
  expect((await gasReview(repository.root)).report.blockers).toMatchObject([
    { kind: "build", file: "src/Counter.sol" },
  ]);
});

test("a project with only invariants, under `src/`, is reviewed", async () => {
  const invariant = counterTest()
    .replace("../src", ".")
    .replace(
      /function test_increment.*/,
      "function invariant_noBlock() public view { require(counter.last() == 0); }",
    );
  const repository = createRepository({
    ...COUNTER_PROJECT,
    "test/Counter.t.sol": "",
    "src/Counter.t.sol": invariant,
  });
  repository.write(COUNTER_REGRESSION);
  const { report } = await gasReview(repository.root);
  expect(report.blockers).toMatchObject([{ kind: "test", id: expect.stringContaining("invariant_noBlock") }]);
});

test("a base that does not build is said plainly, and gas is not compared", async () => {
  const repository = createRepository({ ...COUNTER_PROJECT, "src/Counter.sol": counter("missing = 1;") });
  repository.write(COUNTER_REGRESSION);
  const { code, report } = await gasReview(repository.root);
  expect(code).toBe(0);
  expect(report.checks.gas).toMatchObject({
    status: "skipped",
    incomplete: true,
    reason: expect.stringContaining("The base does not build"),
  });
  expect(report.gas.compared).toBe(false);
});

test("a setUp that now fails blocks, and its tests are not taken for removed", async () => {
  const repository = createRepository(COUNTER_PROJECT);
  repository.write({
    "src/Counter.sol": counter().replace("function", "constructor() { revert(); }\nfunction"),
  });
  const { report } = await gasReview(repository.root);
  expect(report.blockers).toMatchObject([
    { kind: "test", message: expect.stringContaining("no test in its contract ran") },
  ]);
  expect(report.gas.tests.find(({ id }) => id.endsWith("test_increment()"))).toMatchObject({
    headOutcome: "failed",
  });
});

test("a project in a folder of the repository is compared across a moved test file, under its own filters", async () => {
  const inFolder = (files) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`my pkg/${path}`, text]));
  const test = counterTest("function test_other() public { counter.increment(); }");
  const repository = createRepository(inFolder({ ...COUNTER_PROJECT, "test/Counter.t.sol": test }));
  repository.write(inFolder({ ...COUNTER_REGRESSION, "test/Counter.t.sol": null, "test/Moved.t.sol": test }));
  const { report } = await gasReview(repository.root, "--root", "my pkg", "--no-match-test", "other");
  expect(report.gas.tests).toMatchObject([
    { id: "my pkg/test/Moved.t.sol:CounterTest:test_increment()", blocking: true },
  ]);
});

test("a contract that newly passes the size limit blocks, one near it warns, and other settings are pointed out", async () => {
  const sized = (name: string, bytes: number) =>
    `contract ${name} { function data() external pure returns (bytes memory) { return "${"x".repeat(bytes)}"; } }`;
  const repository = createRepository({
    ...COUNTER_PROJECT,
    "foundry.toml": `${FOUNDRY_TOML}code_size_limit = 8000\n`,
    "src/Sizes.sol": solidity(sized("Over", 200) + sized("Near", 200)),
  });
  repository.write({
    "foundry.toml": `${FOUNDRY_TOML}code_size_limit = 8000\noptimizer_runs = 201\n`,
    "src/Sizes.sol": solidity(sized("Over", 8000) + sized("Near", 7500)),
  });
  const { report } = await gasReview(repository.root);
  expect(report.blockers).toMatchObject([
    { id: "size:src/Sizes.sol:Over", kind: "size", file: "src/Sizes.sol" },
  ]);
  expect(report.notes.map(({ message }) => message)).toEqual([
    expect.stringMatching(/settings differ.*200 → 201/),
    expect.stringMatching(/`Near`.*short of/),
  ]);
});

test("with no Foundry project, gas is skipped with the reason and the detectors still run", async () => {
  const repository = createRepository({ "README.md": "" });
  repository.write({
    "contracts/A.sol": solidity('contract A { function f(address a) external { a.call(""); } }'),
  });
  const { report } = await reportOf(repository.root, ["review"]);
  expect(report.checks.gas).toMatchObject({
    status: "skipped",
    reason: expect.stringContaining("No Foundry or Hardhat project"),
  });
  expect(report.findings.map(({ rule }) => rule)).toContain("unchecked-lowlevel");
});

test("a dependency outside the project's folder builds, with its own relative imports", async () => {
  const repository = createRepository({
    "lib/parts/src/Outer.sol": solidity('import "./Inner.sol"; contract Outer is Inner {}'),
    "lib/parts/src/Inner.sol": solidity("contract Inner {}"),
    "app/foundry.toml": `${FOUNDRY_TOML}libs = ["../lib"]\n`,
    "app/src/Counter.sol": counter().replace(
      "contract Counter",
      'import "parts/Outer.sol"; contract Counter is Outer',
    ),
    "app/test/Counter.t.sol": counterTest(),
  });
  const source = readFileSync(join(repository.root, "app/src/Counter.sol"), "utf8");
  repository.write({ "app/src/Counter.sol": source.replace("count += 1;", "count += 1; last = 1;") });
  const { report } = await gasReview(repository.root, "--root", "app");
  expect(report.blockers).toMatchObject([{ id: "gas:app/src/Counter.sol:Counter:increment()" }]);
});
