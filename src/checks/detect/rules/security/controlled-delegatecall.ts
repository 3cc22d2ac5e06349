import { upgradesIn } from "../../../../solidity/analysis/upgrades.js";
import { stepsOf } from "../../../../solidity/flow/steps.js";
import { isFullySeen, isOpenToAll } from "../../../../solidity/guards/access.js";
import { isChosenByAnyone } from "../../../../solidity/guards/choosers.js";
import { mayBeGuardedByProxy } from "../../../../solidity/guards/proxies.js";
import { runsOnlyOnce } from "../../../../solidity/guards/state.js";
import { runsInAnother } from "../../../../solidity/shared-storage.js";
import { Trait } from "../../../../solidity/traits.js";
import { defineRule } from "../../rule.js";
import { nameOf, ownNodeOf, transactionsIn } from "./reporting.js";

export const controlledDelegatecall = defineRule({
  id: "controlled-delegatecall",
  group: "Security",
  severity: "high",
  summary: "Anyone can choose the target of a `delegatecall`.",
  scenario:
    "The target's code runs with this contract's storage and balance. An attacker names their own contract and takes both.",
  remedy: "Delegate only to fixed or listed addresses, or restrict who may call.",
  exclusions:
    "A target that only privileged accounts can set or list, a signed request, an initializer that runs only once, an upgrade, which is left to `unprotected-upgrade`, and a simulation that always reverts. It is medium in a facet or an upgrade script, which another contract may never expose, and low behind a proxy of the project that sorts its callers.",
  examples: {
    bad: `contract Wallet {
    address immutable owner = msg.sender;

    function run(address target, bytes calldata data) external {
        (bool ok, ) = target.delegatecall(data);
        require(ok);
    }
}
`,
    good: `contract Wallet {
    address immutable owner = msg.sender;

    function run(address target, bytes calldata data) external {
        require(msg.sender == owner);
        (bool ok, ) = target.delegatecall(data);
        require(ok);
    }
}
`,
  },
  check(context) {
    for (const entry of transactionsIn(context, Trait.delegates)) {
      for (const call of stepsOf(entry.flow, "call")) {
        if (call.method !== "delegatecall" || !isChosenByAnyone(entry.contract, call.target)) continue;
        const at = ownNodeOf(context, call);
        if (
          !at ||
          upgradesIn(entry.flow).length > 0 ||
          runsOnlyOnce(entry.flow) ||
          !isOpenToAll(entry, call, call.target)
        )
          continue;
        context.report({
          at,
          severity: mayBeGuardedByProxy(entry.contract)
            ? "low"
            : isFullySeen(entry, call) && !runsInAnother(entry.contract)
              ? "high"
              : "medium",
          message: `Anyone can make ${nameOf(entry.callable)} \`delegatecall\` code of their choice, which then controls the storage and Ether of \`${entry.contract.name}\`. Allow only trusted targets, or restrict who may call.`,
        });
      }
    }
  },
});
