// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

interface IBoxOffice { function price() external view returns (uint256); function book(uint256 seat) external payable; }

contract GroupBooking {
    IBoxOffice immutable office;
    constructor(IBoxOffice o) { office = o; }

    function bookAll(uint256[] calldata seats) external payable {
        for (uint256 i; i < seats.length; ++i) office.book{value: office.price()}(seats[i]);
        (bool ok, ) = msg.sender.call{value: address(this).balance}("");
        require(ok);
    }
}
