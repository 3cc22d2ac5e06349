// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

interface IDrum { function draw() external returns (uint256); function add(address who) external; }

contract Raffle {
    IDrum immutable drum;
    bool public halted;
    bool public closed;
    uint256 public prize;
    constructor(IDrum d) { drum = d; }

    function enter() external { require(!halted); drum.add(msg.sender); }

    function nextRound() external {
        require(!halted && !closed);
        closed = true;
        require(gasleft() >= 500_000);
        try drum.draw() returns (uint256 p) { prize = p; closed = false; } catch { halted = true; }
    }
}
