// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Orchard {
    struct Field { address[] crops; uint256[] picked; }
    mapping(uint256 => Field) fields;
    uint256 public fieldCount;

    function plant(address[] calldata crops) external {
        Field storage f = fields[++fieldCount];
        for (uint256 i; i < crops.length; ++i) { f.crops.push(crops[i]); f.picked.push(0); }
    }

    function harvest(uint256 id) external {
        uint256[] memory ripe = new uint256[](fields[id].crops.length);
        for (uint256 i; i < ripe.length; ++i) fields[id].picked[i] += ripe[i] + 1;
    }
}
