// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

interface IBook {
    function transfer(address payer, address payee, uint256 n) external returns (bool);
    function transferFrom(address agent, address payer, address payee, uint256 n) external returns (bool);
}

contract Counterfoil {
    IBook immutable book;
    constructor(IBook b) { book = b; }
    function pass(address payee, uint256 n) external { book.transfer(msg.sender, payee, n); }
    function passFor(address payer, address payee, uint256 n) external { book.transferFrom(msg.sender, payer, payee, n); }
}
