import { passesEtherOn } from "../../../../solidity/analysis/ether.js";
import { partsOf } from "../../../../solidity/flow/inspect.js";
import { isComparison } from "../../../../solidity/flow/judge.js";
import {
  dominates,
  loopsRepeating,
  valuesIn,
  type Flow,
  type Step,
} from "../../../../solidity/flow/steps.js";
import {
  Source,
  comesFrom,
  isEnvironment,
  isOperation,
  numberIn,
  type Value,
} from "../../../../solidity/flow/values.js";
import { exploreAsRelayer } from "../../../../solidity/guards/access.js";
import { effectsIn } from "../../../../solidity/guards/switches.js";
import { Trait } from "../../../../solidity/traits.js";
import { defineRule } from "../../rule.js";
import { nameOf, ownNodeOf, transactionsIn } from "./reporting.js";

const isRunningTotal = (value: Value): boolean =>
  value.kind === "varying" || (isOperation(value, "+", "-") && value.operands.some(isRunningTotal));

const isBalance = (value: Value): boolean => partsOf(value).some((part) => isOperation(part, ".balance"));

function holdsAllOfIt(value: Value): boolean {
  const found = new Set([value]);
  for (const each of found) {
    if (isEnvironment(each, "msg.value")) return true;
    if (!comesFrom(each, Source.msgValue) || (each.kind !== "operation" && each.kind !== "merge")) continue;
    const isShare =
      isOperation(each, "/", "%") || (each.kind === "operation" && each.operator.endsWith("()"));
    const isHarmlessTest =
      isComparison(each) && each.operands.some((side) => numberIn(side) === 0n || isRunningTotal(side));
    const isRemainder =
      isOperation(each, "-") && each.operands.some((side) => isRunningTotal(side) || isBalance(side));
    if (!isShare && !isHarmlessTest && !isRemainder) for (const operand of each.operands) found.add(operand);
  }
  return false;
}

function countsIt(step: Step): boolean {
  return step.kind !== "emit" && valuesIn(step).some(holdsAllOfIt);
}

/** A check that nothing in the turn rests on buys nothing. */
function isIdleCheck(flow: Flow, step: Step): boolean {
  const before = step.dominator;
  return (
    step.kind === "assume" &&
    before !== undefined &&
    !effectsIn(flow).some((effect) => effect.loop && dominates(before, effect))
  );
}

function addsItUp(local: Value): boolean {
  const next = local.kind === "varying" ? local.operands[1] : undefined;
  return isOperation(next, "+") && holdsAllOfIt(next);
}

export const msgValueLoop = defineRule({
  id: "msg-value-loop",
  group: "Security",
  severity: "high",
  summary: "`msg.value` is counted once for each turn of a loop.",
  scenario:
    "The Ether arrives once, but every turn credits it, spends it or accepts it as payment. A caller pays for one item and gets many.",
  remedy: "Split `msg.value` between the turns, or add up what is due and compare the total with it once.",
  exclusions:
    "A share of `msg.value`, a running remainder or total, and a turn after which the loop always ends. It is medium when only privileged accounts can call, or when a turn only checks it; low if the Ether is then passed on.",
  examples: {
    bad: `contract Sale {
    mapping(address => uint256) public credit;

    function fund(address[] calldata accounts) external payable {
        for (uint256 i; i < accounts.length; i++) {
            credit[accounts[i]] += msg.value;
        }
    }
}
`,
    good: `contract Sale {
    mapping(address => uint256) public credit;

    function fund(address[] calldata accounts) external payable {
        for (uint256 i; i < accounts.length; i++) {
            credit[accounts[i]] += msg.value / accounts.length;
        }
    }
}
`,
  },
  check(context) {
    for (const entry of transactionsIn(context, Trait.usesMsgValue)) {
      const { callable, flow } = entry;
      if (callable.mutability !== "payable") continue;
      for (const loop of flow.loops) {
        const step = flow.steps.find(
          (each) => each.loop && countsIt(each) && loopsRepeating(each)[0] === loop,
        );
        const site = step ?? (loop.locals.some(addsItUp) ? loop : undefined);
        const at = site && ownNodeOf(context, site);
        if (!at) continue;
        const isIdle = step !== undefined && isIdleCheck(flow, step);
        const isCertain = exploreAsRelayer(entry).canSucceed && !isIdle;
        context.report({
          at,
          severity: isCertain ? "high" : isIdle && passesEtherOn(entry) ? "low" : "medium",
          message: `${nameOf(callable)} uses the whole of \`msg.value\` in every turn of a loop, though it was paid only once. Split it between the turns, or compare it once with the total due.`,
        });
      }
    }
  },
});
