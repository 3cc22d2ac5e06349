import { findAll, withoutParentheses, type Node, type ast } from "../../../../solidity/ast.js";
import { constantValue } from "../../../../solidity/constants.js";
import { callableAround } from "../../../../solidity/declarations.js";
import { excerptOf } from "../../../../solidity/source-file.js";
import { defineRule } from "../../rule.js";

/** The decimal number at one end of an expression. */
function decimalAt(node: Node, end: "left" | "right"): bigint | undefined {
  if (node.type === "BinaryOperation") return decimalAt(node[end], end);
  return node.type === "NumberLiteral" && /^[\d_]+$/.test(node.number) ? constantValue(node) : undefined;
}

function handlesBits(node: ast.BinaryOperation): boolean {
  const left = withoutParentheses(node.left);
  if (
    left.type === "BinaryOperation" &&
    left.operator === "*" &&
    [left.left, left.right].some((each) => constantValue(each) === 3n)
  )
    return true;
  return findAll(callableAround(node)?.node, "BinaryOperation").some(({ operator }) =>
    /^([&|]|<<|>>)=?$/.test(operator),
  );
}

export const incorrectExp = defineRule({
  id: "incorrect-exp",
  group: "Security",
  severity: "high",
  summary: "`^` is used where `**` was meant.",
  scenario: "`^` is exclusive or, so `10 ^ 18` is 24.",
  remedy: "Write `**`.",
  exclusions:
    "Hexadecimal operands, and the `(3 * x) ^ 2` that starts a modular inverse. It is medium unless the left side is 2 or 10.",
  examples: {
    bad: `contract Units {
    uint256 public constant ONE = 10 ^ 18;
}
`,
    good: `contract Units {
    uint256 public constant ONE = 10 ** 18;
}
`,
  },
  check({ file, report }) {
    for (const node of file.nodes("BinaryOperation")) {
      if (node.operator !== "^") continue;
      // `^` binds less tightly than arithmetic, so `x * 10 ^ 18` has a product on its left.
      const base = decimalAt(node.left, "right");
      const power = decimalAt(node.right, "left");
      const isRadix = base === 2n || base === 10n;
      const isPower =
        power !== undefined && power >= 2n && (base !== undefined || power <= 3n) && !handlesBits(node);
      if (!isRadix && !isPower) continue;
      report({
        at: node,
        severity: isRadix && (power !== undefined || base === 10n) ? "high" : "medium",
        message: `\`^\` in \`${excerptOf(node)}\` is exclusive or, not a power. Write \`**\`.`,
      });
    }
  },
});
