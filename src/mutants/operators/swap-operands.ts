import { typeOf } from "../../solidity/expression-types.js";
import { canonicalText } from "../../solidity/source-file.js";
import { isUnsigned } from "../syntax.js";
import type { Operator } from "../mutant.js";
import { compiles, isBuiltIn, rewritten } from "./binary.js";

export const swapOperands: Operator = {
  id: "swap-operands",
  mutate(node) {
    if (node.type !== "BinaryOperation" || !/^([-/%]|\*\*|<<|>>)$/.test(node.operator)) return [];
    const { left, right, operator } = node;
    if (!isBuiltIn(node) || canonicalText(left) === canonicalText(right)) return [];
    // A power or a shift has the type of its left operand, and takes no signed right one.
    const types = [left, right]
      .map(typeOf)
      .map((type) => (type.kind === "elementary" ? type.name : type.kind));
    const keepsItsType = types[0] === types[1] || types.every((type) => /^(uint256|literal)$/.test(type));
    if (operator.length === 2 && !(keepsItsType && (isUnsigned(left) || isUnsigned(right)))) return [];
    if (!compiles(operator, right, left)) return [];
    const description = `the operands of \`${operator}\` change places`;
    return [{ node, replacement: rewritten(node, operator, [right, left]), description }];
  },
};
