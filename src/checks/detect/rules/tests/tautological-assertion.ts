import { enclosing, findAll, withoutParentheses, type Node, type ast } from "../../../../solidity/ast.js";
import { calleeOf } from "../../../../solidity/callees.js";
import { constantValue, fold } from "../../../../solidity/constants.js";
import { changesState } from "../../../../solidity/declarations.js";
import { typeOf } from "../../../../solidity/expression-types.js";
import { canonicalText, excerptOf } from "../../../../solidity/source-file.js";
import { isElementary } from "../../../../solidity/types.js";
import { defineRule } from "../../rule.js";
import { calledName } from "./test-functions.js";

const OPERATORS: Record<string, string | undefined> = {
  assertEq: "==",
  assertEqDecimal: "==",
  assertApproxEqAbs: "==",
  assertApproxEqRel: "==",
  assertNotEq: "!=",
  assertGe: ">=",
  assertLe: "<=",
  assertGt: ">",
  assertLt: "<",
};

/** A named constant may be the very thing under test, so only literals count. */
function literalValue(node: Node): bigint | undefined {
  const isLiteral = findAll(node, "Identifier").every(({ name }) => name === "address");
  return isLiteral ? constantValue(node) : undefined;
}

/** Two calls with the same text can still return different values. */
function isRepeatable(node: Node): boolean {
  const hasStep = findAll(node, "UnaryOperation").some(
    ({ operator }) => operator === "++" || operator === "--",
  );
  return (
    !hasStep &&
    findAll(node, "FunctionCall").every((call) => {
      const callee = calleeOf(call);
      if (callee.kind === "builtin") return callee.name !== "gasleft" && callee.receiver === undefined;
      const declared =
        callee.kind === "internal"
          ? callee.callable
          : callee.kind === "external"
            ? callee.declaration
            : undefined;
      return declared
        ? declared.kind === "variable" || !changesState(declared)
        : callee.kind === "conversion";
    })
  );
}

/** Why the comparison always holds, if it does. */
function whyItHolds(operator: string, left: Node, right: Node): string | undefined {
  const [a, b] = [literalValue(left), literalValue(right)];
  if (a !== undefined && b !== undefined)
    return fold(operator, [a, b]) === 1n ? "it compares two literals" : undefined;
  const isReflexive = ["==", ">=", "<="].includes(operator);
  if (isReflexive && canonicalText(left) === canonicalText(right) && isRepeatable(left)) {
    return `it compares \`${excerptOf(left)}\` with itself`;
  }
  const above = operator === ">=" && b === 0n ? left : operator === "<=" && a === 0n ? right : undefined;
  return above && isElementary(typeOf(above), /^uint/)
    ? `\`${excerptOf(above)}\` is unsigned and never below zero`
    : undefined;
}

function whyItPasses(call: ast.FunctionCall): string | undefined {
  const name = calledName(call);
  const [first, second] = call.arguments.map(withoutParentheses);
  if (!first || !/^(assert|require$)/.test(name)) return undefined;
  const operator = OPERATORS[name];
  if (operator) return second && whyItHolds(operator, first, second);
  if (name === "assertFalse") return literalValue(first) === 0n ? "its condition is always false" : undefined;
  if (!/^(assert|assertTrue|require)$/.test(name)) return undefined;
  // In a `try`, it only marks the outcome that was hoped for.
  if (literalValue(first) === 1n)
    return enclosing(call, "TryStatement") ? undefined : "its condition is always true";
  return first.type === "BinaryOperation" ? whyItHolds(first.operator, first.left, first.right) : undefined;
}

export const tautologicalAssertion = defineRule({
  id: "tautological-assertion",
  group: "Tests",
  severity: "medium",
  appliesTo: "test",
  summary: "An assertion holds whatever the code under test does.",
  scenario:
    "The test looks as if it checks something and cannot fail. It is usually a slip of copy and paste.",
  remedy: "Compare what the code did with what it should have done.",
  exclusions:
    "A comparison with a named constant or of two calls that may change state, and `assertTrue(true)` marking a branch of a `try`.",
  examples: {
    bad: `
      contract VaultTest is Test {
          function test_deposit() public {
              uint256 shares = new Vault().deposit(100);
              assertEq(shares, shares);
          }
      }`,
    good: `
      contract VaultTest is Test {
          function test_deposit() public {
              uint256 shares = new Vault().deposit(100);
              assertEq(shares, 100);
          }
      }`,
  },
  check({ file, report }) {
    for (const call of file.nodes("FunctionCall")) {
      const reason = whyItPasses(call);
      if (reason === undefined) continue;
      report({
        at: call,
        message: `This \`${calledName(call)}\` cannot fail: ${reason}. Compare what the code did with what it should have done.`,
      });
    }
  },
});
