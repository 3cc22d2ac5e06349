import { explore } from "../flow/explore.js";
import { alternativesOf, influencesOn, partsOf, quantitiesIn } from "../flow/inspect.js";
import { NON_ZERO } from "../flow/judge.js";
import {
  conditionsIn,
  dominates,
  stepsOf,
  valuesIn,
  type CallStep,
  type Flow,
  type Step,
} from "../flow/steps.js";
import { Source, comesFrom, isEnvironment, isOperation, numberIn, type Value } from "../flow/values.js";
import { isOpenTransaction } from "../guards/access.js";
import { SPOT_QUERIES } from "../traits.js";
import { declaredType, isElementary } from "../types.js";
import { isResultOf } from "./failure.js";
import { DEADLINE, isMinimum, minimumsOf, namedArguments, namesLimit } from "./limits.js";
import { isOwnBalance } from "./payments.js";
import { isSteadyPrice, spotPriceUse } from "./pool-prices.js";

/**
 * A limit of a trade that limits nothing. The minimum is `zero`, is `quoted` by the pool that it should guard
 * against, or is a `stranger`'s choice for the contract's own funds. A `pool` is traded with directly, and has none.
 */
export interface IdleLimit {
  kind: "zero" | "quoted" | "stranger" | "pool" | "deadline";
  name: string;
}

/** Later than any clock. */
const NEVER = 1n << 40n;

function isNothing(value: Value): boolean {
  if (isOperation(value, "with length")) return isOperation(value.operands[0], "new");
  return isOperation(value, "array") ? value.operands.every(isNothing) : (numberIn(value) ?? 2n) <= 1n;
}

function alwaysHolds(deadline: Value): boolean {
  if (!comesFrom(deadline, Source.block)) return (numberIn(deadline) ?? 0n) >= NEVER;
  return quantitiesIn(deadline).every((each) => isEnvironment(each, "block.timestamp"));
}

/** Whether what came of the call, by its answer or by a later balance, must reach a bound here or in the next leg. */
function isCheckedAfterwards(flow: Flow, call: CallStep): boolean {
  const isResult = (part: Value): boolean =>
    part.kind === "returned" ? part.call.index >= call.index : isOperation(part, ".balance");
  const bounds = (part: Value): boolean =>
    isOperation(part, "<", ">", "<=", ">=") &&
    part.operands.some(
      (side, index) =>
        partsOf(part.operands[1 - index] ?? side).some(isResult) &&
        side.sources !== 0 &&
        !partsOf(side).some((each) => each.kind === "returned" && isResultOf(call, "returned", each)),
    );
  const isBounded = stepsOf(flow, "revert").some(
    ({ dominator: test }) =>
      test?.kind === "assume" && test.index > call.index && partsOf(test.condition).some(bounds),
  );
  if (isBounded) return true;
  const lastLegs: Step[] = stepsOf(flow, "call").filter(
    (later) =>
      later.index > call.index && minimumsOf(later).some(([, value]) => comesFrom(value, Source.input)),
  );
  if (lastLegs.length === 0) return false;
  // A leg that is left out when there is nothing to trade, or no turn to take, is as good as made.
  const passes = (step: Step): false | undefined => {
    const isEmpty = step.kind === "assume" && step.skips !== undefined && step.index > call.index;
    return lastLegs.includes(step) || isEmpty ? false : undefined;
  };
  const suppose = (value: Value): Value | undefined =>
    value.kind === "returned" && value.call.index >= call.index ? NON_ZERO : undefined;
  return !explore(flow, { through: call, passes, suppose }).canSucceed;
}

/** A quote that `spot-price` lets pass, since the caller gives a tolerance. */
function isQuotedByPool(flow: Flow, minimum: Value): boolean {
  const parts = partsOf(minimum);
  const quotes = parts.flatMap((part) =>
    part.kind === "returned" && SPOT_QUERIES.test(part.call.name ?? "") ? part.call : [],
  );
  return (
    quotes.length > 0 &&
    !quotes.some((quote) => spotPriceUse(flow, quote)) &&
    !partsOf(minimum, ...conditionsIn(flow)).some(isSteadyPrice) &&
    !parts.some((part) => part.kind === "input" && isMinimum(part.variable.name))
  );
}

/** Anyone can have the contract sell what it holds and keep the proceeds, and they put in nothing of their own. */
function isStrangersChoice(flow: Flow, call: CallStep, minimum: Value): boolean {
  if (minimum.kind !== "input" || !influencesOn(...call.arguments).some(isOwnBalance)) return false;
  const involvesCaller = (step: Step): boolean =>
    step.kind === "opaque" ||
    (step.kind !== "emit" &&
      influencesOn(...valuesIn(step)).some((part) => comesFrom(part, Source.sender | Source.msgValue)));
  const namesAccount = flow.root.parameters.some((each) => !isElementary(declaredType(each), /^uint/));
  return !namesAccount && !flow.steps.some(involvesCaller) && isOpenTransaction(flow);
}

/** The function may hold the pool's price to a limit beforehand, or its amounts in a callback. */
function hasLimit(flow: Flow): boolean {
  return namesLimit(flow.root) || partsOf(...conditionsIn(flow)).some(isSteadyPrice);
}

/** A pool of concentrated liquidity leaves it to its caller to look at the amounts. */
function isBarePoolCall(flow: Flow, call: CallStep): boolean {
  const given = namedArguments(call);
  if (/^(mint|burn)$/.test(call.name ?? "") && given.some(([name]) => /^(tickLower|bottomTick)$/.test(name)))
    return (
      given.some(([name, value]) => /^(amount|liquidity\w*)$/.test(name) && value.sources !== 0) &&
      !hasLimit(flow)
    );
  const limit = given.find(([name]) => /^sqrtPriceLimit/.test(name))?.[1];
  return (
    call.name === "swap" &&
    limit !== undefined &&
    alternativesOf(limit).every(({ kind }) => kind === "constant")
  );
}

function idleMinimumOf(flow: Flow, call: CallStep): IdleLimit | undefined {
  const minimums = minimumsOf(call);
  const [name] = minimums[0] ?? [];
  if (name === undefined) return isBarePoolCall(flow, call) ? { kind: "pool", name: "" } : undefined;
  const values = minimums.map(([, value]) => value);
  if (values.every(isNothing)) return { kind: "zero", name };
  if (values.every((value) => isQuotedByPool(flow, value))) return { kind: "quoted", name };
  return values.every((value) => isStrangersChoice(flow, call, value))
    ? { kind: "stranger", name }
    : undefined;
}

/** Nobody can have moved the price of a market that the same call has just made. */
export function followsCreation(flow: Flow, call: CallStep): boolean {
  return stepsOf(flow, "call").some(
    (earlier) =>
      (earlier.method === "create" || /^(create|deploy)\w*(Pool|Pair|Market)/.test(earlier.name ?? "")) &&
      dominates(earlier, call) &&
      influencesOn(call.target, ...call.arguments).some((part) => isResultOf(earlier, "returned", part)),
  );
}

export function idleLimitOf(flow: Flow, call: CallStep): IdleLimit | undefined {
  if (call.syntax !== "typed" || call.method !== "call") return undefined;
  const minimum = idleMinimumOf(flow, call);
  if (minimum && !isCheckedAfterwards(flow, call)) return minimum;
  const deadline = namedArguments(call).find(([name, value]) => DEADLINE.test(name) && alwaysHolds(value));
  if (!deadline) return undefined;
  const hasOwnDeadline = conditionsIn(flow).some(
    (each) =>
      comesFrom(each, Source.block) && comesFrom(each, Source.input) && !comesFrom(each, Source.storage),
  );
  return hasOwnDeadline ? undefined : { kind: "deadline", name: deadline[0] };
}
