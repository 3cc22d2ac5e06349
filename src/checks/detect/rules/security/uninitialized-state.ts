import { occupiesStorage, type Contract, type Variable } from "../../../../solidity/declarations.js";
import { functionsOf, hasAllBases, heirsOf, isComplete } from "../../../../solidity/inheritance.js";
import { Trait, ownTraitsOf } from "../../../../solidity/traits.js";
import { usesOf } from "../../../../solidity/uses.js";
import { nameOf } from "./reporting.js";
import { defineRule } from "../../rule.js";

function mayBeSetElsewhere(contract: Contract, { visibility }: Variable): boolean {
  const heirs = heirsOf(contract);
  if (visibility !== "private" && !heirs.some(isComplete))
    return !(contract.form === "contract" && !hasAllBases(contract));
  return heirs.some((heir) =>
    functionsOf(heir).some((callable) => ownTraitsOf(callable) & (Trait.delegates | Trait.writesFixedSlot)),
  );
}

export const uninitializedState = defineRule({
  id: "uninitialized-state",
  group: "Security",
  severity: "high",
  summary: "A state variable is read but never set.",
  scenario:
    "It is always zero or empty: Ether goes to the zero address, a check never passes, or a rate wipes out every amount.",
  remedy: "Set it in the constructor or an initializer. If zero is meant, make it a constant.",
  exclusions:
    "A variable that an heir could still set, and any in a contract that writes slots in assembly or runs other code by `delegatecall`. It is medium in an abstract contract that nothing inherits.",
  examples: {
    bad: `contract Tips {
    address payable treasury;

    function tip() external payable {
        treasury.transfer(msg.value);
    }
}
`,
    good: `contract Tips {
    address payable treasury = payable(msg.sender);

    function tip() external payable {
        treasury.transfer(msg.value);
    }
}
`,
  },
  check({ contracts, report }) {
    for (const contract of contracts) {
      for (const variable of contract.variables) {
        if (!occupiesStorage(variable) || variable.initialValue) continue;
        const uses = usesOf(variable);
        const reader = uses.find(({ callable }) => callable)?.callable;
        if (!reader || uses.some(({ kind }) => kind !== "read") || mayBeSetElsewhere(contract, variable))
          continue;
        report({
          at: variable.node,
          severity: heirsOf(contract).some(({ form }) => form === "contract") ? "high" : "medium",
          message: `\`${variable.name}\` is never set, so ${nameOf(reader)} always reads it as zero or empty. Set it, or make it a constant if that is meant.`,
        });
      }
    }
  },
});
