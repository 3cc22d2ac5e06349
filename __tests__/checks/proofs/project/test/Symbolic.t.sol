// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

import {Token} from "../src/Token.sol";
import {Base, vm} from "./Base.sol";

interface Svm {
    function createUint256(string memory) external pure returns (uint256);
    function createInt(uint256, string memory) external pure returns (int256);
    function createBool(string memory) external pure returns (bool);
    function createBytes(uint256, string memory) external pure returns (bytes memory);
    function createCalldata(string memory) external pure returns (bytes memory);
    function createCalldata(address) external pure returns (bytes memory);
    function enableSymbolicStorage(address) external;
    function snapshotStorage(address) external returns (uint256);
}

Svm constant svm = Svm(address(uint160(uint256(keccak256("svm cheat code")))));

contract RevertsTest is Base {
    Token token = new Token();

    function fail() external pure { vm.assertEq(uint256(1), 2); }

    function check_proved_revertEndsThePath(uint256 a, uint256 b) public pure {
        require(a > 5);
        assert(a + b > 5);
    }

    function prove_refuted_pastTheReverts(uint256 a, uint256 b) public pure {
        require(a > 5);
        assert(a + b != 77);
    }

    function check_vacuous_alwaysReverts(uint256 amount) public {
        token.transfer(address(0), amount);
        assert(false);
    }

    function check_refuted_caughtAssertion(uint256 x) public view {
        if (x == 4242) try this.fail() {} catch {}
    }

    function check_refuted_failureThenRevert(uint256 x) public {
        assertQuietly(x != 4242);
        require(x < 100);
    }

    function check_refuted_unmetExpectation(uint256 x) public {
        if (x == 4242) vm.expectRevert();
        token.touch();
    }

    function check_unknown_misuse(uint256 x) public {
        vm.prank(address(1));
        if (x == 4242) vm.prank(address(2));
    }

    function check_bounded_anyAddress(address to) public {
        vm.assume(to.code.length == 0);
        (bool success,) = to.call("");
        assert(success);
    }

    function check_bounded_beyondTheGasLimit(uint256 x) public pure {
        if (x == 4242) assembly { mstore(shl(28, 1), 1) }
        assert(x != 4242);
    }

    /// @custom:halmos --solver z3
    ///   --panic-error-codes 0x11,0x12
    function check_refuted_chosenPanic(uint256 a) public pure { a + 1; }

    /// @custom:halmos --loop 9
    function check_refuted_longerLoop(uint256 turns) public pure {
        uint256 count;
        while (count < turns) count++;
        assert(count != 8);
    }

    function check_bounded_loopFromFile(uint256 turns) public pure {
        uint256 count;
        while (count < turns) count++;
        assert(count != 8);
    }

    /** @custom:halmos --array-lengths second={4,7} */
    function check_refuted_namedLength(uint256[] memory first, uint256[] memory second) public pure {
        assert(first.length < 4 && second.length != 7);
    }

    /// @custom:halmos --loop many
    function check_unknown_badOption() public pure {}

    function check_proved_variables(uint256 x) public view {
        assert(vm.envOr("AFTER_THE_SPACE", x) == 7 && vm.envOr("SOLASSAY_UNSET", x) == x);
    }

    function test_refuted_variable(uint256 x) public view { assert(vm.envUint("FIRST") != x); }
}

contract ChoicesTest is Base {
    Token token = new Token();

    function check_proved_widths() public pure {
        int256 x = svm.createInt(8, "x");
        assert(x >= -128 && x <= 127 && svm.createBytes(40, "data").length == 40);
    }

    function check_refuted_twoValues() public pure {
        assert(svm.createUint256("x") != 5 || svm.createInt(8, "y") != -6);
    }

    function check_refuted_underPrank() public {
        vm.prank(address(0xB0B));
        if (svm.createBool("touches")) token.touch();
        assert(token.lastCaller() != address(0xB0B));
    }

    function check_refuted_anyCall() public {
        (bool success,) = address(token).call(svm.createCalldata("Token"));
        assert(!success || token.balanceOf(address(0xB0B)) != 99);
    }

    function check_proved_anyCall() public {
        (bool success,) = address(token).call(svm.createCalldata(address(token)));
        assert(!success || token.lastCaller() != address(0xB0B));
    }

    function check_refuted_anyStorage(address who) public {
        svm.enableSymbolicStorage(address(token));
        assert(token.balanceOf(who) != 99);
    }

    function check_unknown_snapshotStorage() public { svm.snapshotStorage(address(token)); }

    function test_refuted_random(bool) public view { assert(vm.randomUint(10, 1e30) != 4242); }
    function test_proved_random(bool) public view { assert(vm.randomUint(10, 20) > 9); }

    function test_proved_writtenStorage(uint256 x) public {
        vm.setArbitraryStorage(address(token));
        vm.store(address(token), 0, bytes32(x));
        assert(vm.load(address(token), 0) == bytes32(x));
    }
}

contract OpenSetUpTest {
    Token token;

    function setUp() public {
        token = new Token();
        uint256 amount = svm.createUint256("amount");
        require(amount < 1000);
        token.mint(address(0xB0B), amount);
    }

    function targetSenders() public pure returns (address[] memory senders) {
        senders = new address[](1);
        senders[0] = address(0xB0B);
    }

    function check_proved_openSetUp() public view { assert(token.balanceOf(address(0xB0B)) < 1000); }
    function check_refuted_openSetUp() public view { assert(token.balanceOf(address(0xB0B)) != 999); }

    /// @custom:halmos --invariant-depth 1
    function invariant_refuted_openSetUp() public view {
        assert(token.balanceOf(address(0xB0B)) != 998 || token.lastCaller() == address(0));
    }
}

contract ArgumentsOfSetUpTest {
    uint256 kept;

    function setUp() public { kept = 1; }
    function setUpSymbolic(uint8 x) public { kept = x; }
    function check_refuted_setUpSymbolic() public view { assert(kept != 200); }
    function test_proved_plainSetUp(bool) public view { assert(kept == 1); }
}

contract ZeroInArbitraryStorageTest {
    Token token = new Token();

    function setUp() public {
        vm.setArbitraryStorage(address(token));
        vm.store(address(token), bytes32(uint256(1)), 0);
    }

    function test_unknown_zeroIsForgotten(bool) public view { assert(token.lastCaller() == address(0)); }
}
