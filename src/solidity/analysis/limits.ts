import type { Callable } from "../declarations.js";
import type { CallStep } from "../flow/steps.js";
import { FALSE, memberOf, type Value } from "../flow/values.js";
import { declarationOf, declaredType, fieldsOf } from "../types.js";

const MINIMUM =
  /^_*(min(?!t(?!oken))(imum)?_?\w*(amount|out|return|received?|shares|dy|mint|lp|bpt|tokens|liquidity|expected)\w*|\w*(amount|out|return|shares)\w*min(imum)?s?)_*$/i;
/** Only in a trade does a bare `minUsd` or `limit` speak of what comes back. */
const LOOSE_MINIMUM = /^_*(min(imum)?([A-Z_]\w*)?|limit)_*$/;
const OTHER_MINIMUM = /time|delay|duration|period|gas|fee|tick|health|final|block/i;
const ANY_LIMIT = /min(?!t(?!oken))|max|limit|slippage|expected|price|tolerance/i;
const TRADE = /swap|exchange|trade|zap|buy|sell|liquidity|redeem|mint|stake|deposit|withdraw|join|exit/i;

export const DEADLINE = /^_*deadline_*$/i;

/** Whether a parameter of a function is the least that a trade may give. */
export function isMinimum(name: string, functionName = ""): boolean {
  return (
    MINIMUM.test(name) || (LOOSE_MINIMUM.test(name) && !OTHER_MINIMUM.test(name) && TRADE.test(functionName))
  );
}

/** Whether a parameter, or a member of one, may be a bound of any kind. */
export function namesLimit({ parameters }: Callable): boolean {
  return parameters.some((variable) => {
    const struct = declarationOf(declaredType(variable), "struct");
    return [variable, ...(struct ? fieldsOf(struct) : [])].some(({ name }) => ANY_LIMIT.test(name));
  });
}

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

function membersSetIn(value: Value): string[] {
  const names: string[] = [];
  for (
    let at = value;
    at.kind === "operation" && at.operator.startsWith("with ");
    at = at.operands[0] ?? FALSE
  )
    names.push(at.operator.slice("with ".length));
  return names;
}

/** Each argument by its name, and each member of one that is a struct, whether it was set or left at zero. */
export function namedArguments(call: CallStep): [string, Value][] {
  const names = parameterNamesOf(call);
  const parameters = call.declaration?.kind === "callable" ? call.declaration.parameters : [];
  return call.arguments.flatMap((value, index): [string, Value][] => {
    const parameter = parameters[index];
    const struct = parameter && declarationOf(declaredType(parameter), "struct");
    const set = membersSetIn(value);
    const members = struct && set.length > 0 ? fieldsOf(struct).map(({ name }) => name) : [...new Set(set)];
    return [
      [names[index] ?? "", value],
      ...members.map((name): [string, Value] => [name, memberOf(value, name)]),
    ];
  });
}

export function minimumsOf(call: CallStep): [string, Value][] {
  return namedArguments(call).filter(([name]) => isMinimum(name, call.name));
}
