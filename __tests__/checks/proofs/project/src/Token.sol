// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

library Fees {
    function on(uint256 amount) external pure returns (uint256) {
        return amount / 100;
    }
}

contract Token {
    error Short(uint256 missing);
    event Transfer(address indexed from, address indexed to, uint256 amount);

    mapping(address => uint256) public balanceOf;
    address public lastCaller;
    address public lastOrigin;

    function mint(address to, uint256 amount) external {
        balanceOf[to] += amount;
    }

    function transfer(address to, uint256 amount) external {
        require(to != address(0), "zero");
        if (balanceOf[msg.sender] < amount) revert Short(amount - balanceOf[msg.sender]);
        balanceOf[msg.sender] -= amount;
        balanceOf[to] += amount;
        emit Transfer(msg.sender, to, amount);
    }

    function touch() external payable {
        (lastCaller, lastOrigin) = (msg.sender, tx.origin);
    }

    function fee(uint256 amount) external pure returns (uint256) {
        return Fees.on(amount);
    }
}

/// The optimiser works out the slot of a constant key, and leaves it in the code as a number.
contract Treasury {
    bytes32 constant NAMESPACE = 0x9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f00;
    mapping(uint256 => uint256) public funds;

    function fund() external {
        funds[0xF01D] = 5;
        assembly { sstore(NAMESPACE, 1) }
    }
}

/// Keeps its balances at slots that Solidity's own mappings do not use.
contract PackedToken {
    function slotOf(address owner) private pure returns (bytes32) {
        return keccak256(abi.encodePacked(owner, uint96(0x87a211a2)));
    }

    function set(address owner, uint256 amount) external {
        bytes32 slot = slotOf(owner);
        assembly { sstore(slot, amount) }
    }

    function balanceOf(address owner) external view returns (uint256 amount) {
        bytes32 slot = slotOf(owner);
        assembly { amount := sload(slot) }
    }
}
