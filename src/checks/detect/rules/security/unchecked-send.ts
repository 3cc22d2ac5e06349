import type { CallStep } from "../../../../solidity/flow/steps.js";
import { droppedResults } from "../../../../solidity/analysis/failure.js";
import { Trait } from "../../../../solidity/traits.js";
import { flowsNear, nameOf, nameOfCall } from "./reporting.js";
import { defineRule } from "../../rule.js";

const isSend = ({ method }: CallStep): boolean => method === "send";

export const uncheckedSend = defineRule({
  id: "unchecked-send",
  group: "Security",
  severity: "medium",
  summary: "The result of `send` is ignored.",
  scenario:
    "`send` returns `false` instead of reverting. The books say that the recipient was paid, and the Ether stays in the contract.",
  remedy: "Require the result, or record the amount as still owed.",
  examples: {
    bad: `contract Payer {
    function pay(address payable to) external payable {
        to.send(msg.value);
    }
}
`,
    good: `contract Payer {
    function pay(address payable to) external payable {
        (bool ok, ) = to.call{value: msg.value}("");
        require(ok);
    }
}
`,
  },
  check(context) {
    for (const flow of flowsNear(context, Trait.pays)) {
      for (const { call, at } of droppedResults(flow, "outcome", isSend)) {
        context.report({
          at,
          message: `${nameOfCall(call)} returns \`false\` when the payment fails, and ${nameOf(flow.root)} carries on as if it had been made. Require the result, or record the amount as still owed.`,
        });
      }
    }
  },
});
