import { LOOPS, asNode, findAll, parentOf, type Node, type ast } from "../../../../solidity/ast.js";
import { calleeOf, isBuiltinCall } from "../../../../solidity/callees.js";
import { defineRule } from "../../rule.js";
import { calledName, isCheatcode, isTestFunction } from "./test-functions.js";

const isExpectRevert = (call: ast.FunctionCall): boolean =>
  isCheatcode(call) && /^expect(Partial)?Revert$/.test(calledName(call));

/** Whether running it can be the revert that Forge is waiting for. */
function mayRevert(node: Node): boolean {
  return findAll(node, "FunctionCall", "InlineAssemblyStatement").some((each) => {
    if (each.type !== "FunctionCall" || isBuiltinCall(each, "require", "revert", "assert")) return true;
    if (/^(deployCode|assert\w*Call$)/.test(calledName(each))) return true;
    if (isCheatcode(each)) return false;
    return (
      !/^assert[A-Z]/.test(calledName(each)) &&
      !/^(builtin|conversion|construction|event)$/.test(calleeOf(each).kind)
    );
  });
}

/** What may run after a node in its function, nearest first. */
function followers(node: Node): Node[] {
  const parent = parentOf(node);
  if (!parent || parent.type === "FunctionDefinition") return [];
  const siblings = parent.type === "Block" ? parent.statements.map(asNode) : [];
  const later = siblings.slice(siblings.indexOf(node) + 1);
  const end = later.findIndex(({ type }) => type === "ReturnStatement");
  if (end >= 0) return later.slice(0, end + 1);
  return [...later, ...(LOOPS.some((type) => type === parent.type) ? [parent] : []), ...followers(parent)];
}

function problemWith(call: ast.FunctionCall): string | undefined {
  for (const next of followers(call)) {
    if (mayRevert(next)) return undefined;
    const expression = next.type === "ExpressionStatement" ? next.expression : undefined;
    if (expression?.type === "FunctionCall" && isExpectRevert(expression))
      return "Another `expectRevert` comes before any call";
  }
  return "No call follows";
}

export const danglingExpectRevert = defineRule({
  id: "dangling-expect-revert",
  group: "Tests",
  severity: "medium",
  appliesTo: "test",
  summary: "`vm.expectRevert` is not followed by a call that could revert.",
  scenario:
    "It applies to the next call only. Written after the call, it does not test the revert that it describes.",
  remedy: "Put it directly before the call that should revert.",
  exclusions: "A helper or a modifier that sets the expectation for its caller.",
  examples: {
    bad: `
      contract VaultTest is Test {
          Vault vault = new Vault();

          function test_rejectsZero() public {
              vault.deposit(0);
              vm.expectRevert();
          }
      }`,
    good: `
      contract VaultTest is Test {
          Vault vault = new Vault();

          function test_rejectsZero() public {
              vm.expectRevert();
              vault.deposit(0);
          }
      }`,
  },
  check({ callables, report }) {
    for (const { body, name } of callables.filter(isTestFunction)) {
      for (const call of findAll(body, "FunctionCall").filter(isExpectRevert)) {
        const problem = problemWith(call);
        if (problem === undefined) continue;
        report({
          at: call,
          message: `${problem}, so this expectation in \`${name}\` tests nothing. Put it directly before the call that should revert.`,
        });
      }
    }
  },
});
