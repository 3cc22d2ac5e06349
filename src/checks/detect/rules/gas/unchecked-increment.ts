import { LOOPS, asNode, enclosing, endOf, findAll, type ast } from "../../../../solidity/ast.js";
import { excerptOf, spanOf } from "../../../../solidity/source-file.js";
import { compilesOnlyFrom, mayCompileFrom } from "../../../../solidity/version.js";
import { replace } from "../../replacements.js";
import { defineRule, type Replacement } from "../../rule.js";
import { separatorAt } from "./caching.js";
import { cannotOverflow, counterOf, type Counter } from "./loops.js";

/** Moves the step to the end of the body, which a `continue` would skip and a local of the same name would capture. */
function moveStep(loop: ast.ForStatement, { variable, step }: Counter): Replacement[] | undefined {
  const last = loop.body.type === "Block" ? loop.body.statements.at(-1) : undefined;
  const isSkipped = findAll(loop.body, "ContinueStatement").some(
    (each) => enclosing(each, ...LOOPS) === loop,
  );
  const isShadowed = findAll(loop.body, "VariableDeclaration").some(({ name }) => name === variable.name);
  if (!last || isSkipped || isShadowed) return undefined;
  const { file, end } = spanOf(loop.body);
  const afterComments = file.text.slice(0, end - 1).trimEnd().length;
  const text = `${separatorAt(asNode(last))}unchecked { ++${variable.name}; }`;
  const endsInComment = afterComments > endOf(asNode(last));
  if (endsInComment && !text.startsWith("\n")) return undefined;
  return [replace(step, ""), replace({ file, start: afterComments, end: afterComments }, text)];
}

export const uncheckedIncrement = defineRule({
  id: "unchecked-increment",
  group: "Gas waste",
  severity: "gas",
  summary: "A loop's counter is checked for an overflow that its condition rules out.",
  scenario:
    "From 0.8.0 to 0.8.21 the compiler checks the increment on every turn. Later versions drop the check by themselves.",
  remedy: "Move to 0.8.22 or later, or increment in an `unchecked` block at the end of the body.",
  exclusions: "A file that its pragma and `foundry.toml` allow to be built with 0.8.22 or later.",
  examples: {
    bad: `
      pragma solidity >=0.8.0 <0.8.22;

      contract Sums {
          function sum(uint256[] calldata values) external pure returns (uint256 total) {
              for (uint256 i; i < values.length; ++i) {
                  total += values[i];
              }
          }
      }`,
    good: `
      pragma solidity >=0.8.0 <0.8.22;

      contract Sums {
          function sum(uint256[] calldata values) external pure returns (uint256 total) {
              for (uint256 i; i < values.length; ) {
                  total += values[i];
                  unchecked { ++i; }
              }
          }
      }`,
  },
  check({ file, report }) {
    if (!compilesOnlyFrom(file, "0.8.0") || mayCompileFrom(file, "0.8.22")) return;
    for (const loop of file.nodes("ForStatement")) {
      const counter = counterOf(loop);
      if (!counter || !cannotOverflow(counter) || enclosing(loop, "UncheckedStatement")) continue;
      report({
        at: counter.step,
        message: `This compiler checks \`${excerptOf(counter.step)}\` for overflow on every turn, although the loop's condition rules it out. Increment in an \`unchecked\` block, or move to 0.8.22.`,
        fix: moveStep(loop, counter),
      });
    }
  },
});
