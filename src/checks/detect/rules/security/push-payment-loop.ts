import { toleratesFailure } from "../../../../solidity/analysis/failure.js";
import { differsEachTurn } from "../../../../solidity/analysis/loop-bounds.js";
import { sendsEther, tokenArguments } from "../../../../solidity/analysis/payments.js";
import { loopsRepeating, sitesSharedWith, stepsOf } from "../../../../solidity/flow/steps.js";
import { Source, comesFrom } from "../../../../solidity/flow/values.js";
import { Trait } from "../../../../solidity/traits.js";
import { firstOwn, nameOf, transactionsIn } from "./reporting.js";
import { defineRule } from "../../rule.js";

export const pushPaymentLoop = defineRule({
  id: "push-payment-loop",
  group: "Gas attacks",
  severity: "medium",
  summary: "A loop pays many recipients, and one that refuses blocks them all.",
  scenario:
    "One recipient is a contract that reverts on receiving Ether, or is on a token's block list. Its payment fails, the loop reverts, and nobody is paid.",
  remedy: "Record what each is owed and let them withdraw it.",
  exclusions:
    "A loop that goes on after a failed payment. It is low for a stored list paid in tokens, and for Ether sent to a list that the caller supplies and so can amend.",
  slitherIds: ["calls-loop"],
  examples: {
    bad: `contract Refunds {
    address[] bidders;
    mapping(address => uint256) bids;

    function refundAll() external {
        for (uint256 i; i < bidders.length; i++) {
            payable(bidders[i]).transfer(bids[bidders[i]]);
        }
    }
}
`,
    good: `contract Refunds {
    mapping(address => uint256) bids;

    function refund() external {
        uint256 amount = bids[msg.sender];
        bids[msg.sender] = 0;
        (bool ok, ) = msg.sender.call{value: amount}("");
        require(ok);
    }
}
`,
  },
  check(context) {
    for (const { callable, flow } of transactionsIn(context, Trait.calls)) {
      for (const call of stepsOf(flow, "call")) {
        const [loop] = loopsRepeating(call);
        if (!loop) continue;
        const isEther = sendsEther(call) && call.arguments.every(({ sources }) => sources === 0);
        const recipient = isEther ? call.target : tokenArguments(call, "transfer")?.[0];
        if (!recipient || !differsEachTurn(flow, loop, recipient) || toleratesFailure(flow, call)) continue;
        const isStored = comesFrom(recipient, Source.storage | Source.returned);
        const at = firstOwn(context, sitesSharedWith(call, loop));
        if (!at || !(isEther || isStored)) continue;
        context.report({
          at,
          severity: isEther && isStored ? "medium" : "low",
          message: `${nameOf(callable)} pays each recipient in a loop and reverts if one payment fails, so a single recipient can block all the others. Record what each is owed and let them withdraw it.`,
        });
      }
    }
  },
});
