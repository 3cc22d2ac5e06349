import { findAll, withoutParentheses, type Node } from "../../../../solidity/ast.js";
import { calleeOf } from "../../../../solidity/callees.js";
import { canonicalText, excerptOf } from "../../../../solidity/source-file.js";
import { isAssigned } from "../../../../solidity/uses.js";
import { defineRule } from "../../rule.js";

function canDiffer(side: Node): boolean {
  return (
    findAll(side, "FunctionCall").some((call) => calleeOf(call).kind !== "conversion") ||
    findAll(side, "Identifier", "MemberAccess", "IndexAccess").some(isAssigned)
  );
}

export const tautologicalCompare = defineRule({
  id: "tautological-compare",
  group: "Security",
  severity: "medium",
  summary: "A value is compared with itself.",
  scenario: "One side was meant to be something else, so the check always passes or always fails.",
  remedy: "Compare it with what was meant.",
  exclusions: "Sides that call a function or change something, and so can differ.",
  examples: {
    bad: `contract Limits {
    uint256 public limit;

    function check(uint256 amount) external view {
        require(amount <= amount);
    }
}
`,
    good: `contract Limits {
    uint256 public limit;

    function check(uint256 amount) external view {
        require(amount <= limit);
    }
}
`,
  },
  check({ file, report }) {
    for (const node of file.nodes("BinaryOperation")) {
      if (!/^([<>]=?|[=!]=)$/.test(node.operator)) continue;
      const [left, right] = [withoutParentheses(node.left), withoutParentheses(node.right)];
      if (
        left.type !== right.type ||
        left.type.endsWith("Literal") ||
        canonicalText(left) !== canonicalText(right) ||
        canDiffer(left)
      )
        continue;
      report({
        at: node,
        message: `\`${excerptOf(node)}\` compares a value with itself, so it is always ${String(["==", "<=", ">="].includes(node.operator))}. Compare it with what was meant.`,
      });
    }
  },
});
