import { excerptOf } from "../../../../solidity/source-file.js";
import { defineRule } from "../../rule.js";
import { cachingFix } from "./caching.js";
import { invariantReads, lengthInCondition } from "./loops.js";

export const cacheArrayLength = defineRule({
  id: "cache-array-length",
  group: "Gas waste",
  severity: "gas",
  summary: "A loop's condition reads the length of a storage array on every turn.",
  scenario: "Each turn pays 100 gas to load a length that has not changed.",
  remedy: "Read the length into a local before the loop.",
  exclusions:
    "Arrays in memory or calldata, whose length is cheap, and a loop that may resize the array, itself or through a call.",
  examples: {
    bad: `
      contract Scores {
          uint256[] public scores;

          function sum() external view returns (uint256 total) {
              for (uint256 i; i < scores.length; ++i) total += scores[i];
          }
      }`,
    good: `
      contract Scores {
          uint256[] public scores;

          function sum() external view returns (uint256 total) {
              uint256 cachedScoresLength = scores.length;
              for (uint256 i; i < cachedScoresLength; ++i) total += scores[i];
          }
      }`,
  },
  check({ file, report }) {
    for (const slot of invariantReads(file)) {
      const length = lengthInCondition(slot);
      if (!length) continue;
      report({
        at: length.node,
        message: `\`${excerptOf(length.node)}\` is loaded from storage on every turn of this loop, which never resizes the array. Read it into a local first.`,
        fix: cachingFix(slot.loop, slot.accesses),
      });
    }
  },
});
