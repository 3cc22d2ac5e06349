// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IGate} from "absent/IGate.sol";

contract Turnstile {
    IGate immutable gate;
    constructor(IGate g) { gate = g; }
    function pay(uint160 n, address coin) external { gate.transferFrom(msg.sender, address(this), n, coin); }
}
