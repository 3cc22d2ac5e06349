import type { Contract } from "../declarations.js";
import { entryOf, transactionsOf } from "../flow/entries.js";
import { explore, exploreFreely } from "../flow/explore.js";
import { alternativesOf, partsOf } from "../flow/inspect.js";
import { stepsOf, type Flow } from "../flow/steps.js";
import { isEnvironment, isOperation } from "../flow/values.js";
import { deployablesIn } from "../implementers.js";
import { entryPointsOf } from "../inheritance.js";
import { memoize } from "../memo.js";
import { Program } from "../program.js";
import { Trait, traitsOf } from "../traits.js";
import { isOwnAddress, outsiderScenario } from "./outsider.js";

/** Whether it compares its own address with the one it was deployed at, to insist on a proxy or to refuse one. */
export function checksContext({ steps }: Flow): boolean {
  const parts = partsOf(...steps.flatMap((step) => (step.kind === "assume" ? step.condition : [])));
  return parts.some(
    (part) =>
      isOperation(part, "==", "!=") &&
      part.operands.some((each) => isEnvironment(each, "this")) &&
      part.operands.some(isOwnAddress),
  );
}

/** Whether it hands some callers to code that an outsider's call never reaches. */
function sortsCallers(proxy: Contract): boolean {
  const fallback = entryPointsOf(proxy).find(({ form }) => form === "fallback");
  if (!fallback || !(traitsOf(fallback, proxy) & Trait.delegates)) return false;
  const { flow } = entryOf(fallback, proxy);
  const outsider = explore(flow, outsiderScenario({ isReserved: () => true, ignoresGaps: true }));
  return stepsOf(flow, "call").some(
    (call) =>
      call.method === "delegatecall" &&
      (!outsider.reaches(call) ||
        alternativesOf(outsider.resolve(call.target)).length <
          alternativesOf(exploreFreely(flow).resolve(call.target)).length),
  );
}

const hasSortingProxy = memoize((program: Program) => deployablesIn(program).some(sortsCallers));

/** It insists on being run by a proxy, and the project has one that may do its access checks for it. */
export const mayBeGuardedByProxy = memoize(
  (contract: Contract): boolean =>
    hasSortingProxy(contract.file.program) &&
    transactionsOf(contract).some(({ flow }) => checksContext(flow)),
);
