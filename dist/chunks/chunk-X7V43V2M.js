import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/checks/proofs/descriptions.ts
var GROUP = "Sanity proofs";
var vault = (body) => `pragma solidity ^0.8.0;

contract Vault {
    struct Position {
        uint256 shares;
    }

    mapping(address => Position) public positions;

${body}
}
`;
var setShares = (condition, location) => vault(`    function setShares(uint256 shares) external {
        require(${condition}, "out of range");
        Position ${location} position = positions[msg.sender];
        position.shares = shares;
    }`);
var WORKING = setShares("shares >= 10 && shares <= 100", "storage");
var ALWAYS_REVERTS = {
  id: "always-reverts",
  group: GROUP,
  severity: "medium",
  summary: "A changed external function is proved to revert for every input, caller and state.",
  scenario: "A condition that can never hold makes the function unusable, and with it whatever depends on it.",
  remedy: "Correct the condition that fails. If the function is disabled on purpose, make its body a `revert`.",
  exclusions: "Functions whose body is only a `revert`, and those that always call one.",
  examples: { bad: setShares("shares >= 100 && shares <= 10", "storage"), good: WORKING }
};
var NO_EFFECT = {
  id: "no-effect",
  group: GROUP,
  severity: "medium",
  summary: "A changed state-changing function is proved never to change storage, call out or log.",
  scenario: "It writes to a copy in memory, or in a branch that cannot be taken, so callers see a success and nothing happens.",
  remedy: "Make the write reach storage. If the function only reads, declare it `view`.",
  exclusions: "Empty hooks, payable functions, and functions that only answer a question or check a condition for a derived contract.",
  examples: { bad: setShares("shares >= 10 && shares <= 100", "memory"), good: WORKING }
};
var proofRules = [ALWAYS_REVERTS, NO_EFFECT];

export {
  ALWAYS_REVERTS,
  NO_EFFECT,
  proofRules
};
