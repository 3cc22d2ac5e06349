// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

interface ICoin {
    function transfer(address to, uint256 n) external returns (bool);
    function transferFrom(address from, address to, uint256 n) external returns (bool);
}
interface IChip is ICoin { function issue(address to, uint256 n) external; }

contract Chip is IChip {
    address immutable bank = msg.sender;
    mapping(address => uint256) held;
    mapping(address => mapping(address => uint256)) public leave;
    function issue(address to, uint256 n) external { require(msg.sender == bank); held[to] += n; }
    function transfer(address to, uint256 n) external returns (bool) { held[msg.sender] -= n; held[to] += n; return true; }
    function transferFrom(address from, address to, uint256 n) external returns (bool) {
        leave[from][msg.sender] -= n; held[from] -= n; held[to] += n; return true;
    }
}

contract Cloakroom {
    IChip immutable chip;
    mapping(address => uint256) kept;
    constructor(IChip c) { chip = c; }
    function handIn(uint256 n) external { kept[msg.sender] += n; chip.transferFrom(msg.sender, address(this), n); }
}
