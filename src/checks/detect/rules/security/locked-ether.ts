import { exploreWithEther, sendsEther } from "../../../../solidity/analysis/payments.js";
import { contractAround, type Callable, type Contract } from "../../../../solidity/declarations.js";
import { entryOf, transactionsOf } from "../../../../solidity/flow/entries.js";
import { exploreAsRelayer } from "../../../../solidity/guards/access.js";
import { entryPointsOf, derivedContractsOf, isComplete } from "../../../../solidity/inheritance.js";
import { runsInAnother } from "../../../../solidity/shared-storage.js";
import { Trait, traitsOf } from "../../../../solidity/traits.js";
import { defineRule } from "../../rule.js";
import { nameOf } from "./reporting.js";

function takesEther(callable: Callable, contract: Contract): boolean {
  const entry = entryOf(callable, contract);
  if (!exploreWithEther(entry.flow).canSucceed) return false;
  if (callable.form !== "function" || traitsOf(callable, contract) & Trait.usesMsgValue) return true;
  return (
    contractAround(callable.node)?.form === "contract" &&
    !callable.node.override &&
    exploreAsRelayer(entry).canSucceed
  );
}

function canSendEther(contract: Contract): boolean {
  return transactionsOf(contract).some(({ flow }) =>
    flow.steps.some((step) =>
      step.kind === "call"
        ? sendsEther(step) || step.method === "delegatecall"
        : step.kind === "selfdestruct" || step.kind === "opaque",
    ),
  );
}

export const lockedEther = defineRule({
  id: "locked-ether",
  group: "Security",
  severity: "medium",
  summary: "A contract accepts Ether and has no way to send it out.",
  scenario: "Whatever is sent stays there for ever.",
  remedy: "Add a way to withdraw, or remove `payable`.",
  exclusions:
    "Abstract contracts and those that others inherit; a facet of a diamond; functions that revert on Ether; functions that are `payable` only to save gas, being restricted or inherited and never reading `msg.value`.",
  examples: {
    bad: `contract Jar {
    address immutable owner = msg.sender;

    receive() external payable {}
}
`,
    good: `contract Jar {
    address immutable owner = msg.sender;

    receive() external payable {}

    function withdraw() external {
        (bool ok, ) = owner.call{value: address(this).balance}("");
        require(ok);
    }
}
`,
  },
  check({ contracts, report }) {
    for (const contract of contracts) {
      const payable =
        contract.form === "contract"
          ? entryPointsOf(contract).filter(({ mutability }) => mutability === "payable")
          : [];
      if (
        payable.length === 0 ||
        derivedContractsOf(contract).length > 1 ||
        !isComplete(contract) ||
        canSendEther(contract) ||
        runsInAnother(contract)
      )
        continue;
      const inlet = payable.find((callable) => takesEther(callable, contract));
      if (!inlet) continue;
      report({
        at: contract.node,
        message: `\`${contract.name}\` accepts Ether through ${nameOf(inlet)} and has no way to send it out, so it is locked for ever. Add a way to withdraw, or remove \`payable\`.`,
      });
    }
  },
});
