import { isResultOf } from "../../../../solidity/analysis/failure.js";
import { changesState } from "../../../../solidity/declarations.js";
import { partsOf } from "../../../../solidity/flow/inspect.js";
import { isComparison } from "../../../../solidity/flow/judge.js";
import { stepsOf, valuesIn, type CallStep, type Flow } from "../../../../solidity/flow/steps.js";
import { Source, comesFrom, isOperation, type Value } from "../../../../solidity/flow/values.js";
import { PRICE_QUERIES, Trait } from "../../../../solidity/traits.js";
import { defineRule } from "../../rule.js";
import { nameOf, nameOfCall, outermostFlowsIn, ownNodeOf } from "./reporting.js";

function ignoresAge(flow: Flow, call: CallStep): boolean {
  const times = PRICE_QUERIES.get(call.name ?? "") ?? [];
  const isTime = (value: Value): boolean =>
    (isOperation(value, ...times) && isResultOf(call, "returned", value.operands[0])) ||
    (value.kind === "returned" && value.call.name === "latestTimestamp");
  const holdsTime = (value: Value): boolean => partsOf(value).some(isTime);
  const used = flow.steps.flatMap(valuesIn);
  if (!partsOf(...used).some((part) => isResultOf(call, "returned", part))) return false;
  const isCompared = partsOf(...used).some(
    (part) =>
      isComparison(part) && holdsTime(part) && comesFrom(part, Source.block | Source.input | Source.storage),
  );
  const handedOn = flow.steps.flatMap((step) =>
    step.kind === "assume" || step.kind === "emit" ? [] : valuesIn(step),
  );
  const isHandedOn = handedOn.some(
    (value) => holdsTime(value) || (times.length > 0 && isResultOf(call, "returned", value)),
  );
  return !isCompared && !isHandedOn;
}

export const staleOraclePrice = defineRule({
  id: "stale-oracle-price",
  group: "Security",
  severity: "medium",
  summary: "An oracle's price is used without checking its age.",
  scenario:
    "A feed that has stopped updating keeps returning its last price. Loans and trades go on at a price that the market has left.",
  remedy:
    "Compare the time of the update with `block.timestamp`, and revert when it is older than the feed's heartbeat.",
  exclusions:
    "A function that hands the time of the update on with the price. Testing only that the time is not zero, or only the round, does not count. It is low in a view, where nothing shows that funds rest on the price.",
  examples: {
    bad: `interface IFeed {
    function latestRoundData() external view returns (uint80, int256, uint256, uint256, uint80);
}

contract Pricer {
    function price(IFeed feed) external view returns (int256) {
        (, int256 answer, , , ) = feed.latestRoundData();
        return answer;
    }
}
`,
    good: `interface IFeed {
    function latestRoundData() external view returns (uint80, int256, uint256, uint256, uint80);
}

contract Pricer {
    function price(IFeed feed) external view returns (int256) {
        (, int256 answer, , uint256 updatedAt, ) = feed.latestRoundData();
        require(block.timestamp - updatedAt <= 1 hours);
        return answer;
    }
}
`,
  },
  check(context) {
    for (const flow of outermostFlowsIn(context, Trait.readsPrice)) {
      for (const call of stepsOf(flow, "call")) {
        const at = PRICE_QUERIES.has(call.name ?? "") && ignoresAge(flow, call) && ownNodeOf(context, call);
        if (!at) continue;
        const source = call.name === "latestAnswer" ? "Use `latestRoundData`, and compare" : "Compare";
        context.report({
          at,
          severity: changesState(flow.root) ? "medium" : "low",
          message: `${nameOf(flow.root)} uses the price from ${nameOfCall(call)} however old it is. ${source} the time of the update with \`block.timestamp\`.`,
        });
      }
    }
  },
});
