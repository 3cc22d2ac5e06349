import { findAll, type Node } from "../ast.js";
import { numberValue } from "../constants.js";
import type { Entry } from "../flow/entries.js";
import { explore, type Exploration } from "../flow/explore.js";
import { containerOf, influencesOn, partsOf, quantitiesIn, sameValue } from "../flow/inspect.js";
import { dominates, stepsOf, type CallStep, type Step } from "../flow/steps.js";
import { Source, TRUE, comesFrom, constant, isOperation, numberIn, type Value } from "../flow/values.js";
import { exploreAsOutsider } from "../guards/access.js";
import { variableAt } from "../names.js";
import { isAtMostStipend } from "./callee.js";
import { supposeStarved } from "./failure.js";

/** Why a caller can leave a call short of gas. */
export type Weakness = "no-check" | "chosen-limit" | "no-allowance" | "fixed-floor";

/** So large that a fixed margin cannot pass for a sixty-fourth of it. */
const LARGE_LIMIT = 10n ** 9n;
const LITTLE_GAS = 10_000n;

/** Whether the value, or the struct that holds it, is in the hash that a signature or a stored commitment covers. */
function isVouchedFor(entry: Entry, call: CallStep, value: Value): boolean {
  const conditions = stepsOf(entry.flow, "assume").flatMap((step) =>
    step.index < call.index ? step.condition : [],
  );
  const hashes = influencesOn(...conditions).filter((part) => isOperation(part, "hash"));
  const covers = (whole: Value, part: Value | undefined): boolean =>
    part !== undefined && (sameValue(whole, part) || covers(whole, containerOf(part)));
  if (!quantitiesIn(...hashes).some((hashed) => covers(hashed, value))) return false;
  const isSigned = influencesOn(...conditions).some((part) => comesFrom(part, Source.signer));
  return isSigned || !exploreAsOutsider(entry, { lacksProofs: true, actsForAnother: true }).reaches(call);
}

interface Attempt {
  /** What each quantity in a gas limit or a gas check is taken to be. */
  sizeOf: (quantity: Value) => Value | undefined;
  gasBefore: bigint;
  gasAfter: bigint;
  /** Checks to take as passed. */
  ignores?: (step: Step) => boolean;
}

function attempt(
  { flow }: Entry,
  call: CallStep,
  { sizeOf, gasBefore, gasAfter, ignores }: Attempt,
): Exploration {
  return explore(flow, {
    through: call,
    passes: (step) => (ignores?.(step) ? true : undefined),
    suppose(value) {
      if (value.kind === "gas") return constant(value.at.index < call.index ? gasBefore : gasAfter);
      return supposeStarved(call, value) ?? sizeOf(value);
    },
  });
}

/** The numbers are folded away in a flow, so this reads the source. */
function mentions63or64(node: Node, depth = 0): boolean {
  return findAll(node, "NumberLiteral", "DecimalNumber", "Identifier").some((each) => {
    if (each.type !== "Identifier")
      return [63n, 64n].includes(numberValue(each.type === "NumberLiteral" ? each.number : each.value) ?? 0n);
    const initial = depth < 4 ? variableAt(each)?.initialValue : undefined;
    return initial !== undefined && mentions63or64(initial, depth + 1);
  });
}

/**
 * Tries the two ways to starve a call, with numbers in place of the limits: to name a tiny limit, and to send
 * the limit and a little more, of which the call gets only 63/64. Undefined when the function reverts in both.
 */
export function weaknessOf(entry: Entry, call: CallStep): Weakness | undefined {
  const limit = comesFrom(call.gas, Source.gas) && !comesFrom(call.gas, Source.path) ? undefined : call.gas;
  if (isAtMostStipend(numberIn(limit))) return undefined;
  const checks = stepsOf(entry.flow, "assume").filter(({ condition }) => comesFrom(condition, Source.gas));
  const limits = quantitiesIn(...checks.map(({ condition }) => condition), ...(limit ? [limit] : [])).filter(
    ({ kind }) => kind !== "gas" && kind !== "outcome",
  );
  const chosen = limits.filter(
    (each) =>
      comesFrom(each, Source.input) && !isOperation(each, ".length") && !isVouchedFor(entry, call, each),
  );
  const isIn = (list: Value[], value: Value): boolean => list.some((each) => sameValue(each, value));
  const large = (value: Value): Value | undefined =>
    isIn(limits, value) ? constant(LARGE_LIMIT) : undefined;
  const isOtherCheck = (step: Step): boolean =>
    step.kind === "assume" &&
    !comesFrom(step.condition, Source.gas) &&
    dominates(step, call) &&
    !partsOf(step.condition).some((part) => isIn(chosen, part));

  const namesLimit = limit !== undefined && quantitiesIn(limit).some((each) => isIn(chosen, each));
  const gasBefore = namesLimit ? LARGE_LIMIT * 100n : LITTLE_GAS;
  const tiny = attempt(entry, call, {
    sizeOf: (value) => (isIn(chosen, value) ? TRUE : large(value)),
    gasBefore,
    gasAfter: namesLimit ? gasBefore : gasBefore / 64n,
    ignores: isOtherCheck,
  });
  if (tiny.canSucceed)
    return namesLimit || (checks.length > 0 && chosen.length > 0) ? "chosen-limit" : "no-check";

  const needed = numberIn(limit && explore(entry.flow, { suppose: large }).resolve(limit)) ?? LARGE_LIMIT;
  const short = attempt(entry, call, {
    sizeOf: large,
    gasBefore: needed + needed / 100n,
    gasAfter: needed / 65n,
    ignores: (step) =>
      step.kind === "assume" && !comesFrom(step.condition, Source.gas) && dominates(step, call),
  });
  if (!short.canSucceed) return undefined;
  if (limit || limits.length > 0 || tiny.reaches(call))
    return checks.length > 0 ? "no-allowance" : "no-check";
  return checks.some(({ frame }) => mentions63or64(frame.callable.node)) ? undefined : "fixed-floor";
}
