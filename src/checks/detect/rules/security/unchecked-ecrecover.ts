import { zeroSignerRisk } from "../../../../solidity/analysis/signatures.js";
import { stepsOf } from "../../../../solidity/flow/steps.js";
import { isOperation } from "../../../../solidity/flow/values.js";
import { Trait } from "../../../../solidity/traits.js";
import { nameOf, outermostFlowsIn, ownNodeOf } from "./reporting.js";
import { defineRule } from "../../rule.js";

export const uncheckedEcrecover = defineRule({
  id: "unchecked-ecrecover",
  group: "Security",
  severity: "medium",
  summary: "The result of `ecrecover` is not checked against zero.",
  scenario:
    "`ecrecover` returns the zero address for an invalid signature. Wherever the expected signer is zero too, because it is unset, burnt or chosen by the caller, any bytes pass as its signature.",
  remedy: "Require the result to be non-zero, or use a library that does.",
  exclusions:
    "A result that is compared with an address known not to be zero. It is low when the expected signer is fixed at deployment or looked up in a list.",
  examples: {
    bad: `contract Permits {
    function check(address owner, bytes32 digest, uint8 v, bytes32 r, bytes32 s) external pure {
        address signer = ecrecover(digest, v, r, s);
        require(signer == owner);
    }
}
`,
    good: `contract Permits {
    function check(address owner, bytes32 digest, uint8 v, bytes32 r, bytes32 s) external pure {
        address signer = ecrecover(digest, v, r, s);
        require(signer != address(0) && signer == owner);
    }
}
`,
  },
  check(context) {
    for (const flow of outermostFlowsIn(context, Trait.recovers)) {
      for (const step of stepsOf(flow, "compute")) {
        const risk = isOperation(step.value, "ecrecover") ? zeroSignerRisk(flow, step) : undefined;
        const at = risk && ownNodeOf(context, step);
        if (!at) continue;
        context.report({
          at,
          severity: risk === "remote" ? "low" : "medium",
          message: `\`ecrecover\` returns the zero address for an invalid signature, and ${nameOf(flow.root)} does not rule that out, so any bytes pass where the expected signer is zero. Require the result to be non-zero.`,
        });
      }
    }
  },
});
