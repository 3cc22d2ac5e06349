// SPDX-License-Identifier: MIT
pragma solidity ^0.8.26;

import {Points} from "../src/Points.sol";

contract PointsTest {
    address constant FRIEND = address(0xF00);
    Points points;

    function setUp() public {
        points = new Points(10_000);
    }

    function test_transfer() public {
        points.transfer(FRIEND, 100);
        assert(points.balanceOf(FRIEND) == 100);
        assert(points.balanceOf(address(this)) == 9_900);
    }

    function test_transferToSelf() public {
        points.transfer(address(this), 100);
        assert(points.balanceOf(address(this)) == 10_000);
    }

    function testFuzz_transfer(uint8 amount) public {
        points.transfer(FRIEND, amount);
        assert(points.balanceOf(FRIEND) == amount);
    }
}
