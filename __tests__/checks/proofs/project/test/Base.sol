// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

interface Vm {
    function assume(bool) external pure;
    function assumeNoRevert() external pure;
    function assertEq(uint256, uint256) external pure;
    function assertEq(string calldata, string calldata) external pure;
    function assertEq(uint256[] calldata, uint256[] calldata) external pure;
    function assertLt(int256, int256, string calldata) external pure;
    function assertApproxEqAbs(int256, int256, uint256) external pure;
    function assertApproxEqRel(uint256, uint256, uint256) external pure;
    function prank(address) external;
    function prank(address, address) external;
    function startPrank(address) external;
    function stopPrank() external;
    function deal(address, uint256) external;
    function warp(uint256) external;
    function roll(uint256) external;
    function store(address, bytes32, bytes32) external;
    function load(address, bytes32) external view returns (bytes32);
    function etch(address, bytes calldata) external;
    function label(address, string calldata) external;
    function addr(uint256) external pure returns (address);
    function sign(uint256, bytes32) external pure returns (uint8, bytes32, bytes32);
    function expectRevert() external;
    function expectRevert(bytes calldata) external;
    function expectRevert(bytes4) external;
    function expectPartialRevert(bytes4) external;
    function expectEmit() external;
    function expectEmit(bool, bool, bool, bool, address) external;
    function mockCall(address, bytes calldata, bytes calldata) external;
    function mockFunction(address, address, bytes calldata) external;
    function ffi(string[] calldata) external returns (bytes memory);
    function envOr(string calldata, uint256) external view returns (uint256);
    function envUint(string calldata) external view returns (uint256);
    function skip(bool) external;
    function assertNotEq(string calldata, string calldata) external pure;
    function randomUint(uint256, uint256) external view returns (uint256);
    function setArbitraryStorage(address) external;
}

Vm constant vm = Vm(0x7109709ECfa91a80626fF3989D68f67F5b1DD12D);

abstract contract Base {
    /// Fails without reverting, as ds-test does.
    function assertQuietly(bool condition) internal {
        if (!condition) vm.store(address(vm), "failed", bytes32(uint256(1)));
    }

    function log(uint256 value) internal view {
        (bool done,) = address(0x000000000000000000636F6e736F6c652e6c6f67).staticcall(
            abi.encodeWithSignature("log(uint256)", value)
        );
        done;
    }
}
