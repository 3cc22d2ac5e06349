import { parentOf } from "../../solidity/ast.js";
import { constantValue } from "../../solidity/constants.js";
import { textOf } from "../../solidity/source-file.js";
import type { Mutation, Operator } from "../mutant.js";

export const unary: Operator = {
  id: "unary",
  mutate(node) {
    if (node.type !== "UnaryOperation") return [];
    const { operator, isPrefix, subExpression } = node;
    const operand = textOf(subExpression);
    if (operator === "!" || operator === "~" || (operator === "-" && constantValue(subExpression) !== 0n)) {
      return [{ node, replacement: operand, description: `this \`${operator}\` is dropped` }];
    }
    if (operator !== "++" && operator !== "--") return [];
    const step = (sign: string, comesFirst: boolean): Mutation => {
      const replacement = comesFirst ? sign + operand : operand + sign;
      return { node, replacement, description: `\`${textOf(node)}\` becomes \`${replacement}\`` };
    };
    const reversed = step(operator === "++" ? "--" : "++", isPrefix);
    const isValueUsed = parentOf(node)?.type !== "ExpressionStatement";
    return isValueUsed ? [reversed, step(operator, !isPrefix)] : [reversed];
  },
};
