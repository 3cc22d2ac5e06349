// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

interface IWallet { function vouch(bytes32 digest, bytes calldata sig) external returns (bool); }

contract Courier {
    error Starved();
    mapping(address => uint256) public serial;

    function deliver(address wallet, bytes calldata job, uint256 budget, bytes calldata sig) external {
        require(IWallet(wallet).vouch(keccak256(abi.encode(job, budget, serial[wallet]++)), sig));
        (bool ok, bytes memory why) = address(this).call(abi.encodeCall(this.perform, (wallet, job, budget)));
        if (!ok && bytes4(why) == Starved.selector) revert Starved();
    }

    function perform(address wallet, bytes calldata job, uint256 budget) external returns (bool done) {
        require(msg.sender == address(this));
        if (gasleft() * 63 / 64 < budget + 20_000) revert Starved();
        (done, ) = wallet.call{gas: budget}(job);
    }
}
