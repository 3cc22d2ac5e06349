import { explore } from "../../../../solidity/flow/explore.js";
import { partsOf, withoutMasks } from "../../../../solidity/flow/inspect.js";
import { isComparison } from "../../../../solidity/flow/judge.js";
import { stepsOf, valuesIn, type Flow } from "../../../../solidity/flow/steps.js";
import {
  FALSE,
  Source,
  comesFrom,
  isEnvironment,
  isOperation,
  numberIn,
  type Value,
} from "../../../../solidity/flow/values.js";
import { isShutOut } from "../../../../solidity/guards/switches.js";
import { Trait } from "../../../../solidity/traits.js";
import { flowsIn } from "./reporting.js";
import { defineRule } from "../../rule.js";

const LAST_PLACEHOLDER = 0xffffn;

function isAccount(value: Value): boolean {
  return !comesFrom(value, Source.sender) && (numberIn(value) ?? LAST_PLACEHOLDER + 1n) > LAST_PLACEHOLDER;
}

function authorises(flow: Flow, origin: Value): boolean {
  const isOrigin = (value: Value): boolean => withoutMasks(value) === origin;
  const isLookup = (value: Value): boolean => {
    if (value.kind === "stored") return value.place.keys.some(isOrigin);
    return value.kind === "returned"
      ? value.call.arguments.some(isOrigin)
      : isOperation(value, "unknown") && value.operands.some(isOrigin);
  };
  const tested = flow.steps.flatMap((step) =>
    step.kind === "assume" || step.kind === "end" ? valuesIn(step) : [],
  );
  const parts = partsOf(...tested);
  const grants = parts.filter(isComparison).some(({ operator, operands }) => {
    if (operands.some(isOrigin)) return /^[=!]=$/.test(operator) && operands.every(isAccount);
    return operands.some(isLookup) && operands.some((each) => comesFrom(each, Source.input));
  });
  return (
    grants ||
    (parts.some(isLookup) &&
      isShutOut(explore(flow, { suppose: (value) => (isLookup(value) ? FALSE : undefined) })))
  );
}

export const txOrigin = defineRule({
  id: "tx-origin",
  group: "Security",
  severity: "medium",
  summary: "`tx.origin` decides who is allowed.",
  scenario:
    "The owner is lured into calling an attacker's contract, which calls this one. `tx.origin` is still the owner, so the check passes.",
  remedy: "Check `msg.sender`.",
  exclusions:
    "A comparison with `msg.sender` or with a placeholder address used to estimate gas, and a block list or rate limit keyed by `tx.origin`.",
  examples: {
    bad: `contract Wallet {
    address immutable owner = msg.sender;

    function sweep(address payable to) external {
        require(tx.origin == owner);
        to.transfer(address(this).balance);
    }
}
`,
    good: `contract Wallet {
    address immutable owner = msg.sender;

    function sweep(address payable to) external {
        require(msg.sender == owner);
        to.transfer(address(this).balance);
    }
}
`,
  },
  check(context) {
    for (const flow of flowsIn(context, Trait.usesOrigin)) {
      for (const { node, value } of stepsOf(flow, "compute")) {
        if (!isEnvironment(value, "tx.origin") || !authorises(flow, value)) continue;
        context.report({
          at: node,
          message:
            "`tx.origin` decides who is allowed here, so any contract that the allowed account is lured into calling passes too. Check `msg.sender` instead.",
        });
      }
    }
  },
});
