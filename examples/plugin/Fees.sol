// SPDX-License-Identifier: MIT
pragma solidity ^0.8.22;

contract Fees {
    error NotOwner();

    event RecipientSet(address recipient);

    address public immutable owner = msg.sender;
    address public recipient;
    uint256 public rate;

    modifier onlyOwner() {
        if (msg.sender != owner) revert NotOwner();
        _;
    }

    function setRecipient(address newRecipient) external onlyOwner {
        recipient = newRecipient;
        emit RecipientSet(newRecipient);
    }

    function setRate(uint256 newRate) external onlyOwner {
        rate = newRate;
    }
}
