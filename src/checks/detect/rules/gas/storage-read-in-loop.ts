import { excerptOf } from "../../../../solidity/source-file.js";
import { defineRule } from "../../rule.js";
import { cachingFix } from "./caching.js";
import { invariantReads, lengthInCondition } from "./loops.js";

export const storageReadInLoop = defineRule({
  id: "storage-read-in-loop",
  group: "Gas waste",
  severity: "gas",
  summary: "A loop reads a storage slot on every turn although nothing in it can change the value.",
  scenario: "Each turn pays 100 gas to load a value that it already had.",
  remedy: "Read it into a local before the loop.",
  exclusions:
    "A read in a branch that may never be taken, and a loop that writes the slot, changes its key, or makes a call that could do either.",
  examples: {
    bad: `
      contract Shop {
          uint256 public price;

          function quote(uint256[] calldata counts) external view returns (uint256 sum) {
              for (uint256 i; i < counts.length; ++i) sum += counts[i] * price;
          }
      }`,
    good: `
      contract Shop {
          uint256 public price;

          function quote(uint256[] calldata counts) external view returns (uint256 sum) {
              uint256 cachedPrice = price;
              for (uint256 i; i < counts.length; ++i) sum += counts[i] * cachedPrice;
          }
      }`,
  },
  check({ file, report }) {
    for (const slot of invariantReads(file)) {
      if (lengthInCondition(slot)) continue;
      report({
        at: slot.first.node,
        message: `\`${excerptOf(slot.first.node)}\` is loaded from storage on every turn of this loop, and nothing in the loop changes it. Read it into a local first.`,
        fix: cachingFix(slot.loop, slot.accesses),
      });
    }
  },
});
