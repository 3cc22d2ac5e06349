import { FunctionFragment, type JsonFragment } from "ethers/abi";
import { unknownValue } from "../../../symbolic/abi.js";
import { cut, unsupported } from "../../../symbolic/evm/interruption.js";
import type { Path } from "../../../symbolic/evm/path.js";
import type { CallResult } from "../../../symbolic/evm/state.js";
import { accountAt } from "../../../symbolic/evm/world.js";
import { wordOfBytes, type Bytes } from "../../../symbolic/terms/bytes.js";
import { differs, lt } from "../../../symbolic/terms/compare.js";
import { all } from "../../../symbolic/terms/logic.js";
import { Model } from "../../../symbolic/terms/model.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import { ONE, constant, symbol } from "../../../symbolic/terms/term.js";
import { inputsOf } from "../explore/inputs.js";
import type { ContractQuery } from "../jobs.js";
import { encodedBytes, update, type Use } from "./state.js";

/** As much as halmos puts after a selector that the contract does not declare. */
const FALLBACK_BYTES = 1024;

interface Option {
  data: Bytes;
  isWellFormed: Term;
}

function queryOf({ state: { world, path }, args }: Use, types: readonly string[]): ContractQuery {
  if (types[0] === "address") {
    const address = path.concrete(args.word(0), "the address given to `createCalldata`");
    return { code: new Model().hexOf(accountAt(world, address).code.bytes) };
  }
  const text = (index: number): string =>
    args.text(index) ?? unsupported("`createCalldata` for an unknown name");
  return types[1] === "string" ? { file: text(0), name: text(1) } : { name: text(0) };
}

/** One of `count`, on a fork for each. Halving keeps the paths' conditions few. */
function anyIndex(path: Path, name: string, count: number): number {
  const index = symbol(`${name} option`, 16);
  let [low, high] = [0, count];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (path.decide(lt(index, constant(middle)))) high = middle;
    else low = middle;
  }
  return low;
}

function forFallback(functions: readonly JsonFragment[], name: string): Option[] {
  const value = unknownValue({ type: "bytes" }, `${name} rest`, () => FALLBACK_BYTES);
  const selector = unknownValue({ type: "bytes" }, `${name} selector`, () => 4);
  const data = [selector, value].flatMap((each) => (each.kind === "bytes" ? each.bytes : []));
  const isOther = (fragment: JsonFragment): Term =>
    differs(wordOfBytes(data.slice(0, 4)), constant(BigInt(FunctionFragment.from(fragment).selector)));
  return [
    { data: [], isWellFormed: ONE },
    { data, isWellFormed: all(functions.map(isOther)) },
  ];
}

/** `svm.createCalldata`: a call of any of a contract's functions, or one for its `receive` or `fallback`. */
export function anyCalldata(use: Use, types: readonly string[], name: string): CallResult {
  const { state, args, pool } = use;
  const contract = pool.now("contract", queryOf(use, types));
  if ("problem" in contract)
    cut({ kind: "unknown", reason: `\`createCalldata\` fails: ${contract.problem}` });
  const withViews = types.at(-1) === "bool" && state.path.decide(args.word(types.length - 1));
  const functions = contract.abi.filter(({ type }) => type === "function");
  const wanted = functions.filter(
    ({ stateMutability = "" }) => withViews || !/^(view|pure)$/.test(stateMutability),
  );
  const call = wanted[anyIndex(state.path, `${name} function`, wanted.length + 1)];
  const inputs = call && inputsOf(call, use.enumSizes, `${name} arg`, use.lengths(call));
  const options: Option[] = inputs?.calls ?? forFallback(functions, name);
  const { data, isWellFormed } = at(options, anyIndex(state.path, name, options.length));

  const hasFallback = !call && contract.abi.some(({ type }) => type === "fallback");
  const bound = hasFallback
    ? `calldata for a fallback of 0, ${String(4 + FALLBACK_BYTES)} bytes`
    : inputs?.bound;
  const { choices, bounds } = state.extension;
  const answer = encodedBytes(data);
  state.path.assume(isWellFormed);
  update(state, {
    choices: [...choices, { label: "createCalldata", type: "bytes", answer, call }],
    bounds: bound === undefined ? bounds : [...bounds, bound],
  });
  return { success: true, data: answer };
}
