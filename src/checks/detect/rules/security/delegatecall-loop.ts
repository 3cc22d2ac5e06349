import type { Severity } from "../../../../report/schema.js";
import { creditsEther, payableTargetsOf } from "../../../../solidity/analysis/ether.js";
import { exploreWithEther } from "../../../../solidity/analysis/payments.js";
import type { Entry } from "../../../../solidity/flow/entries.js";
import {
  loopsRepeating,
  sitesSharedWith,
  stepsOf,
  valuesIn,
  type CallStep,
} from "../../../../solidity/flow/steps.js";
import { Source, comesFrom, isEnvironment } from "../../../../solidity/flow/values.js";
import { exploreAsRelayer } from "../../../../solidity/guards/access.js";
import { isAppointed } from "../../../../solidity/guards/choosers.js";
import { roleOfFile } from "../../../../solidity/implementers.js";
import { hasAllBases, derivedContractsOf } from "../../../../solidity/inheritance.js";
import { Trait } from "../../../../solidity/traits.js";
import { defineRule } from "../../rule.js";
import { firstOwn, nameOf, transactionsIn } from "./reporting.js";

/** Undefined when nothing that the loop can run reads `msg.value`. */
function severityOf(entry: Entry, call: CallStep): Severity | undefined {
  if (!isEnvironment(call.target, "this")) return isAppointed(entry.contract, call.target) ? "low" : "medium";
  const deployed = derivedContractsOf(entry.contract).filter(
    (derived) => derived.form === "contract" && roleOfFile(derived.file) !== "test",
  );
  const targets = [entry.contract, ...deployed].flatMap((contract) => payableTargetsOf(contract, call));
  const readers = targets.filter(({ flow }) =>
    flow.steps.flatMap(valuesIn).some((value) => comesFrom(value, Source.msgValue)),
  );
  if (readers.some(creditsEther)) return exploreAsRelayer(entry).completes(call) ? "high" : "medium";
  if (deployed.length === 0) return "medium";
  return readers.length > 0 || !deployed.every(hasAllBases) ? "low" : undefined;
}

export const delegatecallLoop = defineRule({
  id: "delegatecall-loop",
  group: "Security",
  severity: "high",
  summary: "A payable function makes a `delegatecall` in a loop.",
  scenario: "Every delegated call sees the same `msg.value`. A caller batches ten deposits and pays for one.",
  remedy: "Make the function non-payable, or reject a non-zero `msg.value`.",
  exclusions:
    "A function that reverts when Ether is sent. A loop that can run nothing that reads `msg.value`. It is medium when only privileged accounts can call or what it runs is not known, and low when `msg.value` is only passed on, or the code is another contract that the owner chose.",
  examples: {
    bad: `contract Batch {
    mapping(address => uint256) public credit;

    function deposit() external payable {
        credit[msg.sender] += msg.value;
    }

    function batch(bytes[] calldata calls) external payable {
        for (uint256 i; i < calls.length; i++) {
            (bool ok, ) = address(this).delegatecall(calls[i]);
            require(ok);
        }
    }
}
`,
    good: `contract Batch {
    mapping(address => uint256) public credit;

    function deposit() external payable {
        credit[msg.sender] += msg.value;
    }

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
        const severity = severityOf(entry, call);
        if (!severity) continue;
        context.report({
          at,
          severity,
          message: `${nameOf(entry.callable)} is payable and delegates in a loop, so every call in the batch sees the same \`msg.value\` though it was paid once. Make it non-payable, or reject a non-zero \`msg.value\`.`,
        });
      }
    }
  },
});
