import { exploreWithEther } from "../../../../solidity/analysis/payments.js";
import { loopsRepeating, sitesSharedWith, stepsOf } from "../../../../solidity/flow/steps.js";
import { exploreAsRelayer } from "../../../../solidity/guards/access.js";
import { Trait } from "../../../../solidity/traits.js";
import { firstOwn, nameOf, transactionsIn } from "./reporting.js";
import { defineRule } from "../../rule.js";

export const delegatecallLoop = defineRule({
  id: "delegatecall-loop",
  group: "Security",
  severity: "high",
  summary: "A payable function makes a `delegatecall` in a loop.",
  scenario: "Every delegated call sees the same `msg.value`. A caller batches ten deposits and pays for one.",
  remedy: "Make the function non-payable, or reject a non-zero `msg.value`.",
  exclusions:
    "A function that reverts when Ether is sent. It is medium when only privileged accounts can call.",
  examples: {
    bad: `contract Batch {
    function batch(bytes[] calldata calls) external payable {
        for (uint256 i; i < calls.length; i++) {
            (bool ok, ) = address(this).delegatecall(calls[i]);
            require(ok);
        }
    }
}
`,
    good: `contract Batch {
    function batch(bytes[] calldata calls) external {
        for (uint256 i; i < calls.length; i++) {
            (bool ok, ) = address(this).delegatecall(calls[i]);
            require(ok);
        }
    }
}
`,
  },
  check(context) {
    for (const entry of transactionsIn(context, Trait.delegates)) {
      if (entry.callable.mutability !== "payable") continue;
      for (const call of stepsOf(entry.flow, "call")) {
        const [loop] = call.method === "delegatecall" ? loopsRepeating(call) : [];
        const at = loop && firstOwn(context, sitesSharedWith(call, loop));
        if (!at || !exploreWithEther(entry.flow).completes(call)) continue;
        context.report({
          at,
          severity: exploreAsRelayer(entry).completes(call) ? "high" : "medium",
          message: `${nameOf(entry.callable)} is payable and delegates in a loop, so every call in the batch sees the same \`msg.value\` though it was paid once. Make it non-payable, or reject a non-zero \`msg.value\`.`,
        });
      }
    }
  },
});
