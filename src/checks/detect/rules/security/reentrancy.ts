import { sendsEther } from "../../../../solidity/analysis/payments.js";
import { reentriesIn } from "../../../../solidity/analysis/reentry.js";
import { nameOfPlace } from "../../../../solidity/flow/places.js";
import { sitesSharedWith } from "../../../../solidity/flow/steps.js";
import { isChosenByAnyone } from "../../../../solidity/guards/access.js";
import { isSingle } from "../../../../solidity/guards/state.js";
import { Trait } from "../../../../solidity/traits.js";
import type { RuleContext } from "../../rule.js";
import { firstOwn, nameOf, nameOfCall, transactionsIn } from "./reporting.js";

/** The two reentrancy rules differ only in whether the call sends Ether. */
export function reportReentries(context: RuleContext, { withEther }: { withEther: boolean }): void {
  for (const { entry, call, write, through } of transactionsIn(context, Trait.calls).flatMap(reentriesIn)) {
    const at = sendsEther(call) === withEther && firstOwn(context, sitesSharedWith(call, write));
    if (!at) continue;
    const isListed =
      call.target.kind === "stored" &&
      !isSingle(call.target.place) &&
      !isChosenByAnyone(entry.contract, call.target);
    const remedy = through === entry ? "hold a lock" : `lock ${nameOf(through.callable)} too`;
    context.report({
      at,
      ...(isListed && !withEther ? { severity: "low" } : {}),
      message: `${nameOf(entry.callable)} updates ${nameOfPlace(write.place)} only after ${nameOfCall(call)}, so the callee can re-enter ${nameOf(through.callable)} and use the old value. Update it before the call, or ${remedy}.`,
    });
  }
}
