import { authorisesAnyone, openImplementation, upgradesIn } from "../../../../solidity/analysis/upgrades.js";
import { isFullySeen, isOpenToAll } from "../../../../solidity/guards/access.js";
import { mayBeGuardedByProxy } from "../../../../solidity/guards/proxies.js";
import { runsOnlyOnce } from "../../../../solidity/guards/state.js";
import { functionsOf, hasAllBases, isComplete } from "../../../../solidity/inheritance.js";
import { Trait } from "../../../../solidity/traits.js";
import { defineRule } from "../../rule.js";
import { nameOf, outermostNodeOf, transactionsIn } from "./reporting.js";

export const unprotectedUpgrade = defineRule({
  id: "unprotected-upgrade",
  group: "Security",
  severity: "high",
  summary: "Anyone can upgrade the contract, or take over and destroy its implementation.",
  scenario:
    "An open `_authorizeUpgrade` lets an attacker install their own code behind the proxy. An implementation that nobody has initialised can be claimed, and made to self-destruct.",
  remedy: "Check the caller in `_authorizeUpgrade`, and call `_disableInitializers()` in the constructor.",
  exclusions:
    "A function that insists on being reached through a proxy cannot destroy the implementation. That case is medium, since EIP-6780 keeps the code on most chains, and so is an open `_authorizeUpgrade` whose base is missing.",
  examples: {
    bad: `contract Upgradeable {
    address immutable owner = msg.sender;

    function upgradeTo(address next) external {
        assembly {
            sstore(0x360894a13ba1a3210667c828492db98dca3e2076cc3735a920a3ca505d382bbc, next)
        }
    }
}
`,
    good: `contract Upgradeable {
    address immutable owner = msg.sender;

    function upgradeTo(address next) external {
        require(msg.sender == owner);
        assembly {
            sstore(0x360894a13ba1a3210667c828492db98dca3e2076cc3735a920a3ca505d382bbc, next)
        }
    }
}
`,
  },
  check(context) {
    const { contracts, isReported, report } = context;
    for (const entry of transactionsIn(context, Trait.storesAccount)) {
      const write = upgradesIn(entry.flow).find(
        (each) => !runsOnlyOnce(entry.flow) && isOpenToAll(entry, each),
      );
      if (!write) continue;
      const hook = functionsOf(entry.contract).find(
        ({ name, node }) => name === "_authorizeUpgrade" && isReported(node),
      );
      report({
        at: hook?.node ?? outermostNodeOf(context, write) ?? entry.contract.node,
        severity: mayBeGuardedByProxy(entry.contract) ? "low" : isFullySeen(entry, write) ? "high" : "medium",
        message: `Anyone can call ${nameOf(entry.callable)} and replace the code of \`${entry.contract.name}\`. Check who is calling${hook ? ` in ${nameOf(hook)}` : ""}.`,
      });
    }
    for (const contract of contracts) {
      const hook = hasAllBases(contract) ? undefined : contract.callables.find(authorisesAnyone);
      if (hook)
        report({
          at: hook.node,
          severity: "medium",
          message: `${nameOf(hook)} does not check who is calling, so anyone can replace the code of \`${contract.name}\`. Restrict it.`,
        });
      const open = isComplete(contract) ? openImplementation(contract) : undefined;
      if (open)
        report({
          at: isReported(open.initializer.callable.node) ? open.initializer.callable.node : contract.node,
          severity: "medium",
          message: `Anyone can call ${nameOf(open.initializer.callable)} on the implementation \`${contract.name}\` itself, and then destroy it through ${nameOf(open.destroyer.callable)}. Disable the initializer in the constructor.`,
        });
    }
  },
});
