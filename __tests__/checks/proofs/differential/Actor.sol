// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Child {
    address public immutable maker = msg.sender;
    constructor(bool refuses) { require(!refuses, "no"); }
}

/// Plays a script. Each step ignores its own failure, and what it sees goes into a digest.
contract Actor {
    enum Kind { Call, StaticCall, Blind, Nest, Log, Create, Observe }
    enum End { Return, Revert, Halt }
    struct Step { Kind kind; address to; uint256 value; bytes data; }

    event Noted(uint256 indexed topic, uint256 value);

    uint256 public stored;

    function touch() external payable returns (bytes32) {
        uint256 count;
        assembly {
            count := add(tload(0), 1)
            tstore(0, count)
        }
        stored += count;
        return keccak256(abi.encode(msg.sender, tx.origin, count, block.basefee, tx.gasprice));
    }

    function peek() external view returns (bytes32) {
        uint256 count;
        assembly { count := tload(0) }
        return keccak256(abi.encode(msg.sender, tx.origin, count, stored));
    }

    function play(Step[] memory steps, End end) public payable returns (bytes32 digest) {
        for (uint256 i; i < steps.length; i++) digest = keccak256(abi.encode(digest, take(steps[i])));
        if (end == End.Revert) revert("no");
        if (end == End.Halt) assembly { invalid() }
    }

    function take(Step memory step) private returns (bytes memory) {
        (bool success, bytes memory answer) = (true, "");
        if (step.kind == Kind.Call) (success, answer) = step.to.call{value: step.value}(step.data);
        else if (step.kind == Kind.StaticCall) (success, answer) = step.to.staticcall(step.data);
        else if (step.kind == Kind.Blind) (success,) = step.to.call(step.data);
        else if (step.kind == Kind.Nest) (success, answer) = step.to.call{gas: step.value}(step.data);
        else if (step.kind == Kind.Log) emit Noted(step.value / 2, step.value % 2);
        else if (step.kind == Kind.Create) {
            try new Child(step.value == 1) returns (Child child) { answer = abi.encode(child); } catch { success = false; }
        } else {
            answer = abi.encode(block.timestamp, block.number, block.chainid, block.basefee, block.coinbase, block.prevrandao);
            answer = abi.encode(answer, tx.gasprice, tx.origin, step.to.balance, step.to.code.length, address(this).balance);
        }
        // The words of a cheatcode's refusal are not modelled.
        return success ? abi.encode(answer) : abi.encode(success);
    }
}
