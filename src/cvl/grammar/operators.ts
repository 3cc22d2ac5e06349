import type { BinaryOperator, Expression, Span, UnaryOperator } from "../ast.js";
import { CvlSyntaxError } from "../error.js";
import { PRECEDENCE } from "../tokens.js";

/** An expression, and how far it reaches with the brackets around it. */
export interface Operand extends Span {
  expression: Expression;
}

export interface Operator {
  spelling: string;
  start: number;
  isPrefix: boolean;
}

const level = (spelling: string): number => PRECEDENCE.get(spelling) ?? 0;

/** A prefix binds looser than `^` and `in`, so that `-2^8` is negative. */
function strength({ spelling, isPrefix }: Operator): number {
  return isPrefix ? level("^") - 0.5 : level(spelling);
}

/** Whether `earlier` takes the operand that stands between the two. */
function goesFirst(earlier: Operator, later: Operator): boolean {
  if (strength(earlier) !== strength(later)) return strength(earlier) > strength(later);
  if (strength(later) === level("==")) {
    throw new CvlSyntaxError("comparisons cannot be chained without parentheses", later.start);
  }
  return strength(later) > level("=>");
}

/** Builds the tree of a flat run of operands and operators, without recursion. */
export function applyOperators(run: readonly (Operand | Operator)[]): Expression {
  const operands: Operand[] = [];
  const waiting: Operator[] = [];
  const take = (): Operand => {
    const operand = operands.pop();
    if (!operand) throw new Error("An operator has no operand");
    return operand;
  };
  const applyWhile = (applies: (operator: Operator) => boolean): void => {
    for (let top = waiting.at(-1); top && applies(top); top = waiting.at(-1)) {
      waiting.pop();
      const right = take();
      const left = top.isPrefix ? undefined : take();
      const span = { start: (left ?? top).start, end: right.end };
      const expression: Expression = left
        ? {
            kind: "binary",
            operator: top.spelling as BinaryOperator,
            left: left.expression,
            right: right.expression,
            ...span,
          }
        : { kind: "unary", operator: top.spelling as UnaryOperator, operand: right.expression, ...span };
      operands.push({ expression, ...span });
    }
  };
  for (const item of run) {
    if ("expression" in item) {
      operands.push(item);
      continue;
    }
    if (!item.isPrefix) applyWhile((earlier) => goesFirst(earlier, item));
    waiting.push(item);
  }
  applyWhile(() => true);
  return take().expression;
}
