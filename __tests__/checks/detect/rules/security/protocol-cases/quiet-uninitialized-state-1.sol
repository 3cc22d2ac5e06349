// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

struct Shared { mapping(address => bool) approved; address admin; }

contract AdminFacet {
    Shared internal app;
    function approve(address venue) external { require(msg.sender == app.admin); app.approved[venue] = true; }
}

contract TradeFacet {
    Shared internal state;
    event Traded(address venue);
    function trade(address venue) external { require(state.approved[venue]); emit Traded(venue); }
}
