import { parentOf } from "../../../../solidity/ast.js";
import { excerptOf } from "../../../../solidity/source-file.js";
import { isOnRevertPath } from "../../../../solidity/storage/accesses.js";
import { defineRule } from "../../rule.js";
import { cachingFix } from "./caching.js";
import { readRunsIn } from "./read-runs.js";

export const repeatedStorageRead = defineRule({
  id: "repeated-storage-read",
  group: "Gas waste",
  severity: "gas",
  summary: "A function reads one storage slot several times although its value cannot have changed.",
  scenario:
    "The optimizer seldom keeps a loaded value past a branch or a checked operation, so each further read costs 100 gas.",
  remedy: "Read it into a local once.",
  exclusions:
    "Reads with a write or a call between them, reads that only describe a revert, and two operands of one operator, which the optimizer merges.",
  examples: {
    bad: `
      contract Sale {
          uint256 public price;

          function cost(uint256 count) external view returns (uint256) {
              require(price > 0);
              return count * price + price / 100;
          }
      }`,
    good: `
      contract Sale {
          uint256 public price;

          function cost(uint256 count) external view returns (uint256) {
              uint256 cachedPrice = price;
              require(cachedPrice > 0);
              return count * cachedPrice + cachedPrice / 100;
          }
      }`,
  },
  check({ callables, report }) {
    for (const callable of callables.filter(({ mutability }) => mutability !== "pure")) {
      for (const { statement, reads } of readRunsIn(callable)) {
        const paid = reads.filter((each) => !isOnRevertPath(each));
        const [first] = paid;
        if (!first || new Set(paid.map(({ node }) => parentOf(node))).size < 2) continue;
        report({
          at: first.node,
          message: `\`${callable.name}\` loads \`${excerptOf(first.node)}\` from storage up to ${paid.length} times, and it cannot change in between. Read it into a local once.`,
          fix: cachingFix(statement, reads),
        });
      }
    }
  },
});
