import { stepsOf } from "../../../../solidity/flow/steps.js";
import { isFullySeen, isOpenToAll } from "../../../../solidity/guards/access.js";
import { Trait } from "../../../../solidity/traits.js";
import { defineRule } from "../../rule.js";
import { nameOf, outermostNodeOf, transactionsIn } from "./reporting.js";

export const suicidal = defineRule({
  id: "suicidal",
  group: "Security",
  severity: "high",
  summary: "Anyone can make the contract `selfdestruct`.",
  scenario:
    "An attacker calls the function. All the Ether leaves, and on a chain without EIP-6780 the code and storage are erased too.",
  remedy: "Remove `selfdestruct`, or restrict who may reach it.",
  examples: {
    bad: `contract Wallet {
    address immutable owner = msg.sender;

    function close() external {
        selfdestruct(payable(owner));
    }
}
`,
    good: `contract Wallet {
    address immutable owner = msg.sender;

    function close() external {
        require(msg.sender == owner);
        selfdestruct(payable(owner));
    }
}
`,
  },
  check(context) {
    for (const entry of transactionsIn(context, Trait.destructs)) {
      for (const step of stepsOf(entry.flow, "selfdestruct")) {
        const at = outermostNodeOf(context, step);
        if (!at || !isOpenToAll(entry, step)) continue;
        context.report({
          at,
          severity: isFullySeen(entry, step) ? "high" : "medium",
          message: `Anyone can call ${nameOf(entry.callable)} and make \`${entry.contract.name}\` self-destruct, sending away all its Ether. Remove \`selfdestruct\`, or restrict who may call.`,
        });
      }
    }
  },
});
