import { parentOf, withoutParentheses, type Node } from "../../solidity/ast.js";
import { textOf } from "../../solidity/source-file.js";
import { guardName, isBranchCondition, isInConstructor, isLoop } from "../syntax.js";
import type { Mutation, Operator } from "../mutant.js";

/** What the node is the condition of, in words. */
function ownerOf(node: Node): string | undefined {
  const parent = parentOf(node);
  if (isBranchCondition(node)) return isLoop(parent) ? "loop" : "`if`";
  if (parent?.type === "Conditional") return parent.condition === node ? "`?:`" : undefined;
  const guard = parent?.type === "FunctionCall" && parent.arguments[0] === node && guardName(parent);
  return guard ? `\`${guard}\`` : undefined;
}

/** `comparison` and `unary` already turn these into their opposites. */
function hasOpposite(node: Node): boolean {
  const core = withoutParentheses(node);
  return "operator" in core && /^([<>]=?|[=!]=|!)$/.test(core.operator);
}

export const condition: Operator = {
  id: "condition",
  mutate(node) {
    const owner = ownerOf(node);
    if (owner === undefined || node.type === "BooleanLiteral") return [];
    const parent = parentOf(node);
    const becomes = (replacement: string, how: string): Mutation => ({
      node,
      replacement,
      description: `the condition of this ${owner} is ${how}`,
    });
    const text = textOf(node);
    const isCompound = node.type === "BinaryOperation" || node.type === "Conditional";
    const isLoneIf = parent?.type === "IfStatement" && !parent.falseBody;
    return [
      ...(guardName(parent) && isInConstructor(node)
        ? []
        : [{ ...becomes("false", "always false"), removes: isLoneIf }]),
      // A `require` that always holds is one that was removed.
      ...(guardName(parent) ? [] : [becomes("true", "always true")]),
      ...(hasOpposite(node) ? [] : [becomes(isCompound ? `!(${text})` : `!${text}`, "negated")]),
    ];
  },
};
