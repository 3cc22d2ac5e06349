// SPDX-License-Identifier: MIT
pragma solidity ^0.8.26;

/// Users queue calls, and anyone may carry them out.
contract Relayer {
    struct Job {
        address target;
        bool done;
        bytes data;
    }

    error AlreadyDone();

    event Executed(uint256 indexed id, bool success);

    mapping(uint256 => Job) public jobs;
    uint256 public queued;

    function queue(address target, bytes calldata data) external returns (uint256 id) {
        id = queued++;
        jobs[id] = Job(target, false, data);
    }

    function execute(uint256 id) external {
        Job storage job = jobs[id];
        if (job.done) revert AlreadyDone();
        job.done = true;
        (bool success,) = job.target.call(job.data);
        require(success);
        emit Executed(id, success);
    }
}
