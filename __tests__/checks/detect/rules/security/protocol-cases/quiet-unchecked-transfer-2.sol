// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

interface IWrappedEther {
    function deposit() external payable;
    function withdraw(uint256 n) external;
    function transfer(address to, uint256 n) external returns (bool);
}

contract GiftWrap {
    IWrappedEther immutable wrapped;
    constructor(IWrappedEther w) { wrapped = w; }
    function give(address friend) external payable {
        wrapped.deposit{value: msg.value}();
        wrapped.transfer(friend, msg.value);
    }
}
