// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

import {Token} from "../src/Token.sol";
import {Base, vm} from "./Base.sol";

contract Prankster {
    function act(Token token) external {
        vm.startPrank(address(9));
        token.touch();
        vm.stopPrank();
    }

    function relay(Token token) external {
        token.touch();
    }
}

contract Refusing {
    constructor() {
        revert("refused");
    }
}

// Each of these passes for every input or fails for nearly all, so Forge's fuzzer knows the right answer.
contract CheatcodesTest is Base {
    event Transfer(address indexed from, address indexed to, uint256 amount);

    address constant BOB = address(0xB0B);
    Token token = new Token();
    Prankster prankster = new Prankster();

    function test_prankIsForOneCall(address who) public {
        vm.prank(who);
        token.touch();
        assert(token.lastCaller() == who);
        token.touch();
        assert(token.lastCaller() == address(this));
    }

    function test_prankIsForOneDepth(address who, address origin) public {
        vm.prank(who, origin);
        prankster.relay(token);
        assert(token.lastCaller() == address(prankster) && token.lastOrigin() == origin && tx.origin == msg.sender);
    }

    function test_prankSurvivesConsole(uint256 x) public {
        vm.prank(BOB);
        log(x);
        token.touch();
        assert(token.lastCaller() == BOB);
    }

    function test_prankedCreation(uint256) public {
        vm.prank(BOB);
        address made = address(new Prankster());
        assert(made == address(uint160(uint256(keccak256(abi.encodePacked(hex"d694", BOB, hex"80"))))));
    }

    function test_stopPrank(address who) public {
        vm.startPrank(who);
        token.touch();
        token.touch();
        assert(token.lastCaller() == who);
        vm.stopPrank();
        token.touch();
        assert(token.lastCaller() == address(this));
    }

    function test_twoPranks(uint256) public {
        vm.prank(BOB);
        vm.prank(BOB);
    }

    function test_startPrankUnderPrank(uint256) public {
        vm.prank(BOB);
        prankster.act(token);
    }

    function test_startPrankUnderStartPrank(uint256) public {
        vm.startPrank(BOB);
        prankster.act(token);
        token.touch();
        assert(token.lastCaller() == BOB);
    }

    function test_prankedSenderPays(uint128 amount) public {
        vm.deal(BOB, amount);
        vm.prank(BOB);
        token.touch{value: amount}();
        assert(BOB.balance == 0 && address(token).balance == amount);
    }

    function test_prankedSenderCannotPay(uint64 amount) public {
        vm.prank(BOB);
        token.touch{value: uint256(amount) + 1}();
    }

    function test_dealToAnyone(address who, uint256 amount) public {
        vm.deal(who, amount);
        vm.label(who, "anyone");
        assert(who.balance == amount);
    }

    function test_warpAndRoll(uint64 time, uint64 height) public {
        vm.warp(time);
        vm.roll(height);
        assert(block.timestamp == time && block.number == height);
    }

    function test_storeAndLoad(address who, uint256 amount) public {
        bytes32 slot = keccak256(abi.encode(who, 0));
        vm.store(address(token), slot, bytes32(amount));
        assert(token.balanceOf(who) == amount && vm.load(address(token), slot) == bytes32(amount));
    }

    function test_etch(uint256 amount) public {
        vm.etch(BOB, address(token).code);
        Token(BOB).mint(BOB, amount);
        assert(Token(BOB).balanceOf(BOB) == amount && token.balanceOf(BOB) == 0);
    }

    function test_addr(uint256) public pure {
        assert(vm.addr(1) == 0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf);
    }

    function test_addrOfNoKey(uint256) public pure {
        vm.addr(0);
    }

    function test_expectRevertString(uint256 amount) public {
        vm.expectRevert(bytes("zero"));
        token.transfer(address(0), amount);
    }

    function test_expectRevertEncodedString(uint256 amount) public {
        vm.expectRevert(abi.encodeWithSignature("Error(string)", "zero"));
        token.transfer(address(0), amount);
    }

    function test_expectRevertOtherString(uint256 amount) public {
        vm.expectRevert(bytes("nought"));
        token.transfer(address(0), amount);
    }

    function test_expectRevertError(uint128 amount) public {
        vm.expectRevert(abi.encodeWithSelector(Token.Short.selector, uint256(amount) + 1));
        token.transfer(BOB, uint256(amount) + 1);
    }

    function test_expectRevertSelectorAlone(uint256) public {
        vm.expectRevert(Token.Short.selector);
        token.transfer(BOB, 1);
    }

    function test_expectPartialRevert(uint256) public {
        vm.expectPartialRevert(Token.Short.selector);
        token.transfer(BOB, 1);
    }

    function test_expectRevertOfSuccess(uint256) public {
        vm.expectRevert();
        token.touch();
    }

    function test_expectRevertOfNothing(uint256) public {
        vm.expectRevert();
    }

    function test_expectRevertOfCreation(uint256) public {
        vm.expectRevert(bytes("refused"));
        new Refusing();
    }

    function test_expectInternalRevert(uint256) public {
        vm.expectRevert();
        revert();
    }

    /// forge-config: default.allow_internal_expect_revert = true
    function test_expectAllowedInternalRevert(uint256) public {
        vm.expectRevert();
        revert();
    }

    function test_expectEmit(uint256 amount) public {
        token.mint(address(this), amount);
        vm.expectEmit();
        emit Transfer(address(this), BOB, amount);
        token.transfer(BOB, amount);
    }

    function test_expectEmitOtherData(uint128 amount) public {
        token.mint(address(this), amount);
        vm.expectEmit();
        emit Transfer(address(this), BOB, uint256(amount) + 1);
        token.transfer(BOB, amount);
    }

    function test_expectEmitUncheckedParts(uint256 amount) public {
        vm.expectEmit(true, false, false, false, address(token));
        emit Transfer(address(this), address(1), amount);
        token.transfer(BOB, 0);
    }

    function test_expectEmitOtherEmitter(uint256) public {
        vm.expectEmit(true, true, true, true, BOB);
        emit Transfer(address(this), BOB, 0);
        token.transfer(BOB, 0);
    }

    function test_expectEmitInLaterCall(uint256) public {
        vm.expectEmit();
        emit Transfer(address(this), BOB, 0);
        token.touch();
        token.transfer(BOB, 0);
    }

    function test_expectEmitAfterView(uint256) public {
        vm.expectEmit();
        emit Transfer(address(this), BOB, 0);
        token.transfer(BOB, token.balanceOf(BOB));
    }

    function test_expectEmitOfNothing(uint256) public {
        vm.expectEmit();
        emit Transfer(address(this), BOB, 0);
    }

    function test_assumeNoRevert(uint8 amount) public {
        token.mint(address(this), 200);
        vm.assumeNoRevert();
        token.transfer(BOB, amount);
        assert(amount <= 200);
    }

    function test_caughtAssertion(uint256 x) public view {
        try vm.assertEq(x, 5) {} catch {}
    }

    function test_caughtAssumption(bool flag) public view {
        try vm.assume(flag) {} catch {}
        assert(flag);
    }

    function test_assertArrays(uint256 x) public pure {
        uint256[] memory values = new uint256[](2);
        values[1] = x;
        vm.assertEq(values, values);
        vm.assertEq("same", "same");
    }

    function test_assertUnequalArrays(uint256) public pure {
        vm.assertEq(new uint256[](2), new uint256[](1));
    }

    function test_assertNear(int64 x) public pure {
        vm.assertApproxEqAbs(x, int256(x) - 3, 3);
        vm.assertApproxEqRel(101, 100, 0.01e18);
    }

    function test_assertNotNear(uint256) public pure {
        vm.assertApproxEqRel(102, 100, 0.01e18);
    }

    function test_mockCall(address who, uint256 amount) public {
        vm.mockCall(address(token), abi.encodePacked(token.balanceOf.selector), abi.encode(1));
        vm.mockCall(address(token), abi.encodeCall(token.balanceOf, (BOB)), abi.encode(amount));
        assert(token.balanceOf(who) == (who == BOB ? amount : 1));
    }
}
