// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Tollbooth {
    address immutable coin;
    address immutable road;
    uint256 public trips;
    constructor(address c, address r) { coin = c; road = r; }

    function travel(uint256 fare) external {
        trips += 1;
        if (!attempt(fare)) {
            require(attempt(0));
            require(attempt(fare));
        }
    }

    function attempt(uint256 n) private returns (bool ok) {
        (ok, ) = coin.call(abi.encodeWithSignature("approve(address,uint256)", road, n));
    }
}
