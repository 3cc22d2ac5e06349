// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

interface IBuyer { function onParcel() external; }

contract Stock {
    address immutable till = msg.sender;
    mapping(address => uint256) public bought;
    function release(address to) external {
        require(msg.sender == till);
        IBuyer(to).onParcel();
        bought[to] = bought[to] + 1;
    }
}

contract Counter {
    Stock immutable stock = new Stock();
    function buy() external { require(stock.bought(msg.sender) < 1); stock.release(msg.sender); }
}
