import { FunctionFragment, type JsonFragment, type JsonFragmentType } from "ethers/abi";
import {
  DEFAULT_LENGTHS,
  argumentShapes,
  type AbiParameter,
  type AbiValue,
  type PlacedLengths,
} from "../../../symbolic/abi.js";
import { bytesOfHex, type Bytes } from "../../../symbolic/terms/bytes.js";
import { lt } from "../../../symbolic/terms/compare.js";
import { all } from "../../../symbolic/terms/logic.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import { ONE, constant } from "../../../symbolic/terms/term.js";

export interface Inputs {
  /** Calldata for each choice of lengths, with the condition that its enums are in range. */
  calls: { data: Bytes; isWellFormed: Term }[];
  bound?: string;
}

function enumsInRange(
  parameter: JsonFragmentType,
  value: AbiValue,
  sizes: ReadonlyMap<string, number>,
): Term {
  const { type = "", internalType = "", components = [] } = parameter;
  if (value.kind === "list") {
    const element = { ...parameter, type: type.replace(/\[\d*\]$/, "") };
    return all(
      value.items.map((item, index) =>
        enumsInRange(type === "tuple" ? at(components, index) : element, item, sizes),
      ),
    );
  }
  const size = sizes.get(internalType.replace(/\[.*/, ""));
  return value.kind === "word" && size !== undefined ? lt(value.word, constant(size)) : ONE;
}

/** Every well-formed call of a function. Its unknowns' names start with `prefix`. */
export function inputsOf(
  fragment: JsonFragment,
  enumSizes: ReadonlyMap<string, number>,
  prefix: string,
  lengths: PlacedLengths = DEFAULT_LENGTHS,
): Inputs {
  const { inputs = [] } = fragment;
  const selector = bytesOfHex(FunctionFragment.from(fragment).selector);
  const { shapes, bound } = argumentShapes(inputs as AbiParameter[], lengths, prefix);
  const calls = shapes.map(({ values, data }) => ({
    data: [...selector, ...data],
    isWellFormed: all(values.map((value, index) => enumsInRange(at(inputs, index), value, enumSizes))),
  }));
  return { calls, bound };
}
