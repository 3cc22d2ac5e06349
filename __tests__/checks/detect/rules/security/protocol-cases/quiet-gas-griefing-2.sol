// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract TipJar {
    mapping(address => address) public scoutOf;
    mapping(address => uint256) public tipped;
    function setScout(address s) external { scoutOf[msg.sender] = s; }

    function tip(address artist) external payable {
        tipped[artist] += msg.value;
        address scout = scoutOf[artist];
        (bool sent, ) = scout != address(0) ? scout.call{value: msg.value}("") : (true, bytes(""));
        require(sent);
    }
}
