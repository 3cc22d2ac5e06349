import { UNTESTABLE, type MutantRow } from "../../../src/report/parts/mutation.js";
import { solidity } from "../../support/forge.js";
import { temporaryFolder } from "../../support/repository.js";
import { mutate, settings, specimen } from "./specimens.js";

/** Each file has one function whose `+` is the only mutant, unless a case says otherwise. */
const adder = (name: string, tests: string, helpers = "") =>
  specimen(
    name,
    `contract ${name} { function add(uint a, uint b) external pure returns (uint) { return a + b; } }`,
    `${name} it = new ${name}();\n${tests}`,
    helpers,
  );

/** Shared by all the scratch copies. */
const OUTSIDE = temporaryFolder();

const FILES = {
  ...settings(
    `deny = "warnings"\nfs_permissions = [{ access = "read-write", path = "${OUTSIDE}" }]\nfuzz = { runs = 64, max_test_rejects = 40000 }\ninvariant = { runs = 8, depth = 20 }`,
  ),
  ...adder("Failing", "function test_wrong() public view { require(it.add(1, 1) == 3); }"),
  ...adder(
    "Flaky",
    `function test_wearsOut() public {
        it.add(0, 0);
        require(!vm.exists("${OUTSIDE}/second"), "a third run");
        vm.writeFile(vm.exists("${OUTSIDE}/first") ? "${OUTSIDE}/second" : "${OUTSIDE}/first", "");
    }`,
  ),
  ...adder(
    "InSetUp",
    "function setUp() public view { require(it.add(2, 1) == 3); } function test_none() public {}",
  ),
  ...adder(
    "Metered",
    `function test_gas() public view {
        require(it.add{gas: 1000}(2, 1) == 3);
    }`,
  ),
  ...adder(
    "Sized",
    "function test_size() public view { it.add(0, 0); require(address(it).code.length < 700); }",
  ),
  ...adder(
    "Rare",
    "function testFuzz_rare(uint16 x) public view { if (x % 16 == 3) require(it.add(2, 1) == 3); }",
  ),
  ...adder(
    "Endless",
    "function testFuzz_count(uint8) public view { Spinner(spinner).until(it, 3); } address spinner = address(new Spinner());",
    "contract Spinner { function until(Endless it, uint sum) external view { uint got = it.add(2, 1); while (got != sum) {} } }",
  ),
  ...adder(
    "Picky",
    "/// forge-config: default.fuzz.runs = 4\nfunction testFuzz_one(uint x) public view { vm.assume(x == 0x123456789abcdef); require(it.add(2, 1) == 3); }",
  ),
  ...adder("Loaded", ""),
  "test/Loaded.t.sol":
    solidity(`interface Loader { function deployCode(string calldata) external returns (Adder); }
interface Adder { function add(uint, uint) external returns (uint); }
contract LoadedTest {
    function test_byName() public {
        require(Loader(0x7109709ECfa91a80626fF3989D68f67F5b1DD12D).deployCode("Loaded.sol").add(2, 1) == 3);
    }
}`),
  ...specimen(
    "Stateful",
    `contract Stateful {
    uint public ups; uint public sum;
    function up() external { ups++; unchecked { if (ups > 2) sum = sum + 1; } }
}`,
    `Stateful it;
    function setUp() public { it = new Stateful(); }
    function invariant_bounded() public view { require(it.sum() <= it.ups()); }`,
  ),
  ...specimen(
    "Idle",
    "contract Idle { uint public sum; function up() external { unchecked { sum = sum + 1; } } }",
    `Idle it = new Idle();
    function targetContracts() public view returns (address[] memory all) { all = new address[](1); all[0] = address(it); }
    function invariant_readable() public view { it.sum(); }`,
  ),
  ...specimen(
    "Narrow",
    "contract Narrow { function top() external pure returns (uint8) { return 200 - 100; } }",
    "function test_top() public { new Narrow().top(); }",
  ),
};

let run: Awaited<ReturnType<typeof mutate>>;
beforeAll(async () => {
  run = await mutate(FILES, "--operator", "arithmetic");
}, 600_000);

function only(name: string): MutantRow {
  const rows = run.mutants.filter(({ file }) => file === `src/${name}.sol`);
  expect(rows).toHaveLength(1);
  return rows[0];
}

const noteOn = (text: string) =>
  run.report.notes.find(({ message }: { message: string }) => message.includes(text));

test("a test that fails on the original kills nothing, and is named", () => {
  expect(only("Failing")).toMatchObject({ status: "not-run", reason: UNTESTABLE });
  expect(noteOn("fails on the original code").detail).toContain(
    "test/Failing.t.sol:FailingTest:test_wrong()",
  );
});

test("a flaky test kills nothing", () => {
  expect(only("Flaky").status).toBe("survived");
  expect(noteOn("is flaky").detail).toContain("test_wearsOut");
});

test("a failing setUp kills", () => {
  expect(only("InSetUp")).toMatchObject({
    status: "killed",
    killedBy: "test/InSetUp.t.sol:InSetUpTest:test_none()",
  });
});

test("a test that the switch breaks still kills, and only when it should", () => {
  expect(run.stderr).toMatch(/breaks \d tests/);
  expect(only("Metered").status).toBe("killed");
  expect(only("Sized").status).toBe("survived");
});

test("a fuzz test counts even when few of its runs reach the mutant", () => {
  expect(only("Rare").status).toBe("killed");
});

test("an endless loop under a fuzz test is a timeout", () => {
  expect(only("Endless").status).toBe("timeout");
});

test("a fuzz test that needs the fuzzer's dictionary gets it", () => {
  expect(only("Picky").status).toBe("killed");
});

test("a test that loads the contract by name, with no import, kills", () => {
  expect(only("Loaded").status).toBe("killed");
});

test("an invariant test kills", () => {
  expect(only("Stateful").killedBy).toContain("invariant_");
});

test("a mutant that only an invariant test reaches, and passes on, survives", () => {
  expect(only("Idle").status).toBe("survived");
});

test("a mutant that does not compile is invalid, and the rest are still judged", () => {
  expect(only("Narrow")).toMatchObject({
    status: "invalid",
    reason: expect.stringContaining("not implicitly convertible"),
  });
  expect(run.code).toBe(0);
});

test("a function whose stack the switch would overflow is judged in a build of its own", async () => {
  const names = [..."abcdefghijklmnop"];
  const files = specimen(
    "Deep",
    `contract Deep {
    modifier open() { require(msg.sender == address(0)); _; }
    function f() external view { inner(${names.map(() => 0)}); }
    function inner(${names.map((name) => `uint ${name}`)}) internal view open {}
    function g() external view open {}
}`,
    `function test_f() public { Deep it = new Deep(); vm.expectRevert(); it.f(); }`,
  );
  const { mutants, stderr } = await mutate({ ...files, ...settings() }, "--operator", "modifier-removal");
  expect(stderr).toContain("Stack too deep");
  expect(mutants.map(({ status }) => status)).toEqual(["killed", "uncovered"]);
});

test("a project that does not build is an error, and no mutant is judged", async () => {
  const files = { ...adder("Broken", "function test_x() public { missing(); }"), ...settings() };
  const { code, report, mutants } = await mutate(files);
  expect(code).toBe(2);
  expect(report.checks.mutation.reason).toMatch(/does not build.*Undeclared identifier/s);
  expect(new Set(mutants.map(({ status }) => status))).toEqual(new Set(["not-run"]));
});
