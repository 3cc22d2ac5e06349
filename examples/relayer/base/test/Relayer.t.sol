// SPDX-License-Identifier: MIT
pragma solidity ^0.8.26;

import {Relayer} from "../src/Relayer.sol";

contract Ledger {
    uint256[] public entries;

    function record(uint256 count) external {
        for (uint256 i = 1; i <= count; i++) entries.push(i);
    }
}

contract RelayerTest {
    Relayer relayer;
    Ledger ledger;

    function setUp() public {
        relayer = new Relayer();
        ledger = new Ledger();
    }

    function test_execute() public {
        uint256 id = relayer.queue(address(ledger), abi.encodeCall(Ledger.record, (12)));
        relayer.execute(id);
        assert(ledger.entries(11) == 12);
    }
}
