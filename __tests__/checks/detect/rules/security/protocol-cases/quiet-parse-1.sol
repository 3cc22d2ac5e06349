// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Revolving {
    uint256 public turns;
    modifier transient() { turns += 1; _; }
    function spin() external transient {}
}
