import { LOOPS, enclosing, findAll, parentOf } from "../../../../solidity/ast.js";
import { calleeOf } from "../../../../solidity/callees.js";
import { contractAround, type Callable } from "../../../../solidity/declarations.js";
import { typeOf } from "../../../../solidity/expression-types.js";
import { derivedContractsOf, takesPartInOverriding } from "../../../../solidity/inheritance.js";
import { referencesOf } from "../../../../solidity/names.js";
import { canonicalText, spanOf } from "../../../../solidity/source-file.js";
import { isValueType, storageAccessesIn } from "../../../../solidity/storage/accesses.js";
import { isElementary } from "../../../../solidity/types.js";
import { usesOf, type Use } from "../../../../solidity/uses.js";
import { compilesOnlyFrom, mayCompileFrom } from "../../../../solidity/version.js";
import { replace } from "../../replacements.js";
import { defineRule } from "../../rule.js";
import { hasAllUsesInSight } from "../state-variables.js";
import { hasStackRoom } from "./caching.js";

/** Calldata would do, and would be accepted by every compiler, wherever this use stands. */
function suitsCalldata({ access }: Use): boolean {
  const type = typeOf(access);
  if (findAll(access, "Conditional").length > 0) return false;
  if (isValueType(type)) return true;
  const parent = parentOf(access);
  const isFlat =
    isElementary(type, /^(bytes|string)$/) || (type.kind === "array" && isValueType(type.element));
  if (parent?.type === "BinaryOperation") return isFlat && parent.operator === "=";
  return (
    isFlat &&
    parent?.type === "FunctionCall" &&
    /^(builtin|event|error|external|low-level|conversion)$/.test(calleeOf(parent).kind)
  );
}

/** Assigning it to storage copies it, so that is a read too. */
function onlyReads({ kind, access, callable }: Use): boolean {
  const parent = parentOf(access);
  if (kind !== "alias" || !callable || parent?.type !== "BinaryOperation") return kind === "read";
  return storageAccessesIn(callable).some(({ node }) => node === parent.left);
}

/** Handing the whole of it on from inside a loop would copy it on every turn. */
function isCopiedRepeatedly({ access }: Use): boolean {
  return !isValueType(typeOf(access)) && enclosing(access, ...LOOPS) !== undefined;
}

function isCalledInternally(callable: Callable): boolean {
  const owner = contractAround(callable.node);
  if (owner?.form === "library") return true;
  return (owner ? derivedContractsOf(owner) : []).some(({ node }) =>
    findAll(node, "Identifier", "MemberAccess").some((mention) =>
      mention.type === "Identifier"
        ? mention.name === callable.name
        : mention.memberName === callable.name &&
          (canonicalText(mention.expression) === "super" || referencesOf(mention).length > 0),
    ),
  );
}

function mayTakeCalldata(callable: Callable): boolean {
  const { form, visibility, body, node } = callable;
  if (form !== "function" || !body || node.isVirtual) return false;
  if (visibility === "external") return true;
  return (
    visibility === "public" &&
    hasAllUsesInSight(callable) &&
    !takesPartInOverriding(callable) &&
    !isCalledInternally(callable)
  );
}

export const calldataParameter = defineRule({
  id: "calldata-parameter",
  group: "Gas waste",
  severity: "gas",
  summary: "A function that is only called from outside copies a parameter to memory and only reads it.",
  scenario: "Every call copies the whole argument out of calldata before the function starts.",
  remedy: "Declare the parameter `calldata`.",
  exclusions:
    "A parameter that is changed or passed on as memory, a function that is virtual or also called internally, and compilers before 0.6.9.",
  examples: {
    bad: `
      contract Sums {
          function sum(uint256[] memory values) external pure returns (uint256 total) {
              for (uint256 i; i < values.length; ++i) total += values[i];
          }
      }`,
    good: `
      contract Sums {
          function sum(uint256[] calldata values) external pure returns (uint256 total) {
              for (uint256 i; i < values.length; ++i) total += values[i];
          }
      }`,
  },
  check({ file, callables, report }) {
    if (!mayCompileFrom(file, "0.6.9")) return;
    for (const callable of callables) {
      for (const parameter of callable.parameters) {
        if (parameter.location !== "memory" || parameter.name === "" || !mayTakeCalldata(callable)) continue;
        const uses = usesOf(parameter);
        if (uses.some((use) => !onlyReads(use) || isCopiedRepeatedly(use))) continue;
        const span = spanOf(parameter.node);
        const start = file.code.lastIndexOf("memory", span.end - parameter.name.length - 1);
        const isSafe = compilesOnlyFrom(file, "0.6.9") && uses.every(suitsCalldata) && hasStackRoom(callable);
        report({
          at: parameter.node,
          message: `\`${callable.name}\` copies \`${parameter.name}\` to memory on every call and only reads it. Declare it \`calldata\`.`,
          fix: isSafe ? [replace({ file, start, end: start + "memory".length }, "calldata")] : undefined,
        });
      }
    }
  },
});
