import { readsPoolUnguarded } from "../../../../solidity/analysis/pool-prices.js";
import { tornViewIn } from "../../../../solidity/analysis/torn-views.js";
import { nameOfPlace } from "../../../../solidity/flow/places.js";
import { sitesOf, sitesSharedWith, stepsOf } from "../../../../solidity/flow/steps.js";
import { Trait } from "../../../../solidity/traits.js";
import { defineRule } from "../../rule.js";
import { entryFlowsIn, firstOwn, nameOf, nameOfCall, transactionsIn } from "./reporting.js";

export const readOnlyReentrancy = defineRule({
  id: "read-only-reentrancy",
  group: "Security",
  severity: "medium",
  summary: "A rate can be read while only half of it has been updated.",
  scenario:
    "A pool pays out Ether between lowering its assets and lowering its supply. The recipient calls a lender that trusts the pool's rate, and borrows at a price that never held. A lock on the pool's transactions does not cover its views.",
  remedy:
    "Finish every update before the call, or make the view revert while the lock is held. Before reading the rate of a Curve or Balancer pool, call something that takes its lock.",
  exclusions:
    "A view that tests the lock, and a callee that the privileged chose. Reading the rate of a pool is low, since the pool may hold no Ether.",
  examples: {
    bad: `contract Pool {
    uint256 public supply;
    mapping(address => uint256) public shares;

    function rate() external view returns (uint256) {
        return address(this).balance * 1e18 / supply;
    }

    function leave() external {
        uint256 held = shares[msg.sender];
        uint256 amount = address(this).balance * held / supply;
        shares[msg.sender] = 0;
        (bool ok, ) = msg.sender.call{value: amount}("");
        require(ok);
        supply -= held;
    }
}
`,
    good: `contract Pool {
    uint256 public supply;
    mapping(address => uint256) public shares;

    function rate() external view returns (uint256) {
        return address(this).balance * 1e18 / supply;
    }

    function leave() external {
        uint256 held = shares[msg.sender];
        uint256 amount = address(this).balance * held / supply;
        shares[msg.sender] = 0;
        supply -= held;
        (bool ok, ) = msg.sender.call{value: amount}("");
        require(ok);
    }
}
`,
  },
  check(context) {
    for (const entry of transactionsIn(context, Trait.calls)) {
      const torn = tornViewIn(entry);
      const at = torn && firstOwn(context, sitesSharedWith(torn.call, torn.late));
      if (!at) continue;
      context.report({
        at,
        message: `${nameOf(entry.callable)} updates ${nameOfPlace(torn.late.place)} only after ${nameOfCall(torn.call)}, so meanwhile ${nameOf(torn.view.callable)} gives other contracts a rate that never held. Update it before the call, or make the view revert under the lock.`,
      });
    }
    for (const flow of entryFlowsIn(context, Trait.readsPool)) {
      for (const call of stepsOf(flow, "call")) {
        const at = readsPoolUnguarded(flow, call) && firstOwn(context, sitesOf(call));
        if (!at) continue;
        context.report({
          at,
          severity: "low",
          message: `${nameOf(flow.root)} trusts ${nameOfCall(call)}, which is wrong while a pool is paying out Ether. First call something that takes the pool's lock.`,
        });
      }
    }
  },
});
