import { partsOf, quantitiesIn } from "../flow/inspect.js";
import { conditionsIn, stepsOf, type CallStep, type Flow } from "../flow/steps.js";
import {
  Source,
  comesFrom,
  isEnvironment,
  isOperation,
  memberOf,
  numberIn,
  type Value,
} from "../flow/values.js";
import { isResultOf } from "./failure.js";

/** A limit of a trade that limits nothing. */
export interface IdleLimit {
  kind: "minimum" | "deadline";
  name: string;
}

const MINIMUM =
  /^_*(min(imum)?_?\w*(amount|out|return|received?|shares|dy|mint|lp|bpt|tokens|liquidity|expected)\w*|\w*(amount|out|return|shares)\w*min(imum)?s?)_*$/i;
const DEADLINE = /^_*deadline_*$/i;

/** For the routers that so many exchanges copy, and whose declarations are often missing or unnamed. */
const ROUTER_PARAMETERS: [RegExp, string][] = [
  [/^swapExactTokensFor/, "amountIn amountOutMin path to deadline"],
  [/^swapExactETHFor/, "amountOutMin path to deadline"],
  [/^addLiquidity$/, "a b aDesired bDesired amountAMin amountBMin to deadline"],
  [/^(add|remove)LiquidityETH$/, "token amount amountTokenMin amountETHMin to deadline"],
  [/^removeLiquidity$/, "a b liquidity amountAMin amountBMin to deadline"],
  [/^exchange(_underlying)?$/, "i j dx min_dy"],
  [/^add_liquidity$/, "amounts min_mint_amount"],
  [/^remove_liquidity_one_coin$/, "amount i min_amount"],
];

function parameterNamesOf({ declaration, name = "", arguments: given }: CallStep): string[] {
  const declared = declaration?.kind === "callable" ? declaration.parameters.map((each) => each.name) : [];
  if (declared.some(Boolean)) return declared;
  const usual = ROUTER_PARAMETERS.find(([pattern]) => pattern.test(name))?.[1].split(" ") ?? [];
  return usual.length === given.length ? usual : [];
}

/** Each argument by its name, and each member of one that is a struct. */
function namedArguments(call: CallStep): [string, Value][] {
  const names = parameterNamesOf(call);
  const members = (value: Value): [string, Value][] => {
    const set = new Set<string>();
    for (
      let at: Value | undefined = value;
      at?.kind === "operation" && at.operator.startsWith("with ");
      at = at.operands[0]
    )
      set.add(at.operator.slice("with ".length));
    return [...set].map((name) => [name, memberOf(value, name)]);
  };
  return call.arguments.flatMap(
    (value, index) => [[names[index] ?? "", value], ...members(value)] satisfies [string, Value][],
  );
}

function isNothing(value: Value): boolean {
  if (isOperation(value, "with length")) return isOperation(value.operands[0], "new");
  return isOperation(value, "array") ? value.operands.every(isNothing) : (numberIn(value) ?? 2n) <= 1n;
}

const isNow = (value: Value): boolean =>
  comesFrom(value, Source.block) &&
  quantitiesIn(value).every((each) => isEnvironment(each, "block.timestamp"));

/** Whether what came of the call, by its answer or by a later balance, must reach a bound here or in the next leg. */
function isCheckedAfterwards(flow: Flow, call: CallStep): boolean {
  const isResult = (part: Value): boolean =>
    part.kind === "returned" ? part.call.index >= call.index : isOperation(part, ".balance");
  const bounds = (part: Value): boolean =>
    isOperation(part, "<", ">", "<=", ">=") &&
    part.operands.some((side) => partsOf(side).some(isResult)) &&
    part.operands.some(
      (side) =>
        side.sources !== 0 &&
        !partsOf(side).some((each) => each.kind === "returned" && isResultOf(call, "returned", each)),
    );
  const isLastLeg = (later: CallStep): boolean =>
    later.index > call.index &&
    namedArguments(later).some(([name, value]) => MINIMUM.test(name) && comesFrom(value, Source.input));
  return (
    stepsOf(flow, "call").some(isLastLeg) ||
    stepsOf(flow, "revert").some(
      ({ dominator: test }) =>
        test?.kind === "assume" && test.index > call.index && partsOf(test.condition).some(bounds),
    )
  );
}

export function idleLimitOf(flow: Flow, call: CallStep): IdleLimit | undefined {
  if (call.syntax !== "typed" || call.method !== "call") return undefined;
  const given = namedArguments(call);
  const minimums = given.filter(([name]) => MINIMUM.test(name));
  const [first] = minimums;
  if (first && minimums.every(([, value]) => isNothing(value)) && !isCheckedAfterwards(flow, call))
    return { kind: "minimum", name: first[0] };
  const deadline = given.find(([name, value]) => DEADLINE.test(name) && isNow(value));
  const hasOwnDeadline = conditionsIn(flow).some(
    (each) =>
      comesFrom(each, Source.block) && comesFrom(each, Source.input) && !comesFrom(each, Source.storage),
  );
  return deadline && !hasOwnDeadline ? { kind: "deadline", name: deadline[0] } : undefined;
}
