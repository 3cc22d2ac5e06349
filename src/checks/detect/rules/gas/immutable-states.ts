import { LOOPS, enclosing, findAll, parentOf } from "../../../../solidity/ast.js";
import { occupiesStorage, type Contract, type Variable } from "../../../../solidity/declarations.js";
import { memoize } from "../../../../solidity/memo.js";
import type { Program } from "../../../../solidity/program.js";
import { isValueType } from "../../../../solidity/storage/accesses.js";
import { declaredType } from "../../../../solidity/types.js";
import { usesOf, writesOf, type Use } from "../../../../solidity/uses.js";
import { compilesOnlyFrom, mayCompileFrom } from "../../../../solidity/version.js";
import { defineRule } from "../../rule.js";
import {
  constructionCode,
  hasAllUsesInSight,
  initialValuesRunCode,
  mayMoveSlots,
  runsBehindProxy,
} from "../state-variables.js";
import { addKeyword, isCompileTimeConstant } from "./constant-expressions.js";

/** Before 0.8.21 an immutable is assigned once, unconditionally, and is not read while the contract is built. */
function suitsOlderCompilers(variable: Variable, contract: Contract): boolean {
  const writes = writesOf(variable);
  const isPlain = ({ node, callable }: Use): boolean => {
    const assignment = parentOf(node);
    const statement =
      assignment?.type === "BinaryOperation" && assignment.operator === "=" && parentOf(assignment);
    return (
      !!statement &&
      parentOf(statement) === callable?.body &&
      findAll(callable?.body, "ReturnStatement").length === 0
    );
  };
  const isReadEarly = usesOf(variable).some(
    ({ kind, callable }) => kind === "read" && (!callable || constructionCode(contract).has(callable)),
  );
  const assignments = writes.length + (variable.initialValue ? 1 : 0);
  return assignments === 1 && writes.every(isPlain) && !isReadEarly && !initialValuesRunCode(contract);
}

/** A contract with an immutable has no `runtimeCode`, and a clone of it would share the value. */
const copiesCode = memoize((program: Program) =>
  [...program.files.values()].some(
    ({ code, path }) =>
      program.workspace.roleOf("", path) !== "dependency" && /\.\s*(runtimeCode|clone\w*|etch)\b/.test(code),
  ),
);

export const immutableStates = defineRule({
  id: "immutable-states",
  group: "Gas waste",
  severity: "gas",
  summary: "A state variable is set only at deployment and could be `immutable`.",
  scenario:
    "It takes a storage slot: about 22,000 gas to deploy, and 2,100 for the first read in every transaction.",
  remedy: "Declare it `immutable`.",
  exclusions:
    "Upgradeable contracts, strings and other types that cannot be immutable, compilers before 0.6.5, and a variable that a derived contract outside the project could set.",
  examples: {
    bad: `
      contract Vault {
          address public asset;

          constructor(address token) {
              asset = token;
          }
      }`,
    good: `
      contract Vault {
          address public immutable asset;

          constructor(address token) {
              asset = token;
          }
      }`,
  },
  check({ file, program, contracts, report }) {
    if (!mayCompileFrom(file, "0.6.5")) return;
    for (const contract of contracts) {
      const inConstructor = ({ kind, callable }: Use): boolean =>
        kind === "write" && callable?.form === "constructor" && contract.callables.includes(callable);
      for (const variable of contract.variables.filter(occupiesStorage)) {
        const { initialValue, name, visibility } = variable;
        const writes = writesOf(variable);
        if (!isValueType(declaredType(variable)) || !writes.every(inConstructor)) continue;
        if (writes.length === 0 && (!initialValue || isCompileTimeConstant(initialValue))) continue;
        if (visibility !== "public" && usesOf(variable).length === writes.length) continue;
        if (!hasAllUsesInSight(variable) || runsBehindProxy(contract)) continue;
        const isInLoop = writes.some(({ node }) => enclosing(node, ...LOOPS));
        const compiles =
          (compilesOnlyFrom(file, "0.8.21") && !isInLoop) ||
          (compilesOnlyFrom(file, "0.6.5") && suitsOlderCompilers(variable, contract));
        report({
          at: variable.node,
          message: `\`${name}\` is set only when \`${contract.name}\` is deployed, yet it is kept in storage. Declare it \`immutable\`.`,
          fix:
            compiles && mayMoveSlots(contract) && !copiesCode(program)
              ? addKeyword(variable, "immutable")
              : undefined,
        });
      }
    }
  },
});
