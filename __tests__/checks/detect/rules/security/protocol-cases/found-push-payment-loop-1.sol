// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Whipround {
    struct Pledge { address from; uint256 sum; }
    Pledge[] pledges;
    address immutable host = msg.sender;
    bool over;
    event Returned(address to, bool ok);

    function pledge() external payable { require(!over && pledges.length < 20); pledges.push(Pledge(msg.sender, msg.value)); }

    function callOff() external {
        require(msg.sender == host && !over);
        over = true;
        for (uint256 i; i < pledges.length; ++i) {
            (bool ok, ) = pledges[i].from.call{value: pledges[i].sum}("");
            emit Returned(pledges[i].from, ok);
        }
    }
}
