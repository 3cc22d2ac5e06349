import { isWithin, parentOf, type ast } from "../../../../solidity/ast.js";
import { calleeOf } from "../../../../solidity/callees.js";
import { typeOf } from "../../../../solidity/expression-types.js";
import { textOf } from "../../../../solidity/source-file.js";
import { declaredType, isElementary, type Type } from "../../../../solidity/types.js";
import { usesOf, type Use } from "../../../../solidity/uses.js";
import { replace } from "../../replacements.js";
import { defineRule } from "../../rule.js";
import { cannotOverflow, counterOf } from "./loops.js";

const COMPARISON = /^([<>]=?|[=!]=)$/;

/** Indexing an array and comparing work the same at any width. */
function ignoresWidth({ node }: Use): boolean {
  const parent = parentOf(node);
  if (parent?.type === "IndexAccess") return typeOf(parent.base).kind === "array";
  return parent?.type === "BinaryOperation" && COMPARISON.test(parent.operator);
}

export const narrowLoopCounter = defineRule({
  id: "narrow-loop-counter",
  group: "Gas waste",
  severity: "gas",
  summary: "A loop counts in a type narrower than 256 bits.",
  scenario:
    "The EVM works on whole words, so the counter is masked at every use. If the loop outgrows the type, it also reverts or never ends.",
  remedy: "Count in `uint256`.",
  exclusions:
    "A counter that the loop passes on, stores or adds to another narrow value, and so needs in its narrow type.",
  examples: {
    bad: `
      contract Sums {
          function sum(uint256[10] calldata values) external pure returns (uint256 total) {
              for (uint8 i; i < 10; ++i) total += values[i];
          }
      }`,
    good: `
      contract Sums {
          function sum(uint256[10] calldata values) external pure returns (uint256 total) {
              for (uint256 i; i < 10; ++i) total += values[i];
          }
      }`,
  },
  check({ file, report }) {
    for (const counter of file.nodes("ForStatement").flatMap((loop) => counterOf(loop) ?? [])) {
      const { variable, step } = counter;
      const { typeName } = variable.node;
      if (!typeName || !isElementary(declaredType(variable), /^uint(?!256)\d+$/)) continue;
      const uses = usesOf(variable).filter(({ node }) => !isWithin(node, step));
      if (uses.some(needsNarrowType)) continue;
      report({
        at: variable.node,
        message: `The counter \`${variable.name}\` is a \`${textOf(typeName)}\`, which is masked at every use. Make it a \`uint256\`.`,
        fix: cannotOverflow(counter) && uses.every(ignoresWidth) ? [replace(typeName, "uint256")] : undefined,
      });
    }
  },
});

function needsNarrowType({ node }: Use): boolean {
  const parent = parentOf(node);
  const isNarrow = (type: Type): boolean => !isElementary(type, /^uint256$/);
  if (parent?.type === "IndexAccess") {
    const base = typeOf(parent.base);
    return base.kind === "mapping" && isNarrow(base.key);
  }
  if (parent?.type === "BinaryOperation") {
    const other = typeOf(parent.left === node ? parent.right : parent.left);
    return !COMPARISON.test(parent.operator) && other.kind !== "literal" && isNarrow(other);
  }
  if (parent?.type !== "FunctionCall") return parent?.type === "ReturnStatement";
  const callee = calleeOf(parent);
  const parameter =
    callee.kind === "internal"
      ? callee.callable.parameters[parent.arguments.indexOf(node as ast.Expression)]
      : undefined;
  return parameter ? isNarrow(declaredType(parameter)) : callee.kind !== "conversion";
}
