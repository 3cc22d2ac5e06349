import { hasIdleStatement, plainlyActs, runsHook } from "../../../../solidity/analysis/idle.js";
import { isEntryPoint, type Callable } from "../../../../solidity/declarations.js";
import { exploreFreely } from "../../../../solidity/flow/explore.js";
import { flowOf } from "../../../../solidity/flow/flow.js";
import { samePlace } from "../../../../solidity/flow/inspect.js";
import type { Flow, Step } from "../../../../solidity/flow/steps.js";
import { isLockWrite } from "../../../../solidity/guards/locks.js";
import { nameOf } from "./reporting.js";
import { defineRule } from "../../rule.js";

const NAMED_AS_CHECK = /^(check|verify|validate|require|assert|ensure)|(Check|Verify)$/;

function isMeantToAct(callable: Callable): boolean {
  const { form, mutability, body, returns, node } = callable;
  if (form !== "function" || mutability !== "nonpayable" || !body?.statements.length) return false;
  if (plainlyActs(callable) || runsHook(callable)) return false;
  const isCommand = isEntryPoint(callable) && returns.length === 0 && !node.isVirtual && !node.override;
  return !NAMED_AS_CHECK.test(callable.name) && (isCommand || hasIdleStatement(callable));
}

function hasEffect(flow: Flow, step: Step): boolean {
  if (step.kind === "call") return step.method !== "staticcall";
  if (step.kind !== "write")
    return step.kind === "emit" || step.kind === "opaque" || step.kind === "selfdestruct";
  const { value, place } = step;
  return !(value.kind === "stored" && samePlace(value.place, place)) && !isLockWrite(flow, step);
}

export const noOpFunction = defineRule({
  id: "no-op-function",
  group: "Security",
  severity: "medium",
  summary: "A state-changing function has no effect on any path.",
  scenario:
    "The assignment is the wrong way round, is a comparison, or goes to a parameter that hides the state variable. The call succeeds and nothing changes.",
  remedy: "Make the change that was meant. If there is none, declare the function `view` or remove it.",
  exclusions:
    "Empty bodies, payable functions, functions that always revert or are named as a check, and hooks or helpers that only check or return something.",
  examples: {
    bad: `contract Settings {
    uint256 public fee;

    function setFee(uint256 newFee) external {
        newFee = fee;
    }
}
`,
    good: `contract Settings {
    uint256 public fee;

    function setFee(uint256 newFee) external {
        fee = newFee;
    }
}
`,
  },
  check({ callables, report }) {
    for (const callable of callables.filter(isMeantToAct)) {
      const flow = flowOf(callable);
      const free = exploreFreely(flow);
      if (!free.canSucceed || flow.steps.some((step) => free.completes(step) && hasEffect(flow, step)))
        continue;

      report({
        at: callable.node,
        message: `${nameOf(callable)} changes no storage, makes no call and emits no event on any path, so calling it does nothing. Make the change that was meant, or declare it \`view\`.`,
      });
    }
  },
});
