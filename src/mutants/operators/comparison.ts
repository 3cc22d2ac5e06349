import { asNode, parentOf, withoutParentheses, type Node, type ast } from "../../solidity/ast.js";
import { canonicalText } from "../../solidity/source-file.js";
import { nearest } from "../syntax.js";
import { byTable } from "./binary.js";

/** The two values that a `?:` or a lone `if (…) a = b;` chooses between. */
function choicesOf(chooser: Node | undefined): Node[] {
  if (chooser?.type === "Conditional") return [chooser.trueExpression, chooser.falseExpression];
  if (chooser?.type !== "IfStatement" || chooser.falseBody) return [];
  const [only, more] = chooser.trueBody.type === "Block" ? chooser.trueBody.statements : [chooser.trueBody];
  const statement = only && !more ? asNode(only) : undefined;
  const effect = statement?.type === "ExpressionStatement" ? statement.expression : undefined;
  return effect?.type === "BinaryOperation" && effect.operator === "=" ? [effect.left, effect.right] : [];
}

/** In a minimum, a maximum or a clamp, it makes no difference which of two equal values is taken. */
function choosesAnOperand(node: ast.BinaryOperation): boolean {
  const chooser = nearest(parentOf(node), ({ type }) => type !== "TupleExpression");
  const spelled = (nodes: Node[]): string =>
    nodes
      .map((each) => canonicalText(withoutParentheses(each)))
      .sort()
      .join();
  return spelled(choicesOf(chooser)) === spelled([node.left, node.right]);
}

/**
 * Each moves its boundary or turns into its opposite. No ordering becomes `!=`, which in `x > 0` on an
 * unsigned value and in a counting loop changes nothing.
 */
export const comparison = byTable(
  "comparison",
  { "<": ["<=", ">="], "<=": ["<", ">"], ">": [">=", "<="], ">=": [">", "<"], "==": ["!="], "!=": ["=="] },
  (node, operator) => operator[0] === node.operator[0] && choosesAnOperand(node),
);
