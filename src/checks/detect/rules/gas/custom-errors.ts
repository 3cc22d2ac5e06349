import { type ast } from "../../../../solidity/ast.js";
import { isBuiltinCall } from "../../../../solidity/callees.js";
import { mayCompileFrom } from "../../../../solidity/version.js";
import { defineRule } from "../../rule.js";

function hasReasonString(call: ast.FunctionCall): boolean {
  const reason = call.arguments.at(-1);
  const isText = reason?.type === "StringLiteral" && reason.value !== "";
  return isText && isBuiltinCall(call, "require", "revert");
}

export const customErrors = defineRule({
  id: "custom-errors",
  group: "Gas waste",
  severity: "gas",
  summary: "A file reverts with a string where a custom error would be smaller.",
  scenario:
    "Each string and the code that encodes it add bytes to the contract, at 200 gas a byte to deploy. A call that succeeds costs the same either way.",
  remedy:
    "Declare an error and revert with it. Callers and tests that match the string must change too, so there is no automatic fix.",
  exclusions: "Compilers before 0.8.4. A file is reported once, however many strings it has.",
  examples: {
    bad: `
      contract Gate {
          function enter(uint256 age) external pure {
              require(age >= 18, "Gate: the visitor is too young");
          }
      }`,
    good: `
      contract Gate {
          error TooYoung();

          function enter(uint256 age) external pure {
              if (age < 18) revert TooYoung();
          }
      }`,
  },
  check({ file, report }) {
    if (!mayCompileFrom(file, "0.8.4")) return;
    const reverts = file.nodes("FunctionCall").filter(hasReasonString);
    const [first] = reverts;
    if (!first) return;
    const strings = reverts.length === 1 ? "a string" : `${reverts.length} strings`;
    report({
      at: first,
      about: file.tree,
      message: `This file reverts with ${strings}, which makes its code larger and dearer to deploy. Use ${reverts.length === 1 ? "a custom error" : "custom errors"}.`,
    });
  },
});
