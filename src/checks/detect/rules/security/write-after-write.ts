import { asNode, findAll, rootOf, type Node, type ast } from "../../../../solidity/ast.js";
import { calleeOf } from "../../../../solidity/callees.js";
import { constantValue } from "../../../../solidity/constants.js";
import type { Variable } from "../../../../solidity/declarations.js";
import { variableAt } from "../../../../solidity/names.js";
import { canonicalText, excerptOf } from "../../../../solidity/source-file.js";
import { isAssigned, outermostAccess } from "../../../../solidity/uses.js";
import { defineRule } from "../../rule.js";

function assignmentIn(statement: Node): ast.BinaryOperation | undefined {
  const expression = statement.type === "ExpressionStatement" ? statement.expression : undefined;
  return expression?.type === "BinaryOperation" && expression.operator === "=" ? expression : undefined;
}

const isLocal = ({ left }: ast.BinaryOperation, { form }: Variable): boolean =>
  form !== "state" && left.type === "Identifier";

function isOverwritten(first: ast.BinaryOperation, variable: Variable, rest: Node[]): boolean {
  const isAgain = (each: Node): boolean => {
    const left = assignmentIn(each)?.left;
    return (
      left?.type === first.left.type &&
      variableAt(rootOf(left)) === variable &&
      canonicalText(left) === canonicalText(first.left)
    );
  };
  const position = rest.findIndex(isAgain);
  const second = rest[position] && assignmentIn(rest[position]);
  if (!second || findAll(first.left, "FunctionCall", "UnaryOperation").length > 0) return false;
  const names = findAll(first.left, "Identifier").map(({ name }) => name);
  const between = [...rest.slice(0, position), second.right];
  const mayRead = (node: Node): boolean =>
    findAll(node, "Identifier").some(
      (each) =>
        each.name === variable.name ||
        each.name === "_" ||
        (names.includes(each.name) && isAssigned(outermostAccess(each))),
    ) ||
    findAll(node, "InlineAssemblyStatement", "ReturnStatement", "BreakStatement", "ContinueStatement")
      .length > 0 ||
    (!isLocal(first, variable) &&
      findAll(node, "FunctionCall").some(
        (call) => !/^(conversion|event|builtin)$/.test(calleeOf(call).kind),
      ));
  return !between.some(mayRead);
}

export const writeAfterWrite = defineRule({
  id: "write-after-write",
  group: "Security",
  severity: "medium",
  summary: "A variable is assigned, and assigned again before anything reads it.",
  scenario:
    "The first value is lost. Usually one of the two was meant for another variable, or the second was meant to be `+=`.",
  remedy: "Assign to the variable that was meant, or remove the first assignment.",
  exclusions:
    "Anything between the two that could read it: a mention, a call, a branch that leaves, or assembly. A first value of zero. It is low for a local.",
  examples: {
    bad: `contract Range {
    uint256 public low;
    uint256 public high;

    function set(uint256 from, uint256 to) external {
        low = from;
        low = to;
    }
}
`,
    good: `contract Range {
    uint256 public low;
    uint256 public high;

    function set(uint256 from, uint256 to) external {
        low = from;
        high = to;
    }
}
`,
  },
  check({ file, report }) {
    for (const { statements } of file.nodes("Block")) {
      const all = statements.map(asNode);
      for (const [index, statement] of all.entries()) {
        const first = assignmentIn(statement);
        const variable = first && variableAt(rootOf(first.left));
        if (
          !first ||
          !variable ||
          constantValue(first.right) === 0n ||
          !isOverwritten(first, variable, all.slice(index + 1))
        )
          continue;
        report({
          at: first,
          severity: isLocal(first, variable) ? "low" : "medium",
          message: `\`${excerptOf(first.left)}\` is assigned again before anything reads it, so this value is lost. Assign to the variable that was meant, or remove this.`,
        });
      }
    }
  },
});
