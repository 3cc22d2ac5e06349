// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

import {PackedToken, Token, Treasury} from "../src/Token.sol";
import {Base, vm} from "./Base.sol";

// Each test's name holds the status that it must get. Non-ASCII text moves the compiler's offsets: é€.
contract FuzzTest is Base {
    enum Side { Buy, Sell }
    struct Order { Side side; int8 size; }

    address constant ALICE = address(0xA11CE);
    Token token;
    PackedToken packed;

    function setUp() public {
        token = new Token();
        packed = new PackedToken();
        token.mint(ALICE, vm.envOr("SOLASSAY_UNSET", 100));
        packed.set(ALICE, 7);
    }

    function test_proved_conservation(address to, uint256 amount) public {
        vm.assume(to != address(0) && to != ALICE && amount <= 100);
        vm.prank(ALICE);
        token.transfer(to, amount);
        vm.assertEq(token.balanceOf(ALICE) + token.balanceOf(to), 100);
    }

    function test_refuted_rareValue(uint256 x) public pure {
        vm.assume(x < 1e30);
        assert(x * 7919 + 13 != 977654312188765424095); // fails here
    }

    function test_refuted_overflow(uint256 amount) public {
        token.mint(ALICE, amount); // fails here
    }

    function test_refuted_quietly(uint64 x) public {
        assertQuietly(x / 3 != 1234567890123); // fails here
    }

    function test_refuted_holderFromSetUp(address who) public view {
        vm.assertEq(token.balanceOf(who), 0); // fails here
    }

    function test_refuted_packedHolderFromSetUp(address who) public view {
        vm.assertEq(packed.balanceOf(who), 0);
    }

    function test_proved_packedStrangers(address who) public view {
        vm.assume(who != ALICE);
        vm.assertEq(packed.balanceOf(who), 0);
    }

    function test_proved_linkedLibrary(uint256 amount) public view {
        require(token.fee(amount) <= amount);
    }

    function test_proved_enum(Side side) public pure {
        assert(uint8(side) < 2);
    }

    function test_refuted_struct(Order calldata order, bytes20 tag) external pure {
        assert(order.side == Side.Buy || order.size != -77 || tag == 0);
    }

    function test_bounded_array(uint8[] memory values) public pure {
        uint256 total;
        for (uint256 i; i < values.length; i++) total += values[i];
        assert(total <= 255 * values.length);
    }

    function test_refuted_string(string memory text) public pure {
        assert(bytes(text).length == 0 || bytes(text)[0] != 0xff);
    }

    function test_bounded_loop(uint256 turns) public pure {
        uint256 count;
        while (count < turns) count++;
        assert(count < 500);
    }

    function check_refuted_notRunByForge(int256 x) public pure {
        vm.assertLt(x, type(int256).max, "top");
    }

    function prove_proved_notRunByForge(uint128 a, uint128 b) public pure {
        assert(uint256(a) + b >= a);
    }

    function test_proved_signature(uint248 key, bytes32 digest) public pure {
        vm.assume(key != 0);
        (uint8 v, bytes32 r, bytes32 s) = vm.sign(key, digest);
        assert(ecrecover(digest, v, r, s) == vm.addr(key));
    }

    function test_unknown_madeUpAddress(uint248 key) public pure {
        vm.assume(key != 0);
        assert(vm.addr(key) != 0xDeaDbeefdEAdbeefdEadbEEFdeadbeEFdEaDbeeF);
    }

    function test_refuted_payingAPrecompile(address to) public {
        vm.assume(uint160(to) > 9 && to.code.length == 0);
        (bool paid,) = to.call{value: 1}("");
        assert(paid);
    }

    function test_refuted_payingTheConsole(address to) public {
        vm.assume(uint160(to) > 10 && to.code.length == 0);
        (bool paid,) = to.call{value: 1}("");
        assert(paid);
    }

    function test_proved_payingAnyoneElse(address to) public {
        vm.assume(uint160(to) > 10 && to.code.length == 0 && to != 0x000000000000000000636F6e736F6c652e6c6f67);
        (bool paid,) = to.call{value: 1}("");
        assert(paid && to.balance > 0);
    }

    function test_unknown_ffi(uint256) public {
        vm.ffi(new string[](1));
    }

    function test_unknown_gas(uint256) public view {
        uint256 before = gasleft();
        token.balanceOf(ALICE);
        assert(before - gasleft() < 1_000_000);
    }

    function test_vacuous_assumptions(uint256 x) public pure {
        vm.assume(x > 10);
        vm.assume(x < 5); // fails here
        assert(x == 7);
    }

    function test_vacuous_branch(uint256 x, uint256 y) public pure {
        if (x > y && x / 2 < y / 2) {
            vm.assertEq(x, y); // fails here
        }
    }

    function test_vacuous_earlyReturn(address who) public view {
        if (token.balanceOf(who) <= 100) return;
        assert(who == ALICE); // fails here
    }

    function test_proved_rareBranch(uint256 x) public pure {
        bool isOdd = x % 2 == 1;
        if (x == 987654321) assert(isOdd);
    }

    function test_proved_unreachableFailure(uint8 x) public pure {
        if (uint256(x) * 2 > 510) assert(false);
    }

    function test_unknown_longInputsOnly(uint256[] memory values) public pure {
        vm.assume(values.length > 40);
        assert(values[40] == 0);
    }

    function test_plainTestsAreLeftAlone() public {}
}

contract TreasuryTest {
    Treasury treasury = new Treasury();

    function setUp() public {
        treasury.fund();
    }

    function test_refuted_constantKey(uint256 key) public view {
        assert(treasury.funds(key) == 0);
    }

    function test_proved_apartFromNamespace(uint256 key) public view {
        assert(key == 0xF01D || treasury.funds(key) == 0);
    }
}

contract LeftoversTest is Base {
    Token token = new Token();
    address constant ORACLE = address(0x0AC1E);

    function setUp() public {
        vm.warp(1_700_000_000);
        vm.roll(42);
        vm.mockCall(ORACLE, abi.encodeCall(Token.fee, (1)), abi.encode(99));
        vm.startPrank(address(0xB0B));
    }

    function test_proved_prank(uint256) public {
        token.touch();
        assert(token.lastCaller() == address(0xB0B));
    }

    function test_refuted_prank(uint256 x) public {
        token.touch();
        assert(x != 555 || token.lastCaller() == address(this));
    }

    function test_proved_environment(uint256) public view {
        assert(block.timestamp == 1_700_000_000 && block.number == 42 && block.chainid == 31337);
        assert(address(this) == 0x7FA9385bE102ac3EAc297483Dd6233D62b3e1496 && msg.sender == tx.origin);
        assert(address(this).balance == type(uint96).max);
    }

    function test_proved_mock(uint256 x) public view {
        vm.assume(x == 1);
        assert(Token(ORACLE).fee(x) == 99);
    }
}

contract UnmodelledLeftoverTest {
    function setUp() public {
        vm.mockFunction(address(0xAAAA), address(0xBBBB), hex"12345678");
    }

    function test_unknown_mockFunction(uint256) public {}
}

contract BrokenSetUpTest {
    function setUp() public pure {
        revert("no luck");
    }

    function test_unknown_setUp(uint256) public {}
}
