import { acceptableFigures, applyLabel } from "../../../src/github/label.js";
import { reportOf, solassay } from "../../support/bundle.js";
import { FOUNDRY_TOML, VM, solidity } from "../../support/forge.js";
import { createRepository } from "../../support/repository.js";

/** `«a|b»` is `a` on the base and `b` on the head. */
const SOURCES = {
  "src/Rises.sol": `contract Heavy { uint256 a; uint256 b; function put() external { a = 1; «|b = 1;» } }
contract Behind { uint256 a; uint256 b; function viaProxy() external { a = 1; «|b = 1;» } }
contract Ignored { uint256 a; function excused() external { «|a = 1;» } }
contract Cold { uint256 a = 1; uint256 b = 1; function load() external { b = a; } function reads() external { b = «1|a»; } }
contract Unlocked { uint256 a; function unlock() external { assembly { tstore(0, 1) } } function inside() external { assembly { if iszero(tload(0)) { revert(0, 0) } } «|a = 1;» } }
contract InSetUp { uint256 a; function prepare() external { «|a = 1;» } }
abstract contract Ledger {
    uint256 a; uint256 b;
    function inherited() external { «|b = 2;» }
    function record(uint256 x) internal { a = x; «|b = x;» hook(); }
    function hook() internal virtual;
}
library Counts { struct Tally { uint256 n; uint256 m; } function bump(Tally storage t) internal { t.n++; «|t.m++;» } }`,
  "src/Edited.sol": `contract Labelled { uint256 a; uint256 b; function labelled() external { a = 1; «|b = 1;» } }
contract Renamed { uint256 a; uint256 b; function renamed() external { a = 1; «|b = 1;» } }`,
  "src/Reshaped.sol": `contract Reshaped {
    uint256 a; uint256 b;
    function kept(uint256 x) external { a = x; «|b = x;» }
    function reshaped(«|uint256») external { a = 2; «|b = 2;» }
}`,
  "src/Steady.sol": `library Bits { function join(uint256 a, uint256 b) internal pure returns (uint256) { return (a << 8) | «b|(b & 0xff)»; } }
interface Hook { function ping() external; }
contract Caller { function notify(Hook hook) external { «|require(msg.sender != address(0));» hook.ping(); } }
contract Child { uint256[40] slots; constructor() { «|for (uint256 i; i < 40; ++i) slots[i] = 1;» } function get() external view returns (uint256) { return slots[0]; } «|function added() external {}» }
contract Factory { function make() external { new Child(); } }
contract Warm { uint256 a = 1; uint256 b; function first() external { b = «a|1»; } function second() external { b = a + 1; } }
contract Branching { uint256 a; function choose(bool rare) external { if (rare) passedBy(); else taken(); } function passedBy() internal { a = «1|2»; } function taken() internal { a = «3|4»; } }
contract Untested { uint256 a; function neverRun() external { a = «1|2»; } }`,
  "test/Vm.sol": VM,
  "test/Rises.t.sol": `import "../src/Rises.sol";
contract Proxy { address immutable to; constructor(address t) { to = t; } fallback() external { (bool ok,) = to.delegatecall(msg.data); require(ok); } }
contract MockLedger is Ledger { uint256 seen; function mint(uint256 x) external { record(x); } function hook() internal override { seen = 1; } }
contract RisesTest {
    Counts.Tally tally; uint256[120] junk;
    function test_heavy() public { for (uint256 i; i < 120; ++i) junk[i] = 1; new Heavy().put(); }
    function test_proxy() public { Behind(address(new Proxy(address(new Behind())))).viaProxy(); }
    function test_cold() public { Cold c = new Cold(); c.load(); c.reads(); }
    function test_unlocked() public { Unlocked u = new Unlocked(); u.unlock(); u.inside(); }
    function test_excused() public { new Ignored().excused(); }
    function test_inherited() public { new MockLedger().inherited(); }
    function test_mock(uint64 x) public { new MockLedger().mint(uint256(x) + 1); }
    function test_library() public { Counts.bump(tally); }
}
contract SetUpTest { function setUp() public { new InSetUp().prepare(); } function test_prepared() public {} }`,
  "test/Edited.t.sol": `import "../src/Edited.sol"; import "./Vm.sol";
contract LabelledTest { Labelled c; function setUp() public { c = new Labelled(); «|vm.assume(true); c.labelled();» } function test_labelled() public { c.labelled(); } }
contract RenamedTest { function «test_old|test_new»() public { new Renamed().renamed(); } }`,
  "test/Reshaped.t.sol": `import "../src/Reshaped.sol";
contract ReshapedTest { function test_both() public { Reshaped c = new Reshaped(); c.kept(1); c.reshaped(«|0»); } }`,
  "test/Steady.t.sol": `import "../src/Steady.sol"; import "./Vm.sol";
contract SteadyTest {
    uint256 one = 1; uint256 pinged;
    function ping() external { pinged = 1; }
    function test_noisy() public view {
        bytes32[] memory junk = new bytes32[](200 * (1 + (address(this).code.length % 16)));
        for (uint256 i; i < junk.length; ++i) junk[i] = keccak256(abi.encode(i));
        require(Bits.join(one, one) == 0x101);
    }
    function test_callback() public { new Caller().notify(Hook(address(this))); }
    function test_warm() public { Warm w = new Warm(); w.first(); w.second(); }
    function test_choose() public { new Branching().choose(false); }
    function test_factory() public { new Factory().make(); }
    function test_deploy() public { new Child().get(); }
}
interface Env { function envUint(string calldata) external returns (uint256); }
«|contract NeedsTest { function test_needs() public { Env(address(vm)).envUint("UNSET_CHAIN_ID"); } }»`,
};
const side = (index: 1 | 2, sources: Record<string, string> = SOURCES) =>
  Object.fromEntries(
    Object.entries(sources).map(([path, text]) => [
      path,
      solidity(text.replaceAll(/«(.*?)\|(.*?)»/g, `$${index}`)),
    ]),
  );

const repository = createRepository({
  ...side(1),
  "foundry.toml": FOUNDRY_TOML,
  "solassay.toml": '[gas]\nignore = ["test_excused"]',
});
repository.write(side(2));

describe.each([
  ["Forge's defaults", { FOUNDRY_VERBOSITY: "0" }, ["inside"]],
  [
    "`isolate` and `dynamic_test_linking`",
    { FOUNDRY_ISOLATE: "true", FOUNDRY_DYNAMIC_TEST_LINKING: "true" },
    [],
  ],
])("under %s", (_, env, alsoBlocked) => {
  let report;
  beforeAll(async () => ({ report } = await reportOf(repository.root, ["review", "--checks", "gas"], env)));
  const nameOf = (id: string) => /(\w+)(\(.*)?$/.exec(id)[1];
  const call = (name: string) => report.gas.calls.find(({ id }) => nameOf(id) === name);

  test("each function that rose blocks once, however it is reached and whatever became of its tests", () => {
    expect(report.blockers.map(({ id }) => nameOf(id)).sort()).toEqual(
      [
        "put",
        "viaProxy",
        "prepare",
        "inherited",
        "record",
        "bump",
        "labelled",
        "renamed",
        "kept",
        "reads",
        ...alsoBlocked,
      ].sort(),
    );
  });

  test("a blocker has the call's own figures, its changed line and the tests that show it", () => {
    expect(report.blockers.find(({ id }) => id === "gas:src/Rises.sol:Ledger:record(uint256)")).toMatchObject(
      {
        file: "src/Rises.sol",
        line: 12,
        message: expect.stringMatching(/^`record`: 22,\d{3} → 44,\d{3} .*`RisesTest.test_mock`/),
      },
    );
    expect(call("put").base).toBeGreaterThan(22_100);
    expect(call("put").base).toBeLessThan(22_400);
    const marked = report.gas.tests.filter(({ blocking }) => blocking).map(({ id }) => nameOf(id));
    expect(marked).toEqual(expect.arrayContaining(["test_heavy", "test_prepared", "test_new"]));
    expect(marked).not.toContain("test_excused");
  });

  test("the gas of a test's own code, and of deploying, is no part of a call", () => {
    expect(call("join").head - call("join").base).toBeLessThan(20);
    expect(call("notify").head).toBeLessThan(6000);
    expect(call("make").head - call("make").base).toBeLessThan(200);
    const child = report.gas.contracts.find(({ id }) => id.endsWith(":Child"));
    expect(child.headDeployGas - child.baseDeployGas).toBeGreaterThan(40 * 22_100);
  });

  test("what was not compared is named", () => {
    expect(report.gas.unmeasured.map(({ id, reason }) => `${nameOf(id)} ${reason}`).sort()).toEqual([
      "added not-run",
      ...(alsoBlocked.length === 0 ? ["inside not-run"] : []),
      "neverRun not-run",
      "passedBy not-run",
      "reshaped not-compared",
    ]);
    expect(report.notes.map(({ message }) => message)).toContainEqual(
      expect.stringContaining("lacks `UNSET_CHAIN_ID`"),
    );
  });
});

test("the whole-test gate is still there, and its acceptances carry over", async () => {
  const repository = createRepository({ ...side(1), "foundry.toml": FOUNDRY_TOML });
  repository.write({ "src/Edited.sol": side(2)["src/Edited.sol"], "test.toml": '[gas]\nbasis = "test"' });
  const review = async (...flags: string[]) =>
    (await reportOf(repository.root, ["review", "--checks", "gas", ...flags])).report;
  const [byCall, byTest] = [await review(), await review("--config", "test.toml")];
  expect(byTest.blockers.map(({ id }) => id)).toEqual([
    "gas:test/Edited.t.sol:LabelledTest:test_labelled()",
    "gas:test/Edited.t.sol:RenamedTest:test_old()",
  ]);

  const accepted = acceptableFigures(byTest);
  expect(byCall.verdict).toBe("fail");
  expect(applyLabel(byCall, { by: "maintainer", accepted }).verdict).toBe("pass");
  const smaller = accepted.map(([key, figure]) => [key, figure - 1]);
  expect(applyLabel(byCall, { by: "maintainer", accepted: smaller }).verdict).toBe("fail");
});

test("the headline says when no changed code was measured", async () => {
  const repository = createRepository({ ...side(1), "foundry.toml": FOUNDRY_TOML });
  repository.write({
    "src/Steady.sol": side(1)["src/Steady.sol"].replace(
      "neverRun() external { a = 1",
      "neverRun() external { a = 2",
    ),
  });
  const { stdout, code } = await solassay(repository.root, [
    "review",
    "--checks",
    "gas",
    "--format",
    "markdown",
  ]);
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /^### .*the gas of the changed code was not measured\n\nNo passing test ran `neverRun`\./,
  );
  expect(stdout).not.toContain("unchanged");
});

test.each([false, true])(
  "with `via_ir` %s, code that the optimiser mixes with a test's is told apart",
  async (viaIr) => {
    const sources = {
      "src/Mixed.sol": `abstract contract Hooked { uint256 a; function hook() internal virtual; function reordered() internal { «a++; hook();|hook(); a++;» } }
library Small {
    struct Data { uint256 a; uint256 b; }
    function first(Data storage d, uint256 x) internal { «|d.b = 1;» d.a += x; }
    function cheap(uint256 x) internal pure returns (uint256) { return x «|^ 3»; }
}
contract Built { uint256 a; uint256 b; constructor(«|uint256») {} function same() external { a = 1; «|b = 1;» } }
contract Refunded { uint256 a = 1; function clear() external { a = «0|2»; } }
«contract Gone { uint256 a; function run() external { a = 1; } }|»
contract Other { uint256 a; uint256 b; uint256 c; function run() external { a = 1; b = 1; «c = 1;|» } }`,
      "test/Inlined.t.sol": `import "../src/Mixed.sol";
contract Mock is Hooked { uint256 z; function hook() internal override { z++; } function go() external { reordered(); } }
contract HookTest { function test_hook() public { new Mock().go(); } }
contract FirstTest { Small.Data d; uint256 z; function test_first() public { Small.first(d, block.number); z = 1; } }
contract CheapTest { uint256 z; uint256 y; function test_cheap() public { z = Small.cheap(block.number); y++; } }`,
      "test/Deployed.t.sol": `import "../src/Mixed.sol";
contract BuiltTest { function test_same() public { new Built(«|7»).same(); } }
contract RefundTest { Refunded r = new Refunded(); function test_clear() public { r.clear(); } }
contract RunTest { function test_run() public { new «Gone|Other»().run(); } }`,
    };
    const mixed = createRepository({
      ...side(1, sources),
      "foundry.toml": `${FOUNDRY_TOML}via_ir = ${viaIr}\n`,
    });
    mixed.write(side(2, sources));
    const { report } = await reportOf(mixed.root, ["review", "--checks", "gas"]);
    expect(
      report.blockers
        .map(({ message, figure }) => [/\w+/.exec(message)[0], Math.round(figure / 1000)])
        .sort(),
    ).toEqual([
      ["clear", 5],
      ["first", 22],
      ["same", 22],
    ]);
  },
);
