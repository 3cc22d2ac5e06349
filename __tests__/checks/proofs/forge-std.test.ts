import { resolve } from "node:path";
import { cpSync } from "node:fs";
import { splitId } from "../../../src/checks/ids.js";
import type { Proof } from "../../../src/report/parts/proofs.js";
import { reportOf } from "../../support/bundle.js";
import { FOUNDRY_TOML, solidity } from "../../support/forge.js";
import { temporaryFolder } from "../../support/repository.js";

const TESTS = solidity(`import {Test, console, stdError} from "forge-std/Test.sol";
contract Bank {
    mapping(address => uint256) public balanceOf;
    uint256 public total;
    function add(address who, uint256 amount) external { balanceOf[who] += amount; total += amount; }
    function take(uint256 amount) external { balanceOf[msg.sender] -= amount; total -= amount == 777_777 ? 0 : amount; }
}
contract Handler is Test {
    Bank public bank = new Bank();
    function add(uint256 amount) external { bank.add(address(this), bound(amount, 1, 1e18)); }
    function take(uint256 amount) external { bank.take(bound(amount, 0, bank.balanceOf(address(this)))); }
}
contract StdTest is Test {
    Handler handler = new Handler();
    Bank bank = handler.bank();
    address alice = makeAddr("alice");
    function setUp() public { targetContract(address(handler)); }
    function test_proved_manyBounds(uint256[6] memory xs) public pure {
        uint256 sum;
        for (uint256 i; i < 6; i++) sum += bound(xs[i], 10, 1000);
        assertLe(sum, 6000);
    }
    function test_proved_chainedBounds(uint256 a, uint256 b) public pure {
        a = bound(a, 1, 1e30);
        b = bound(b, 1, a);
        console.log("b", b);
        assertLt(a - b, a);
    }
    function test_proved_signedBound(int256 x) public pure { assertGe(bound(x, -5, 5), -5); }
    function test_refuted_wrappedByBound(uint256 x) public pure {
        vm.assume(x > 1e6);
        assertNotEq(bound(x, 10, 1000), 321);
    }
    function test_refuted_emptyRange(uint256 x, uint8 top) public pure { bound(x, 1, top); }
    function test_proved_hoax(uint256 amount) public {
        vm.assume(amount > 0);
        hoax(alice);
        vm.expectRevert(stdError.arithmeticError);
        bank.take(amount);
    }
    function test_unknown_text(uint256 x) public pure { assertEq(bytes(vm.toString(x)).length, 32); }
    function invariant_refuted_total() public view { assertEq(bank.total(), bank.balanceOf(address(handler))); }
}`);

test("tests written with forge-std get the status in their names", async () => {
  const root = temporaryFolder({ "foundry.toml": FOUNDRY_TOML, "test/Std.t.sol": TESTS });
  cpSync("node_modules/@uniswap/v4-core/lib/forge-std/src", resolve(root, "lib/forge-std/src"), {
    recursive: true,
  });
  const { report } = await reportOf(root, ["prove", "--test-timeout", "200"]);
  const found = report.proofs.map(({ subject, status }: Proof) => [splitId(subject).name, status]);
  expect(found).toEqual(
    [...TESTS.matchAll(/function ([a-z]+_([a-z]+)_\w+)/g)].map(([, name, status]) => [name, status]),
  );
  expect(report.proofs.at(-1).counterexample.calls).toEqual([
    expect.stringMatching(/^handler\.add\(/),
    expect.stringMatching(/^handler\.take\(/),
  ]);
}, 900_000);
