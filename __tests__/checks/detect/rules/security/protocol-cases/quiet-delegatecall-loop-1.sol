// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Lockers {
    mapping(uint256 => address) public tenant;
    function rent(uint256 id) external { require(tenant[id] == address(0)); tenant[id] = msg.sender; }
    function close(uint256 id) external payable { require(tenant[id] == msg.sender); delete tenant[id]; }

    function closeMany(uint256[] calldata ids) external payable {
        for (uint256 i; i < ids.length; ++i) {
            (bool ok, ) = address(this).delegatecall(abi.encodeCall(this.close, (ids[i])));
            require(ok);
        }
    }
}
