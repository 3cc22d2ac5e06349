import { enclosing, startOf } from "../../../../solidity/ast.js";
import { occupiesStorage, type Variable } from "../../../../solidity/declarations.js";
import { fileOf } from "../../../../solidity/source-file.js";
import { isValueType } from "../../../../solidity/storage/accesses.js";
import { declaredType, isElementary } from "../../../../solidity/types.js";
import { usesOf, writesOf } from "../../../../solidity/uses.js";
import { defineRule } from "../../rule.js";
import {
  hasAllUsesInSight,
  initialValuesRunCode,
  mayMoveSlots,
  runsBehindProxy,
} from "../state-variables.js";
import { addKeyword, isCompileTimeConstant } from "./constant-expressions.js";

export const constableStates = defineRule({
  id: "constable-states",
  group: "Gas waste",
  severity: "gas",
  summary: "A state variable has a fixed value and could be `constant`.",
  scenario:
    "It takes a storage slot: about 22,000 gas to deploy, and 2,100 for the first read in every transaction.",
  remedy: "Declare it `constant`.",
  exclusions:
    "Upgradeable contracts, whose slots must not move, and a variable that a derived contract outside the project could set.",
  examples: {
    bad: `
      contract Pool {
          uint256 public fee = 30;
      }`,
    good: `
      contract Pool {
          uint256 public constant fee = 30;
      }`,
  },
  check({ contracts, report }) {
    for (const contract of contracts) {
      for (const variable of contract.variables.filter(occupiesStorage)) {
        const { initialValue, name, visibility } = variable;
        const type = declaredType(variable);
        if (!initialValue || !isCompileTimeConstant(initialValue)) continue;
        if (!isValueType(type) && !isElementary(type, /^(string|bytes)$/)) continue;
        if (writesOf(variable).length > 0 || (visibility !== "public" && usesOf(variable).length === 0))
          continue;
        if (!hasAllUsesInSight(variable) || runsBehindProxy(contract)) continue;
        // While the contract is being built, a variable still reads as zero where a constant would not.
        const isSafe =
          mayMoveSlots(contract) && !initialValuesRunCode(contract) && !isReadBeforeItIsSet(variable);
        report({
          at: variable.node,
          message: `\`${name}\` never changes, yet it is kept in storage. Declare it \`constant\`.`,
          fix: isSafe ? addKeyword(variable, "constant") : undefined,
        });
      }
    }
  },
});

function isReadBeforeItIsSet(variable: Variable): boolean {
  return usesOf(variable).some(
    ({ node, callable }) =>
      (enclosing(node, "InheritanceSpecifier", "ModifierInvocation") !== undefined &&
        (!callable || callable.form === "constructor")) ||
      (!callable && fileOf(node) === fileOf(variable.node) && startOf(node) < startOf(variable.node)),
  );
}
