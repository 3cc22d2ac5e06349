import type { Node } from "../ast.js";
import { explore, exploreFreely, type Exploration } from "../flow/explore.js";
import { flowOf } from "../flow/flow.js";
import { partsOf, sameValue } from "../flow/inspect.js";
import { sitesOf, stepsOf, valuesIn, type CallStep, type Flow, type Step } from "../flow/steps.js";
import { FALSE, Source, TRUE, comesFrom, isOperation, numberIn, type Value } from "../flow/values.js";
import { memoize } from "../memo.js";
import { functionNamesIn } from "./callee.js";

const SMALLEST_SELECTOR = 1n << 24n;

export function isResultOf(call: CallStep, kind: "outcome" | "returned", value: Value | undefined): boolean {
  return value?.kind === kind && value.call === call;
}

/** Whether what the call returned is compared with some particular error, which empty data cannot equal. */
function comparesWithReason(call: CallStep, sides: readonly Value[]): boolean {
  const isData = (side: Value | undefined): boolean =>
    isResultOf(call, "returned", side) ||
    (isOperation(side, "hash", "packed", "mload", "+", "&", ">>") && side.operands.some(isData));
  const isReason = (side: Value): boolean =>
    side.sources === 0 &&
    partsOf(side).some((part) =>
      part.kind === "literal" ? part.text !== "" : (numberIn(part) ?? 0n) >= SMALLEST_SELECTOR,
    );
  return sides.some(isReason) && sides.some(isData);
}

/** What is seen of a call that ran out of gas: it failed, and returned nothing. */
export function supposeStarved(call: CallStep, value: Value): Value | undefined {
  if (isOperation(value, "==", "!=") && comparesWithReason(call, value.operands))
    return value.operator === "==" ? FALSE : TRUE;
  const isSize = isOperation(value, ".length") && isResultOf(call, "returned", value.operands[0]);
  const isOutput = call.syntax === "assembly" && isResultOf(call, "returned", value);
  return isSize || isOutput || isResultOf(call, "outcome", value) ? FALSE : undefined;
}

const failuresIn = memoize((flow: Flow) => memoize((call: CallStep) => exploreStarved(flow, call)));

export function exploreFailure(flow: Flow, call: CallStep): Exploration {
  return failuresIn(flow)(call);
}

function exploreStarved(flow: Flow, call: CallStep): Exploration {
  // Missing code that is handed the result is presumably there to check it.
  const passes = (step: Step): false | undefined =>
    step.kind === "opaque" && step.arguments.some((each) => isResultOf(call, "outcome", each))
      ? false
      : undefined;
  return explore(flow, { through: call, passes, suppose: (value) => supposeStarved(call, value) });
}

export function exploreSuccess(flow: Flow, call: CallStep): Exploration {
  return explore(flow, {
    through: call,
    suppose: (value) => (isResultOf(call, "outcome", value) ? TRUE : undefined),
  });
}

function payloadOf(call: CallStep): string {
  const selectors = partsOf(...call.arguments).flatMap((part) =>
    part.kind === "constant" && part.value >= SMALLEST_SELECTOR ? part.value.toString(16).slice(0, 8) : [],
  );
  return functionNamesIn(call)[0] ?? selectors[0] ?? "";
}

/** Whether a failure is followed by the same request to the same target, which has to succeed. */
export function isRetried(flow: Flow, call: CallStep): boolean {
  const retries = stepsOf(flow, "call").filter(
    (later) =>
      later.index > call.index &&
      later.method === call.method &&
      sameValue(call.target, later.target) &&
      payloadOf(later) === payloadOf(call),
  );
  if (retries.length === 0) return false;
  return !explore(flow, {
    through: call,
    passes: (step) => (step.kind === "call" && !step.canFail && retries.includes(step) ? false : undefined),
    suppose: (value) => [call, ...retries].map((each) => supposeStarved(each, value)).find(Boolean),
  }).canSucceed;
}

/** Whether the function can still succeed when the call fails. */
export function toleratesFailure(flow: Flow, call: CallStep): boolean {
  return call.canFail && exploreFailure(flow, call).canSucceed && !isRetried(flow, call);
}

const resultsUsedIn = memoize((flow: Flow) =>
  partsOf(
    ...flow.steps
      .flatMap(valuesIn)
      .filter((value) => comesFrom(value, Source.outcome | Source.returned | Source.loop)),
  ),
);

/** Whether a result of the call is tested, stored, logged, sent on or returned. */
export function usesResult(flow: Flow, call: CallStep, kind: "outcome" | "returned"): boolean {
  return resultsUsedIn(flow).some((value) => isResultOf(call, kind, value));
}

/**
 * The calls whose result goes unused, each with where the flow's own function drops it: at the call itself, or
 * at the call to a helper that hands the result back.
 */
export function droppedResults(
  flow: Flow,
  kind: "outcome" | "returned",
  accepts: (call: CallStep, flow: Flow) => boolean,
): { call: CallStep; at: Node }[] {
  return stepsOf(flow, "call").flatMap((call) => {
    if (!accepts(call, flow) || usesResult(flow, call, kind) || !exploreFreely(flow).completes(call))
      return [];
    const [outermost, inner] = sitesOf(call).reverse();
    if (!outermost || !inner) return { call, at: call.node };
    const helper = flowOf(inner.frame.callable);
    const returned = partsOf(...stepsOf(helper, "end").flatMap(valuesIn));
    const isHandedBack = returned.some((value) => value.kind === kind && value.call.node === call.node);
    return isHandedBack ? { call, at: outermost.node } : [];
  });
}
