// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

import {vm} from "./Base.sol";

contract Safe {
    uint256 public stage;
    uint256 public clicks;
    address public constant KEEPER = address(0xC0FFEE);

    function click() external {
        clicks++;
    }

    function arm(uint64 code) external {
        if (uint256(code) * 3 + 1 == 3_000_000_022) stage = 1;
    }

    function open() external {
        require(stage == 1 && msg.sender == KEEPER);
        stage = 2;
    }

    function jam(uint256 x) external {
        require(x > 5 && x < 5);
        stage = 9;
    }
}

contract Asserting {
    uint256 calls;

    function poke(uint256 x) external {
        calls++;
        assert(x != 424242);
    }
}

contract Child {
    bool public isSpoilt;

    function spoil() external {
        isSpoilt = true;
    }
}

contract Factory {
    Child public child;

    function make() external {
        if (address(child) == address(0)) child = new Child();
    }
}

contract Clock {
    function pass(uint16 time) external {
        vm.startPrank(msg.sender);
        vm.warp(block.timestamp + time);
        vm.stopPrank();
    }
}

struct Selectors { address target; bytes4[] selectors; }

abstract contract SafeTest {
    Safe safe = new Safe();

    function only(address account) internal pure returns (address[] memory list) {
        list = new address[](1);
        list[0] = account;
    }

    function only(bytes4 selector) internal view returns (Selectors[] memory list) {
        list = new Selectors[](1);
        list[0] = Selectors(address(safe), new bytes4[](1));
        list[0].selectors[0] = selector;
    }
}

contract OpenTest is SafeTest {
    function invariant_refuted_twoSteps() public view { assert(safe.stage() != 2); }
    function invariant_refuted_atOnce() public view { assert(safe.stage() != 0); }
    function invariant_refuted_threeClicks() public view { assert(safe.clicks() < 3); }
    function invariant_bounded_fourClicks() public view { assert(safe.clicks() < 4); }
}

contract ExcludedSenderTest is SafeTest {
    function excludeSenders() public view returns (address[] memory) { return only(safe.KEEPER()); }
    function invariant_bounded_excludedSender() public view { assert(safe.stage() != 2); }
}

contract TargetSenderTest is SafeTest {
    function targetSenders() public pure returns (address[] memory) { return only(address(0xB0B)); }
    function invariant_bounded_targetSender() public view { assert(safe.stage() != 2); }
}

contract ExcludedSelectorTest is SafeTest {
    function excludeSelectors() public view returns (Selectors[] memory) { return only(Safe.arm.selector); }
    function invariant_bounded_excludedSelector() public view { assert(safe.stage() == 0); }
}

contract TargetContractTest is SafeTest {
    Child child = new Child();
    function targetContracts() public view returns (address[] memory) { return only(address(child)); }
    function invariant_bounded_otherContract() public view { assert(safe.clicks() == 0); }
}

contract HollowTest is SafeTest {
    function targetSelectors() public view returns (Selectors[] memory) { return only(Safe.jam.selector); }
    function invariant_vacuous_hollow() public view { assert(safe.stage() == 0); }

    /// forge-config: default.invariant.fail-on-revert = true
    function invariant_refuted_failOnRevert() public view {}
}

contract AssertingTest {
    Asserting target = new Asserting();
    function invariant_refuted_targetAssertion() public view {}
}

contract FactoryTest {
    Factory factory = new Factory();

    function invariant_refuted_createdContract() public view {
        assert(address(factory.child()) == address(0) || !factory.child().isSpoilt());
    }
}

contract ClockTest {
    Clock clock = new Clock();
    function invariant_refuted_timePasses() public view { assert(block.timestamp < 100_000); }
}

contract Late {
    uint256 ticks;

    function tick() external { ticks = 1; }
    function late() external { vm.warp(block.timestamp + 1 days); revert("late"); }
}

contract LateTest {
    Late late = new Late();
    function invariant_refuted_warpOutlivesRevert() public view { assert(block.timestamp == 1); }
}

contract ChosenAndExcludedTest is SafeTest {
    function targetSelectors() public view returns (Selectors[] memory) { return only(Safe.click.selector); }
    function excludeSelectors() public view returns (Selectors[] memory) { return only(Safe.click.selector); }
    function invariant_refuted_chosenAndExcluded() public view { assert(safe.clicks() == 0); }
}
