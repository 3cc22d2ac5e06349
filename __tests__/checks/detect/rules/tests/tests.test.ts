import { danglingExpectRevert } from "../../../../../src/checks/detect/rules/tests/dangling-expect-revert.js";
import { tautologicalAssertion } from "../../../../../src/checks/detect/rules/tests/tautological-assertion.js";
import { testFailPrefix } from "../../../../../src/checks/detect/rules/tests/test-fail-prefix.js";
import { testWithoutAssertion } from "../../../../../src/checks/detect/rules/tests/test-without-assertion.js";
import { testRule } from "../../../../support/rules.js";

const suite = (members: string) => `import {Test} from "forge-std/Test.sol";
contract Vault { uint256 public total; function put(uint256 a) external returns (uint256) { require(a > 0); return total += a; } }
contract VaultTest is Test { Vault vault; uint256 constant FEE = 3;
${members}
}`;
const inTest = (body: string) => suite(`function test_put(uint256 a, int256 b) public { ${body}\n}`);

testRule(testWithoutAssertion, {
  valid: {
    "an assertion": inTest("assertEq(vault.put(1), 1);"),
    "an expectation": inTest("vm.expectRevert(); vault.put(0);"),
    "a require": inTest("require(vault.put(1) == 1);"),
    "a revert in a catch": inTest("try vault.put(1) {} catch { revert(); }"),
    "a helper": suite(
      "function test_a() public { verify(); } function verify() internal { assertTrue(vault.total() > 0); }",
    ),
    "a modifier": suite(
      "modifier checked() { _; assertEq(vault.total(), 1); } function test_a() public checked {}",
    ),
    "a handler that asserts": `${suite("Handler h; function test_a() public { h.run(); }")} contract Handler is Test { function run() external { assertTrue(msg.sender != address(0)); } }`,
    "a helper from a missing import": inTest("verifyBalances();"),
    "gas benchmarks": suite(
      'function test_gas_put() public { vault.put(1); } function test_b() public { vault.put(1); vm.snapshotGasLastCall("put"); }',
    ),
    "a test that says it only has to succeed": suite("function test_put_succeeds() public { vault.put(1); }"),
    "what is not a test": suite("function setUp() public {} function testHelper() internal {}"),
  },
  invalid: {
    "arranging and acting alone": inTest(
      "vm.prank(makeAddr('a')); deal(address(this), 1); vault.put(bound(a, 1, 9)); // !",
    ),
    "an empty invariant": {
      code: suite("function invariant_solvent() public {} // !"),
      covers: "invariant_solvent",
    },
  },
});

testRule(tautologicalAssertion, {
  valid: {
    "different values": inTest("assertEq(a, vault.total());"),
    "a named constant": inTest("assertEq(FEE, 3);"),
    "two calls that change state": inTest("assertEq(vault.put(1), vault.put(1));"),
    "an assertion that always fails": inTest("assertTrue(false); assertEq(uint256(1), 2);"),
    "a marker in a catch": inTest("try vault.put(0) { fail(); } catch { assertTrue(true); }"),
    "a signed value": inTest("assertGe(b, 0);"),
  },
  invalid: {
    "a value against itself": {
      code: inTest("assertEq(a, a, 'same'); // !"),
      message: "compares `a` with itself",
    },
    "a getter against itself": inTest("assertEq(vault.total(), vault.total()); // !"),
    literals: inTest(
      "assertTrue(true); // !\nassertFalse(false); // !\nassert(1 < 2); // !\nassertEq(uint256(1), 1); // !",
    ),
    "an unsigned value against zero": inTest("assertGe(a, 0); // !\nassertTrue(0 <= a); // !"),
  },
});

testRule(danglingExpectRevert, {
  valid: {
    "a call after other cheatcodes": inTest("vm.expectRevert(); vm.prank(address(1)); vault.put(0);"),
    "a call after the branch": inTest("if (a == 0) vm.expectRevert(); vault.put(a);"),
    "a call inside an assertion": inTest("vm.expectRevert(); assertEq(vault.put(0), 0);"),
    "an assertion that makes calls": inTest(
      "vm.expectRevert(); assertEqCall(address(vault), msg.data, msg.data);",
    ),
    "a deployment": inTest("vm.expectRevert(); new Vault();"),
    "a helper that sets it for its caller": suite("function expectZero() internal { vm.expectRevert(); }"),
  },
  invalid: {
    "one after the call": inTest(
      "vault.put(0); vm.expectRevert(abi.encodeWithSignature('E()')); vm.stopPrank(); // !",
    ),
    "one before a return": inTest("if (a == 0) { vm.expectRevert(); return; } vault.put(a); // !"),
    "two in a row": {
      code: inTest("vm.expectRevert(); // !\nvm.expectRevert(); vault.put(0);"),
      message: "Another",
    },
  },
});

testRule(testFailPrefix, {
  valid: { "other names": suite("function test_Failure() public {} function testFailHelper() internal {}") },
  invalid: {
    "both spellings": suite(
      "function testFailPut() public {} // !\nfunction testFail_put() external {} // !",
    ),
  },
});
