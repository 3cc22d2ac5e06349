import { idleLimitOf } from "../../../../solidity/analysis/slippage.js";
import { exploreFreely } from "../../../../solidity/flow/explore.js";
import { sitesOf, stepsOf, type CallStep } from "../../../../solidity/flow/steps.js";
import { whoMayCall } from "../../../../solidity/guards/access.js";
import { deployablesIn } from "../../../../solidity/implementers.js";
import { membersNamed } from "../../../../solidity/names.js";
import { Trait } from "../../../../solidity/traits.js";
import { defineRule, type RuleContext } from "../../rule.js";
import { entryFlowsIn, firstOwn, nameOf, nameOfCall } from "./reporting.js";

function isOwnFunction({ program }: RuleContext, { name = "" }: CallStep): boolean {
  return deployablesIn(program).some((contract) => membersNamed(contract, name).length > 0);
}

export const missingSlippage = defineRule({
  id: "missing-slippage",
  group: "Security",
  severity: "medium",
  summary: "A trade accepts any price, or has `block.timestamp` as its deadline.",
  scenario:
    "A searcher moves the price before the trade and back after it, and keeps the difference. A deadline of `block.timestamp` always holds, however long the transaction was held back.",
  remedy: "Take the minimum and the deadline from the caller, or work the minimum out from an oracle.",
  exclusions:
    "A trade whose result is checked against a bound afterwards, and a function that checks a deadline of its own. It is low for a deadline alone, and between the project's own contracts in a restricted function.",
  examples: {
    bad: `interface IPool {
    function swap(uint256 amountIn, uint256 minAmountOut) external;
}

contract Trader {
    function sell(IPool pool, uint256 amount, uint256 least) external {
        pool.swap(amount, 0);
    }
}
`,
    good: `interface IPool {
    function swap(uint256 amountIn, uint256 minAmountOut) external;
}

contract Trader {
    function sell(IPool pool, uint256 amount, uint256 least) external {
        pool.swap(amount, least);
    }
}
`,
  },
  check(context) {
    for (const flow of entryFlowsIn(context, Trait.callsTyped)) {
      for (const call of stepsOf(flow, "call")) {
        const limit = idleLimitOf(flow, call);
        const at = limit && exploreFreely(flow).completes(call) && firstOwn(context, sitesOf(call));
        if (!at) continue;
        context.report(
          limit.kind === "minimum"
            ? {
                at,
                severity:
                  isOwnFunction(context, call) && whoMayCall(flow.root) === "restricted" ? "low" : "medium",
                message: `${nameOf(flow.root)} calls ${nameOfCall(call)} with no real \`${limit.name}\`, so it accepts any price and can be sandwiched. Take the minimum from the caller or from an oracle.`,
              }
            : {
                at,
                severity: "low",
                message: `${nameOf(flow.root)} gives ${nameOfCall(call)} a \`${limit.name}\` made from \`block.timestamp\`, which always holds. Take the deadline from the caller.`,
              },
        );
      }
    }
  },
});
