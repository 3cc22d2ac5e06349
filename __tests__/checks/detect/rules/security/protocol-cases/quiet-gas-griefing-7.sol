// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Rehearsal {
    address public stagehand;

    function rehearse(address target, bytes calldata probe) external returns (bool worked, bytes memory said) {
        stagehand = address(uint160(uint256(keccak256(abi.encode(address(this))))));
        (worked, said) = target.call(probe);
    }
}
