import type { Severity } from "../../../../report/schema.js";
import { sendsEther } from "../../../../solidity/analysis/payments.js";
import { reentriesIn } from "../../../../solidity/analysis/reentry.js";
import { nameOfPlace } from "../../../../solidity/flow/places.js";
import type { Entry } from "../../../../solidity/flow/entries.js";
import { sitesSharedWith, type CallStep } from "../../../../solidity/flow/steps.js";
import { isChosenByAnyone } from "../../../../solidity/guards/access.js";
import { isSingle } from "../../../../solidity/guards/state.js";
import { Trait } from "../../../../solidity/traits.js";
import type { RuleContext } from "../../rule.js";
import { firstOwn, nameOf, nameOfCall, transactionsIn } from "./reporting.js";

function severityOf({ contract }: Entry, call: CallStep): Severity {
  const { target } = call;
  const isAppointed = target.kind === "stored" && !isChosenByAnyone(contract, target);
  if (sendsEther(call)) return isAppointed && isSingle(target.place) ? "medium" : "high";
  return isAppointed && !isSingle(target.place) ? "low" : "medium";
}

/** The two reentrancy rules differ only in whether the call sends Ether. */
export function reportReentries(context: RuleContext, { withEther }: { withEther: boolean }): void {
  for (const { entry, call, write, through } of transactionsIn(context, Trait.calls).flatMap(reentriesIn)) {
    const at = sendsEther(call) === withEther && firstOwn(context, sitesSharedWith(call, write));
    if (!at) continue;

    const remedy = through === entry ? "hold a lock" : `lock ${nameOf(through.callable)} too`;
    context.report({
      at,
      severity: severityOf(entry, call),
      message: `${nameOf(entry.callable)} updates ${nameOfPlace(write.place)} only after ${nameOfCall(call)}, so the callee can re-enter ${nameOf(through.callable)} and use the old value. Update it before the call, or ${remedy}.`,
    });
  }
}
