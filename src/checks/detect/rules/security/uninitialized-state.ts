import { parentOf } from "../../../../solidity/ast.js";
import { occupiesStorage, type Contract, type Variable } from "../../../../solidity/declarations.js";
import { effectsOf } from "../../../../solidity/effects.js";
import { transactionsOf } from "../../../../solidity/flow/entries.js";
import {
  functionsOf,
  hasAllBases,
  derivedContractsOf,
  isComplete,
} from "../../../../solidity/inheritance.js";
import { isWrittenByOthers } from "../../../../solidity/shared-storage.js";
import { isUpgradeable } from "../../../../solidity/storage/upgradeable.js";
import { Trait, ownTraitsOf } from "../../../../solidity/traits.js";
import { declarationOf, declaredType, isElementary } from "../../../../solidity/types.js";
import { usesOf, type Use } from "../../../../solidity/uses.js";
import { defineRule } from "../../rule.js";
import { nameOf } from "./reporting.js";

function mayBeSetElsewhere(contract: Contract, { visibility }: Variable): boolean {
  const derivedContracts = derivedContractsOf(contract);
  if (visibility !== "private" && !derivedContracts.some(isComplete))
    return !(contract.form === "contract" && !hasAllBases(contract));
  return derivedContracts.some((derived) =>
    functionsOf(derived).some(
      (callable) => ownTraitsOf(callable) & (Trait.delegates | Trait.writesFixedSlot),
    ),
  );
}

/** A flag, a list or a bound that stays zero turns a feature off. An address or a factor loses funds. */
function mayMeanOff(variable: Variable): boolean {
  const isFactor = ({ access }: Use): boolean => {
    const parent = parentOf(access);
    return parent?.type === "BinaryOperation" && /^[*/%]=?$/.test(parent.operator);
  };
  const type = declaredType(variable);
  return (
    !isElementary(type, /^address$/) && !declarationOf(type, "contract") && !usesOf(variable).some(isFactor)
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
    "A variable that a derived contract could still set, and any in a contract that writes slots in assembly or runs other code by `delegatecall`; one whose slot a facet or a proxy sets under its own name. It is medium when no transaction of a deployable contract reads it, when it is neither an address nor a factor, or when an earlier version behind a proxy may have set it, and low when two of these hold.",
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
        if (derivedContractsOf(contract).some((derived) => isWrittenByOthers(derived, variable))) continue;
        const isActedOn = derivedContractsOf(contract).some(
          (derived) =>
            isComplete(derived) &&
            transactionsOf(derived).some((entry) =>
              effectsOf(entry.callable, derived).variablesRead.has(variable),
            ),
        );
        const mayBeInherited = derivedContractsOf(contract).some(isUpgradeable);
        const doubts = [mayMeanOff(variable), !isActedOn, mayBeInherited].filter(Boolean).length;
        report({
          at: variable.node,
          severity: doubts === 0 ? "high" : doubts === 1 ? "medium" : "low",
          message: `\`${variable.name}\` is never set, so ${nameOf(reader)} always reads it as zero or empty. Set it, or make it a constant if that is meant.`,
        });
      }
    }
  },
});
