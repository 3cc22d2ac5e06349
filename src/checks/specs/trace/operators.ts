import type { BinaryOperator, UnaryOperator } from "../../../cvl/ast.js";
import type { Term, Terms } from "../logic/terms.js";
import type { Value } from "./values.js";

/** The operators that always evaluate both sides. */
type StrictOperator = Exclude<BinaryOperator, "&&" | "||" | "=>">;

const MAX_EXPONENT = 1024n;
const MAX_WORD = (1n << 256n) - 1n;

/** Left shifts and negations depend on the width of the type, so they are never worked out. */
const BITWISE: Partial<Record<StrictOperator, (a: bigint, b: bigint) => bigint>> = {
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  xor: (a, b) => a ^ b,
  ">>>": (a, b) => a >> b,
};

/** All that is known is that equal operands of equal types give equal results. */
function opaque(terms: Terms, operator: string, operands: Value[]): Term {
  const types = operands.map(({ type }) => type);
  if (types.some((type) => type === undefined || type === "mixed")) return terms.fresh();
  return terms.unknown(
    `${operator} ${JSON.stringify(types)}`,
    operands.map(({ term }) => term),
  );
}

function power(terms: Terms, base: Term, exponent: Term): Term {
  const count = exponent.value ?? -1n;
  if (count <= 0n || count > MAX_EXPONENT) return terms.unknown("^", [base, exponent]);
  if (base.value !== undefined) return terms.constant(base.value ** count);
  return count === 2n ? terms.arithmetic("*", base, base) : terms.unknown("^", [base, exponent]);
}

/** Nothing is claimed about a negative operand or division by zero. */
function divide(terms: Terms, op: "div" | "mod", a: Term, b: Term): Term {
  const zero = terms.constant(0n);
  const isPlain = terms.and(terms.not(terms.less(a, zero)), terms.less(zero, b));
  return terms.ite(isPlain, terms.arithmetic(op, a, b), terms.unknown(op, [a, b]));
}

function bitwise(terms: Terms, operator: StrictOperator, left: Value, right: Value): Term {
  const [a = -1n, b = -1n] = [left.term.value, right.term.value];
  const isKnown = [a, b].every((value) => value >= 0n && value <= MAX_WORD);
  const result = isKnown ? BITWISE[operator]?.(a, b) : undefined;
  return result === undefined ? opaque(terms, operator, [left, right]) : terms.constant(result);
}

export function applyBinary(terms: Terms, operator: StrictOperator, left: Value, right: Value): Value {
  const [a, b] = [left.term, right.term];
  const truth = (term: Term): Value => ({ term, type: "bool" });
  const number = (term: Term): Value => ({ term, type: "mathint" });
  switch (operator) {
    case "<=>":
      return truth(terms.equal(terms.truth(a), terms.truth(b)));
    case "==":
      return truth(terms.equal(a, b));
    case "!=":
      return truth(terms.not(terms.equal(a, b)));
    case "<":
      return truth(terms.less(a, b));
    case ">":
      return truth(terms.less(b, a));
    case "<=":
      return truth(terms.not(terms.less(b, a)));
    case ">=":
      return truth(terms.not(terms.less(a, b)));
    case "in":
      return truth(terms.truth(terms.unknown("in", [a, b])));
    case "+":
    case "-":
    case "*":
      return number(terms.arithmetic(operator, a, b));
    case "/":
    case "%":
      return number(divide(terms, operator === "/" ? "div" : "mod", a, b));
    case "^":
      return number(power(terms, a, b));
    default:
      return { term: bitwise(terms, operator, left, right), type: "mixed" };
  }
}

export function applyUnary(terms: Terms, operator: UnaryOperator, operand: Value): Value {
  if (operator === "!") return { term: terms.not(terms.truth(operand.term)), type: "bool" };
  if (operator === "~") return { term: opaque(terms, operator, [operand]), type: "mixed" };
  return { term: terms.arithmetic("-", terms.constant(0n), operand.term), type: "mathint" };
}
