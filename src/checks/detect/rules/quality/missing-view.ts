import { findAll, startOf, type Node, type ast } from "../../../../solidity/ast.js";
import { calleeOf } from "../../../../solidity/callees.js";
import { changesState, type Callable } from "../../../../solidity/declarations.js";
import { takesPartInOverriding } from "../../../../solidity/inheritance.js";
import { variableAt } from "../../../../solidity/names.js";
import { modifierOf } from "../../../../solidity/reach.js";
import { canonicalText } from "../../../../solidity/source-file.js";
import { isAssigned } from "../../../../solidity/uses.js";
import { compilesOnlyFrom } from "../../../../solidity/version.js";
import { insertBefore } from "../../replacements.js";
import { defineRule } from "../../rule.js";

const YUL_EFFECTS = /^([st]store|log\d|create2?|call|callcode|delegatecall|selfdestruct|callvalue)$/;

function isViewCall(call: ast.FunctionCall): boolean {
  const callee = calleeOf(call);
  switch (callee.kind) {
    case "internal":
      return !changesState(callee.callable);
    case "external":
      return (
        callee.declaration !== undefined &&
        (callee.declaration.kind === "variable" || !changesState(callee.declaration))
      );
    case "low-level":
      return callee.method === "staticcall";
    case "builtin":
      return !/^(push|pop|selfdestruct|suicide)$/.test(callee.name);
    default:
      return ["conversion", "construction", "error"].includes(callee.kind);
  }
}

/** A local itself, or a part of one that lives in memory. */
function isLocalTarget(node: Node, isPart = false): boolean {
  if (node.type === "IndexAccess") return isLocalTarget(node.base, true);
  const variable = variableAt(node);
  if (node.type === "MemberAccess" && !variable) return isLocalTarget(node.expression, true);
  return variable !== undefined && variable.form !== "state" && (!isPart || variable.location === "memory");
}

/** As the compiler judges it: by what the called functions declare, not by what they do. */
function passesForView({ node, body }: Callable): boolean {
  return (
    body !== undefined &&
    findAll(node, "FunctionCall").every(isViewCall) &&
    !findAll(body, "AssemblyCall").some(({ functionName }) => YUL_EFFECTS.test(functionName)) &&
    !findAll(body, "MemberAccess").some(
      (member) => member.memberName === "value" && canonicalText(member.expression) === "msg",
    ) &&
    findAll(body, "Identifier", "IndexAccess", "MemberAccess").every(
      (each) => !isAssigned(each) || isLocalTarget(each),
    )
  );
}

export const missingView = defineRule({
  id: "missing-view",
  group: "Quality",
  severity: "info",
  summary: "A function returns a value and changes nothing, but is not declared `view`.",
  scenario: "Wallets and scripts send a transaction to call it, and no `view` function can use it.",
  remedy: "Declare it `view`, or add the write that it was meant to make.",
  exclusions:
    "Virtual functions, overrides and payable functions, whose signature is not theirs alone to choose.",
  examples: {
    bad: `
      contract Bank {
          mapping(address => uint256) public deposits;

          function isFunded(address user) external returns (bool) {
              return deposits[user] > 0;
          }
      }`,
    good: `
      contract Bank {
          mapping(address => uint256) public deposits;

          function isFunded(address user) external view returns (bool) {
              return deposits[user] > 0;
          }
      }`,
  },
  check({ file, callables, report }) {
    for (const callable of callables) {
      const { form, mutability, returns, name, node, modifiers } = callable;
      if (form !== "function" || mutability !== "nonpayable" || !returns[0] || !passesForView(callable))
        continue;
      const applied = modifiers.map((each) => modifierOf(each, undefined));
      if (
        !applied.every(
          (each) => each?.kind === "callable" && !takesPartInOverriding(each) && passesForView(each),
        )
      )
        continue;
      if (takesPartInOverriding(callable)) continue;
      const start = modifiers[0]
        ? startOf(modifiers[0])
        : file.code.lastIndexOf("returns", startOf(returns[0].node) - 1);
      report({
        at: node,
        message: `\`${name}\` changes no state but is not declared \`view\`. Declare it so, or add the write that it was meant to make.`,
        fix: compilesOnlyFrom(file, "0.5.0")
          ? [insertBefore({ file, start, end: start }, "view ")]
          : undefined,
      });
    }
  },
});
