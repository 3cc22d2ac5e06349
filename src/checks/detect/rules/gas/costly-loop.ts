import { findAll } from "../../../../solidity/ast.js";
import { excerptOf } from "../../../../solidity/source-file.js";
import { defineRule } from "../../rule.js";
import { cachingFix } from "./caching.js";
import { isOnEveryTurn, repeatedWrites } from "./loops.js";

export const costlyLoop = defineRule({
  id: "costly-loop",
  group: "Gas waste",
  severity: "gas",
  summary: "A loop writes to the same storage slot on every turn.",
  scenario:
    "Each turn pays at least 100 gas for the write, and as much again to read the value back, where a local costs 3.",
  remedy: "Work on a local and store it once, after the loop.",
  exclusions:
    "A write to a different slot on each turn, one that ends the loop, and one that a call made in the loop could see.",
  examples: {
    bad: `
      contract Tally {
          uint256 public total;

          function add(uint256[] calldata amounts) external {
              for (uint256 i; i < amounts.length; ++i) total += amounts[i];
          }
      }`,
    good: `
      contract Tally {
          uint256 public total;

          function add(uint256[] calldata amounts) external {
              uint256 cachedTotal = total;
              for (uint256 i; i < amounts.length; ++i) cachedTotal += amounts[i];
              total = cachedTotal;
          }
      }`,
  },
  check({ file, report }) {
    for (const slot of repeatedWrites(file)) {
      const { loop, first, accesses } = slot;
      const leavesEarly = findAll(loop, "ReturnStatement").length > 0;
      report({
        at: first.node,
        message: `\`${excerptOf(first.node)}\` ${isOnEveryTurn(slot) ? "is" : "can be"} written to storage on every turn of this loop. Work on a local and store it once, after the loop.`,
        fix: leavesEarly || !isOnEveryTurn(slot) ? undefined : cachingFix(loop, accesses, true),
      });
    }
  },
});
