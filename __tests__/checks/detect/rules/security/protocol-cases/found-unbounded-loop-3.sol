// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract League {
    address immutable referee = msg.sender;
    uint256 public season;
    mapping(uint256 => address) champion;
    mapping(address => uint256) caughtUp;
    mapping(address => uint256) public cups;

    function endSeason(address winner) external { require(msg.sender == referee); champion[season] = winner; season += 1; }

    function collect() external {
        for (uint256 s = caughtUp[msg.sender]; s < season; ++s) if (champion[s] == msg.sender) cups[msg.sender] += 1;
        caughtUp[msg.sender] = season;
    }
}
