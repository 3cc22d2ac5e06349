// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

import {vm} from "./Base.sol";

contract Tables {
    /// @custom:storage-location erc7201:tables.main
    bytes32 constant NAMESPACE = keccak256(abi.encode(uint256(keccak256("tables.main")) - 1)) & ~bytes32(uint256(0xff));
    // `fee[3 ** 100]`, with nothing to tell so.
    bytes32 constant WRITTEN_OUT = 0x427de834f5121829bc05e28eee3ef57e2ae74e13953570e0b3c563ceebd849f4;

    mapping(uint256 => uint256) public fee;
    mapping(uint256 => mapping(address => uint256)) public rebate;
    mapping(uint256 => uint256) public other;
    uint256[] public items;
    uint256 public guarded;

    function defaults() external {
        (fee[1], fee[2]) = (30, 50);
        (rebate[7][address(0xB0B)], rebate[8][address(0xCAFE)]) = (5, 6);
        bytes32 slot = NAMESPACE;
        assembly { sstore(slot, 9) }
    }

    function writeOut() external {
        assembly { sstore(WRITTEN_OUT, 1) }
    }

    function overrun(uint256 index) external {
        assembly { sstore(items.slot, not(0)) }
        if (index < items.length) items[index] = 1;
    }
}

contract FoldedSlotsTest {
    Tables tables = new Tables();

    function test_refuted_foldedEntry(uint256 key) public {
        tables.defaults();
        assert(tables.fee(key) != 30);
    }

    function test_refuted_foldedNestedEntry(uint256 key, address who) public {
        tables.defaults();
        assert(tables.rebate(key, who) != 5);
    }

    function test_proved_foldedEntriesOfOthers(uint256 key) public {
        tables.defaults();
        assert(tables.other(key) == 0);
    }

    function test_unknown_slotWrittenOut(uint256 key) public {
        tables.writeOut();
        assert(tables.fee(key) == 0);
    }

    function test_refuted_arrayOverrun(uint256 index) public {
        tables.overrun(index);
        assert(tables.guarded() == 0);
    }
}

contract Counting { uint256 got; receive() external payable { got += msg.value; } }
contract Logging { event Got(uint256); receive() external payable { emit Got(msg.value); } }
contract Halting { fallback() external { assembly { invalid() } } }

contract Spinning {
    function spin() external pure { for (uint256 i; i < 200; i++) {} }
    function grow(uint256 size) external pure { assembly { mstore(size, 1) } }
}

contract GasTest {
    Counting counting = new Counting();
    Logging logging = new Logging();
    Halting halting = new Halting();
    Spinning spinning = new Spinning();

    function test_refuted_stipendTooSmall(uint8 amount) public {
        payable(amount == 200 ? address(counting) : address(0x1234)).transfer(amount);
    }

    function test_proved_stipendTooSmall(uint8 amount) public {
        assert(!payable(counting).send(amount));
    }

    function test_proved_stipendEnough(uint8 amount) public {
        payable(logging).transfer(amount);
        assert(address(logging).balance == amount);
    }

    function test_refuted_stipendForAPrecompile(address to) public {
        vm.assume(uint160(to) < 3);
        payable(to).transfer(1);
    }

    function test_refuted_allowance(uint32 allowance) public view {
        vm.assume(allowance > 1000);
        spinning.spin{gas: allowance}();
    }

    function test_proved_allowance(uint32 allowance) public view {
        vm.assume(allowance > 100_000);
        spinning.spin{gas: allowance}();
        assert(gasleft() > 1000);
    }

    function test_refuted_memory(uint256 x) public view {
        spinning.grow(x == 4242 ? 1 << 28 : 64);
    }

    function test_refuted_gasBurnt(uint256 x) public {
        for (uint256 i; i < (x == 4242 ? 4 : 1); i++) {
            (bool success,) = address(halting).call("");
            assert(!success);
        }
        spinning.spin();
    }
}

contract Once {
    uint256 public count;

    /// Counts once in each transaction.
    function tick() external {
        uint256 seen;
        assembly { seen := tload(0) tstore(0, 1) }
        if (seen == 0) count += 1;
    }
}

abstract contract Ticking {
    Once once;

    function setUp() public { once = new Once(); once.tick(); once.tick(); }
}

contract TogetherTest is Ticking {
    function test_proved_setUpIsOver(bool) public { once.tick(); once.tick(); assert(once.count() == 2); }
}

/// forge-config: default.isolate = true
contract IsolatedTest is Ticking {
    function test_proved_isolatedSetUp(bool) public view { assert(once.count() == 2); }
    function test_refuted_isolatedSetUp(uint256 x) public view { if (x == 4242) require(once.count() == 1); }
    function test_refuted_isolatedCalls(uint256 x) public { once.tick(); once.tick(); assert(once.count() != x); }
}

contract Doomed { function end() external { selfdestruct(payable(msg.sender)); } }

contract DestroyedInSetUpTest {
    Doomed doomed;

    function setUp() public { doomed = new Doomed(); doomed.end(); }
    function test_unknown_destroyed(uint256 x) public view { assert(x != 4242 || address(doomed).code.length > 0); }
}

contract QuirksTest {
    Logging logging = new Logging();

    function dealAndRevert() external { vm.deal(address(0x777), 5); revert(); }
    function etchAndRevert() external { vm.etch(address(logging), hex"00"); revert(); }

    function test_refuted_dealOutlivesRevert(uint256 x) public {
        if (x == 4242) try this.dealAndRevert() {} catch {}
        assert(address(0x777).balance == 0);
    }

    function test_refuted_etchOutlivesRevert(uint256 x) public {
        if (x == 4242) try this.etchAndRevert() {} catch {}
        assert(address(logging).code.length > 1);
    }

    function test_refuted_textThatIsNotUtf8(uint8 x) public pure {
        vm.assertNotEq(string(abi.encodePacked(x == 255 ? 254 : x)), string(abi.encodePacked(uint8(255))));
    }

    function test_refuted_hashOfTheCheatcodes(bool) public view {
        assert(address(vm).codehash == keccak256(address(vm).code));
    }
}
