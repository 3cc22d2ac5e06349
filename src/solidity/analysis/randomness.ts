import { typeOf } from "../expression-types.js";
import { influencesOn, partsOf } from "../flow/inspect.js";
import { isComparison } from "../flow/judge.js";
import { stepsOf, valuesIn, type Flow, type Step, type StepOf } from "../flow/steps.js";
import { Source, comesFrom, isEnvironment, isOperation, numberIn, type Value } from "../flow/values.js";
import { parentOf } from "../ast.js";
import { isElementary } from "../types.js";
import { writesOf, type Use } from "../uses.js";

/** A clock taken modulo one of these is being read as a time of day or a day of the week. */
const CALENDAR = new Set([7n, 12n, 24n, 60n, 365n]);
const LARGEST_DIE = 1_000n;

const isClock = (value: Value): boolean =>
  isEnvironment(value, "block.timestamp") || isEnvironment(value, "block.number");

/** Block data that looks like noise: nobody takes it for a time. */
function isNoise(value: Value): boolean {
  return (
    comesFrom(value, Source.block) &&
    partsOf(value).some(
      (part) =>
        isOperation(part, "blockhash") ||
        isEnvironment(part, "block.prevrandao") ||
        isEnvironment(part, "block.difficulty"),
    )
  );
}

function isScrambled(value: Value): boolean {
  return (
    isNoise(value) ||
    partsOf(value).some((part) => isOperation(part, "hash") && comesFrom(part, Source.block))
  );
}

function isUsedAsKey(flow: Flow, value: Value): boolean {
  return flow.steps.some((step) => "place" in step && step.place.keys.includes(value));
}

/** A number of things, as opposed to a length of time. */
function isCount(value: Value): boolean {
  if (value.kind !== "stored") return comesFrom(value, Source.input) || isOperation(value, ".length");
  const { label, variable } = value.place;
  const isCounted = ({ access }: Use): boolean => {
    const change = parentOf(access);
    return (
      (change?.type === "UnaryOperation" || change?.type === "BinaryOperation") &&
      /^\+[+=]$/.test(change.operator)
    );
  };
  return label.endsWith(".length") || (variable !== undefined && writesOf(variable).some(isCounted));
}

function isDieRoll(flow: Flow, value: Value): boolean {
  const [dividend, divisor] = isOperation(value, "%") ? value.operands : [];
  if (!dividend || !divisor || !comesFrom(dividend, Source.block)) return false;
  if (isScrambled(dividend)) return true;
  const isRawClock =
    isClock(dividend) || (isOperation(dividend, "+", "^", "*") && dividend.operands.some(isClock));
  const sides = numberIn(divisor);
  if (!isRawClock) return false;
  if (sides !== undefined)
    return sides <= LARGEST_DIE && !CALENDAR.has(sides) && sides % 60n !== 0n && !isRounding(flow, value);
  return !isRounding(flow, value) && (isCount(divisor) || isUsedAsKey(flow, value));
}

function isRounding(flow: Flow, remainder: Value): boolean {
  return partsOf(...flow.steps.flatMap(valuesIn)).some(
    (part) => isOperation(part, "-") && part.operands[1] === remainder,
  );
}

function isTakenAsNumber({ node }: Step): boolean {
  const parent = parentOf(node);
  return parent?.type === "FunctionCall" && isElementary(typeOf(parent), /^u?int/);
}

/** A number made of block data that settles a branch, or is kept or handed out as a random one. */
function isDrawn(flow: Flow, step: StepOf<"compute">): boolean {
  const { value } = step;
  const isHash = isOperation(value, "hash") && comesFrom(value, Source.block) && isTakenAsNumber(step);
  if (!isHash && !(isOperation(value, "/") && isNoise(value))) return false;
  const conditions = partsOf(...stepsOf(flow, "assume").map(({ condition }) => condition));
  const settles = conditions.some(
    (part) => isComparison(part) && !comesFrom(part, Source.signer) && partsOf(part).includes(value),
  );
  const isId = influencesOn(
    ...flow.steps.flatMap((each) => ("place" in each ? each.place.keys : [])),
  ).includes(value);
  return !isId && (settles || (isNoise(value) && partsOf(...flow.steps.flatMap(valuesIn)).includes(value)));
}

/** The steps at which a random number is made from block data. */
export function drawsIn(flow: Flow): Step[] {
  const steps = stepsOf(flow, "compute").filter(({ value }) => comesFrom(value, Source.block));
  const all = steps.filter(({ value }) => isDieRoll(flow, value));
  const rolls = all.filter(
    (roll) => !all.some((other) => other !== roll && partsOf(roll.value).includes(other.value)),
  );
  const rolled = new Set(partsOf(...all.map(({ value }) => value)));
  return [...rolls, ...steps.filter((step) => !rolled.has(step.value) && isDrawn(flow, step))];
}
