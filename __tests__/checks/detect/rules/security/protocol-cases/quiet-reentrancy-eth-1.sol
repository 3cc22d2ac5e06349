// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

interface IHub { function open(bytes calldata job) external; }

contract Ferry {
    IHub immutable hub;
    bytes32 immutable riderSlot = slotFor("rider");
    bytes32 immutable owedSlot = slotFor("owed");
    bool busy;
    constructor(IHub h) { hub = h; }

    function begin(uint256 n) external payable {
        bool outermost = peek(riderSlot) == 0;
        if (outermost) poke(riderSlot, uint160(msg.sender));
        hub.open(abi.encodeCall(this.settle, (msg.sender, n)));
        if (outermost) poke(riderSlot, 0);
    }

    function settle(address rider, uint256 n) external {
        require(msg.sender == address(hub) && !busy);
        busy = true;
        require(peek(owedSlot) == 0);
        (bool ok, ) = rider.call{value: n}("");
        require(ok);
        poke(owedSlot, n);
        busy = false;
    }

    function slotFor(string memory label) private pure returns (bytes32) { return keccak256(abi.encode("ferry", label)); }
    function peek(bytes32 slot) private view returns (uint256 v) { assembly { v := tload(slot) } }
    function poke(bytes32 slot, uint256 v) private { assembly { tstore(slot, v) } }
}
