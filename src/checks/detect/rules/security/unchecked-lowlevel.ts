import { isPrecompile } from "../../../../solidity/analysis/callee.js";
import { usesResult } from "../../../../solidity/analysis/failure.js";
import { sendsEther } from "../../../../solidity/analysis/payments.js";
import { partsOf, sameValue } from "../../../../solidity/flow/inspect.js";
import { isEnvironment, isOperation } from "../../../../solidity/flow/values.js";
import { stepsOf, type CallStep, type Flow } from "../../../../solidity/flow/steps.js";
import { droppedResults } from "../../../../solidity/analysis/failure.js";
import { Trait } from "../../../../solidity/traits.js";
import { flowsNear, nameOf, nameOfCall } from "./reporting.js";
import { defineRule } from "../../rule.js";

/** By a balance that it should have moved, or by a checked call to the same target that depends on it. */
function isJudgedByItsEffect(call: CallStep, flow: Flow): boolean {
  return flow.steps.slice(call.index + 1).some((step) => {
    if (step.kind === "assume")
      return sendsEther(call) && partsOf(step.condition).some((part) => isOperation(part, ".balance"));
    return (
      step.kind === "call" &&
      !sendsEther(call) &&
      sameValue(step.target, call.target) &&
      usesResult(flow, step, "outcome")
    );
  });
}

function isLowLevel(call: CallStep, flow: Flow): boolean {
  if (call.syntax === "low-level") return call.method !== "send" && call.method !== "transfer";
  if (call.syntax === "typed" || call.method === "staticcall" || call.method === "create") return false;
  return !isPrecompile(call) && !usesResult(flow, call, "returned") && !isJudgedByItsEffect(call, flow);
}

/** Nothing is booked as paid, so the caller can see the failure and ask again. */
function isCallersConcern(call: CallStep, flow: Flow): boolean {
  return isEnvironment(call.target, "msg.sender") && stepsOf(flow, "write").length === 0;
}

export const uncheckedLowlevel = defineRule({
  id: "unchecked-lowlevel",
  group: "Security",
  severity: "medium",
  summary: "The result of a low-level call is ignored.",
  scenario:
    "`call`, `delegatecall` and `staticcall` return `false` instead of reverting. The function carries on as though the call had worked, and the Ether or the action is lost.",
  remedy: "Require the result, or handle the failure.",
  exclusions:
    "A result that is tested, stored, logged or returned. In assembly, a `staticcall` or a call that is judged by what it returned or did. It is low when the returned data is used, and for a call to the caller by a function that stores nothing.",
  examples: {
    bad: `contract Payer {
    function pay(address to) external payable {
        to.call{value: msg.value}("");
    }
}
`,
    good: `contract Payer {
    function pay(address to) external payable {
        (bool ok, ) = to.call{value: msg.value}("");
        require(ok);
    }
}
`,
  },
  check(context) {
    for (const flow of flowsNear(context, Trait.catches | Trait.probes)) {
      for (const { call, at } of droppedResults(flow, "outcome", isLowLevel)) {
        context.report({
          at,
          severity: usesResult(flow, call, "returned") || isCallersConcern(call, flow) ? "low" : "medium",
          message: `${nameOfCall(call)} returns \`false\` when it fails, and ${nameOf(flow.root)} carries on without looking. Require the result, or handle the failure.`,
        });
      }
    }
  },
});
