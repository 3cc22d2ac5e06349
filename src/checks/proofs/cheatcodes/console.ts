import { selectorOf } from "../../../forge/probe/deployment.js";
import type { CallResult, Message } from "../../../symbolic/evm/state.js";
import { ERROR_STRING, errorText, selectorIn, textBytes, type TestState } from "./state.js";

const MOST_VALUES = 4;
const MIXED = ["uint256", "string", "bool", "address"];
const OTHERS = [
  ...["", "int256", "bytes", "string,int256"],
  ...Array.from({ length: 32 }, (_, index) => `bytes${String(index + 1)}`),
];

let selectors: Set<string> | undefined;

/** Older libraries spell `uint` and `int` without their width, and Forge takes those too. */
function consoleSelectors(): Set<string> {
  const lists = [...OTHERS];
  for (let [count, level] = [1, MIXED]; count <= MOST_VALUES; count++) {
    lists.push(...level);
    level = level.flatMap((head) => MIXED.map((type) => `${head},${type}`));
  }
  const spellings = lists.flatMap((types) => [types, types.replaceAll("int256", "int")]);
  return new Set(spellings.map((types) => selectorOf(`log(${types})`)));
}

/** Forge reverts a call to the console that is no kind of `log`. */
export function refusedByConsole(state: TestState, { data }: Message): CallResult | undefined {
  selectors ??= consoleSelectors();
  if (selectors.has(selectorIn(state, data) ?? "")) return undefined;
  return { success: false, data: [...ERROR_STRING, ...errorText(textBytes("no such log"))] };
}
