import { reportOf } from "../../support/bundle.js";
import { FOUNDRY_TOML, VM, forgeProject, solidity } from "../../support/forge.js";
import { createRepository } from "../../support/repository.js";

const RELAYS = solidity(`interface Job { function work(uint256 slots) external; }
contract Direct {
    mapping(address => uint256) public nonces;
    event Done(bool ok);
    function relay(address target, uint256 slots) external {
        nonces[msg.sender]++;
        (bool ok,) = target.call(abi.encodeCall(Job.work, (slots)));
        emit Done(ok);
    }
}
contract Locked {
    bool internal entered;
    uint64 public spent;
    modifier once() { require(!entered); entered = true; _; entered = false; }
    function relay(Job target, uint256 slots) external once { run(target, slots); }
    function run(Job target, uint256 slots) internal {
        spent += 1;
        try target.work(slots) {} catch {}
    }
}
contract Cheap {
    uint256 public before;
    uint256 public afterwards;
    function relay(Job target) external {
        before++;
        try target.work(1) {} catch {}
        afterwards++;
    }
}
contract Untested {
    uint256 public nonce;
    function relay(Job target) external {
        nonce++;
        try target.work(1) {} catch {}
    }
}`);

const TESTS = solidity(`import "../src/Relays.sol";
${VM}
contract Worker is Job {
    uint256[] public done;
    function work(uint256 slots) external { for (uint256 i = 1; i <= slots; i++) done.push(i); }
}
contract RelaysTest {
    Direct direct = new Direct();
    Locked locked = new Locked();
    Cheap cheap = new Cheap();
    Worker worker = new Worker();
    function test_direct() public { vm.prank(address(0xBEEF)); direct.relay(address(worker), 20); }
    function test_locked() public { locked.relay(worker, 20); }
    function test_cheap() public { cheap.relay(worker); }
}`);

const repository = createRepository({ "foundry.toml": FOUNDRY_TOML });
repository.write({ "src/Relays.sol": RELAYS, "test/Relays.t.sol": TESTS });
let report;
beforeAll(
  async () => ({ report } = await reportOf(repository.root, ["review", "--checks", "detect,evidence"])),
);
const evidence = () =>
  report.findings
    .filter(({ rule }) => rule === "gas-griefing")
    .toSorted((a, b) => a.line - b.line)
    .map((finding) => finding.evidence);

test("a dear callee is starved, also through a lock and a helper, and the state left changed is named", () => {
  const [direct, locked] = evidence();
  expect(direct).toMatchObject({ status: "reproduced", stateChanged: ["nonces[address(0xBEEF)]: 0 → 1"] });
  expect(locked).toMatchObject({ status: "reproduced", stateChanged: ["spent: 0 → 1"] });
});

test("a cheap callee is not reproduced and an untested one is not reached, and both findings stand", () => {
  expect(
    evidence()
      .slice(2)
      .map(({ status }) => status),
  ).toEqual(["not-reproduced", "not-reached"]);
  expect(report.verdict).toBe("fail");
});

test("both ends of the reported range work on the code without the probe", async () => {
  const { from, to } = evidence()[0].gasLimits;
  const attack = (gas: number) => `function test_attack${gas}() public {
        vm.prank(address(0xBEEF));
        direct.relay{gas: ${gas}}(address(worker), 20);
        require(direct.nonces(address(0xBEEF)) == 1);
        vm.expectRevert();
        worker.done(0);
    }`;
  const tests = TESTS.replace("function test_direct", `${attack(from)}\n${attack(to)}\nfunction test_direct`);
  const forge = await forgeProject({ "src/Relays.sol": RELAYS, "test/Relays.t.sol": tests });
  await forge.build();
  const results = await forge.test({ filters: { "match-test": "attack" } });
  expect(results.map(({ outcome }) => outcome)).toEqual(["passed", "passed"]);
});
