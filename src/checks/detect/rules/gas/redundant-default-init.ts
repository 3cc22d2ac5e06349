import { endOf, startOf, type Node } from "../../../../solidity/ast.js";
import { constantValue } from "../../../../solidity/constants.js";
import { occupiesStorage } from "../../../../solidity/declarations.js";
import { excerptOf } from "../../../../solidity/source-file.js";
import { writesOf } from "../../../../solidity/uses.js";
import { replace } from "../../replacements.js";
import { defineRule } from "../../rule.js";
import { constructionCode, initialValuesRunCode } from "../state-variables.js";

function isDefault(value: Node): boolean {
  return value.type === "StringLiteral" ? value.value === "" : constantValue(value) === 0n;
}

export const redundantDefaultInit = defineRule({
  id: "redundant-default-init",
  group: "Gas waste",
  severity: "gas",
  summary: "A state variable is set to the zero that it already holds.",
  scenario: "The compiler emits the write, which costs about 2,200 gas at deployment.",
  remedy: "Drop the initial value.",
  exclusions: "Locals, constants and immutables, where it costs nothing.",
  examples: {
    bad: `
      contract Counter {
          uint256 public count = 0;

          function increment() external {
              count += 1;
          }
      }`,
    good: `
      contract Counter {
          uint256 public count;

          function increment() external {
              count += 1;
          }
      }`,
  },
  check({ file, contracts, report }) {
    for (const contract of contracts) {
      for (const variable of contract.variables.filter(occupiesStorage)) {
        const { initialValue, name, node } = variable;
        if (!initialValue || !isDefault(initialValue)) continue;
        const writes = writesOf(variable);
        // Code that a base's constructor runs may set the variable first, and the initial value then resets it.
        const mayReset =
          initialValuesRunCode(contract) ||
          writes.some(
            ({ callable }) =>
              !callable || (callable.form !== "constructor" && constructionCode(contract).has(callable)),
          );
        const start = file.code.slice(0, file.code.lastIndexOf("=", startOf(initialValue))).trimEnd().length;
        report({
          at: node,
          message: `\`${name}\` already starts as \`${excerptOf(initialValue)}\`, so setting it only adds a storage write to the deployment. Drop the initial value.`,
          // One that is never written should keep its value and become a constant.
          fix:
            writes.length === 0 || mayReset
              ? undefined
              : [replace({ file, start, end: endOf(initialValue) }, "")],
        });
      }
    }
  },
});
