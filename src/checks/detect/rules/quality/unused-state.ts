import { derivedContractsOf } from "../../../../solidity/inheritance.js";
import { declaredType } from "../../../../solidity/types.js";
import { usesOf } from "../../../../solidity/uses.js";
import { defineRule } from "../../rule.js";
import { hasAllUsesInSight, holdsSlotsInPlace } from "../state-variables.js";

export const unusedState = defineRule({
  id: "unused-state",
  group: "Quality",
  severity: "info",
  summary: "A state variable is never read or written.",
  scenario: "It misleads readers, and it may stand for a feature or a check that was never wired in.",
  remedy: "Use it or delete it.",
  exclusions:
    "Public variables, constants, storage gaps, slots that an upgradeable contract or inline assembly keeps in place, and what an abstract contract offers to its derived contracts.",
  examples: {
    bad: `
      contract Counter {
          uint256 public count;
          uint256 private lastCount;

          function increment() external {
              count += 1;
          }
      }`,
    good: `
      contract Counter {
          uint256 public count;

          function increment() external {
              count += 1;
          }
      }`,
  },
  check({ contracts, report }) {
    for (const contract of contracts) {
      // A base with no code of its own mirrors a layout that is kept elsewhere.
      if (contract.callables.length === 0 && derivedContractsOf(contract).length > 1) continue;
      for (const variable of contract.variables) {
        const { name, node, visibility, mutability } = variable;
        if (visibility === "public" || mutability === "constant" || usesOf(variable).length > 0) continue;
        const type = declaredType(variable);
        const isGap = type.kind === "array" && type.length !== undefined && /gap/i.test(name);
        if (isGap || !hasAllUsesInSight(variable) || holdsSlotsInPlace(contract)) continue;
        report({ at: node, message: `\`${name}\` is never read or written. Use it or delete it.` });
      }
    }
  },
});
