import { div, mul, productOverflows } from "../../../symbolic/terms/arithmetic.js";
import { bytesEqual, hashBytes, knownBytes, wordOfBytes, type Bytes } from "../../../symbolic/terms/bytes.js";
import { atMost, isNegative, isZero, lt, slt, truthy } from "../../../symbolic/terms/compare.js";
import { all, any, ite, or } from "../../../symbolic/terms/logic.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import { slice } from "../../../symbolic/terms/slice.js";
import { scale, sub } from "../../../symbolic/terms/sum.js";
import { ZERO, constant, symbol } from "../../../symbolic/terms/term.js";
import type { Arguments } from "./arguments.js";

/** When an assertion holds. Where `beyond` holds, the model cannot tell. Forge reads strings as UTF-8, and halmos as bytes. */
export type Claim = (args: Arguments, readsUtf8: boolean) => { holds: Term; beyond?: Term };

const NUMBERS = ["uint256", "int256"];
const SINGLES = [...NUMBERS, "bool", "address", "bytes32", "string", "bytes"];
const HUNDRED_PERCENT = constant(10n ** 18n);

const leavesAscii = (text: Bytes): Term => any(text.map((byte) => slice(wordOfBytes([byte]), 7, 1)));

/** Forge reads every byte that is not UTF-8 as the same character. Of unknown text, only ASCII is safe from that. */
function textEqual(a: Bytes, b: Bytes): Term {
  const [left, right] = [knownBytes(a), knownBytes(b)];
  if (left && right) return constant(Number(left.toString() === right.toString()));
  const looksAlike = symbol("reads as the same text", 1, [hashBytes(a), hashBytes(b)]);
  return or(bytesEqual(a, b), all([leavesAscii(a), leavesAscii(b), looksAlike]));
}

function equal(args: Arguments, type: string, readsUtf8: boolean): Term {
  const [left, right] = [args.parts(0, type), args.parts(1, type)];
  return left.length === right.length
    ? all(
        left.map((part, index) =>
          (readsUtf8 && type.startsWith("string") ? textEqual : bytesEqual)(part, at(right, index)),
        ),
      )
    : ZERO;
}

function less(args: Arguments, type: string, first: number): Term {
  return (type === "int256" ? slt : lt)(args.word(first), args.word(1 - first));
}

function distance(args: Arguments, type: string): Term {
  const [left, right] = [args.word(0), args.word(1)];
  return ite(less(args, type, 0), sub(right, left), sub(left, right));
}

function isRelativelyNear(args: Arguments, type: string): ReturnType<Claim> {
  const [gap, right] = [distance(args, type), args.word(1)];
  const size = type === "int256" ? ite(isNegative(right), scale(-1n, right), right) : right;
  return {
    holds: ite(isZero(right), isZero(gap), atMost(div(mul(gap, HUNDRED_PERCENT), size), args.word(2))),
    beyond: productOverflows(gap, HUNDRED_PERCENT),
  };
}

function comparisons(type: string): [name: string, extra: string[], Claim][] {
  return [
    ["assertLt", [], (args) => ({ holds: less(args, type, 0) })],
    ["assertGt", [], (args) => ({ holds: less(args, type, 1) })],
    ["assertGe", [], (args) => ({ holds: isZero(less(args, type, 0)) })],
    ["assertLe", [], (args) => ({ holds: isZero(less(args, type, 1)) })],
    ["assertApproxEqAbs", ["uint256"], (args) => ({ holds: atMost(distance(args, type), args.word(2)) })],
    ["assertApproxEqRel", ["uint256"], (args) => isRelativelyNear(args, type)],
  ];
}

function equalities(type: string): [name: string, extra: string[], Claim][] {
  return [
    ["assertEq", [], (args, readsUtf8) => ({ holds: equal(args, type, readsUtf8) })],
    ["assertNotEq", [], (args, readsUtf8) => ({ holds: isZero(equal(args, type, readsUtf8)) })],
  ];
}

type Row = [name: string, parameters: string[], Claim];

function binary(types: string[], family: typeof comparisons): Row[] {
  return types.flatMap((type) =>
    family(type).map(([name, extra, claim]): Row => [name, [type, type, ...extra], claim]),
  );
}

const inDecimals = ([name, parameters, claim]: Row): Row => [
  `${name}Decimal`,
  [...parameters, "uint256"],
  claim,
];

const ROWS: Row[] = [
  ["assertTrue", ["bool"], (args) => ({ holds: truthy(args.word(0)) })],
  ["assertFalse", ["bool"], (args) => ({ holds: isZero(args.word(0)) })],
  ...binary([...SINGLES, ...SINGLES.map((type) => `${type}[]`)], equalities),
  ...binary(NUMBERS, comparisons),
  ...[...binary(NUMBERS, equalities), ...binary(NUMBERS, comparisons)].map(inDecimals),
];

/** Forge's `assert*` cheatcodes by signature. `message` is the position of that parameter, where there is one. */
export const ASSERTIONS = new Map<string, { claim: Claim; message?: number }>(
  ROWS.flatMap(([name, types, claim]) => [
    [`${name}(${types.join()})`, { claim }],
    [`${name}(${types.join()},string)`, { claim, message: types.length }],
  ]),
);
