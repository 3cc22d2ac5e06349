import { isWithin } from "../../../../solidity/ast.js";
import { flowOf } from "../../../../solidity/flow/flow.js";
import { alternativesOf, partsOf, sameValue } from "../../../../solidity/flow/inspect.js";
import { sitesOf, stepsOf, type StepOf } from "../../../../solidity/flow/steps.js";
import { isOperation, numberIn, type Value } from "../../../../solidity/flow/values.js";
import { excerptOf } from "../../../../solidity/source-file.js";
import { Trait, ownTraitsOf } from "../../../../solidity/traits.js";
import { defineRule } from "../../rule.js";

const SMALLEST_SCALE = 10n ** 8n;

type Computation = StepOf<"compute">;

/** In the function itself, or in a helper such as SafeMath's that does just this to its arguments. */
function isWrittenHere({ node, frame, value }: Computation): boolean {
  if (node.type !== "BinaryOperation" || value.kind !== "operation") return false;
  const sites = sitesOf({ node, frame }).slice(0, -1);
  return sites.every((site) =>
    value.operands.every((operand, index) => site.frame.arguments[index] === operand),
  );
}

function losesPrecision(
  { value: quotient }: Computation,
  { value: product }: Computation,
  all: Computation[],
): boolean {
  if (!isOperation(quotient, "/") || !isOperation(product, "*")) return false;
  const [dividend, divisor] = quotient.operands;
  if (
    !dividend ||
    !divisor ||
    !product.operands.some((operand) => alternativesOf(operand, "merge").includes(quotient))
  )
    return false;
  const roundsUp =
    isOperation(dividend, "+", "-") &&
    partsOf(dividend).some((part) => part === divisor || numberIn(part) === (numberIn(divisor) ?? -1n) - 1n);
  const accountsForRemainder = all.some(({ value }) => {
    if (!isOperation(value, "*", "%") || !value.operands.some((operand) => sameValue(divisor, operand)))
      return false;
    return value.operands.some((operand) => sameValue(value.operator === "*" ? quotient : dividend, operand));
  });
  return !roundsUp && !accountsForRemainder && !isOperation(dividend, "~");
}

/** A step of fixed-point arithmetic, which multiplies before it divides, or a halving, which loses next to nothing. */
function losesLittle(quotient: Value): boolean {
  const [dividend, divisor] = isOperation(quotient, "/") ? quotient.operands : [];
  const isScaledUp = (value: Value | undefined): boolean =>
    isOperation(value, "*") ||
    (numberIn(value) ?? 0n) >= SMALLEST_SCALE ||
    (isOperation(value, "+", "-", "/") && isScaledUp(value.operands[0]));
  return isScaledUp(dividend) || numberIn(divisor) === 2n;
}

/** As in calendar arithmetic, where the rounding is the point. */
function isFixedRatio(...steps: Computation[]): boolean {
  return steps.every(
    ({ value }) => value.kind === "operation" && value.operands.some(({ kind }) => kind === "constant"),
  );
}

export const divideBeforeMultiply = defineRule({
  id: "divide-before-multiply",
  group: "Security",
  severity: "medium",
  summary: "The result of a division is multiplied.",
  scenario:
    "Integer division drops the remainder, and the multiplication scales up what was lost. `amount / 10_000 * rate` is zero for any amount under 10,000.",
  remedy: "Multiply first, with a `mulDiv` if the product can overflow.",
  exclusions:
    "Rounding to a multiple, as in `x / step * step`, and rounding up; a quotient whose remainder is also taken; constants; assembly. It is low in fixed-point arithmetic, when the quotient is first kept in a variable, or both the divisor and the factor are constants.",
  examples: {
    bad: `contract Fees {
    function fee(uint256 amount, uint256 rate) external pure returns (uint256) {
        return amount / 10_000 * rate;
    }
}
`,
    good: `contract Fees {
    function fee(uint256 amount, uint256 rate) external pure returns (uint256) {
        return amount * rate / 10_000;
    }
}
`,
  },
  check({ callables, report }) {
    for (const callable of callables) {
      if (!(ownTraitsOf(callable) & Trait.divides)) continue;
      const flow = flowOf(callable);
      const steps = stepsOf(flow, "compute").filter(isWrittenHere);
      for (const product of steps.filter(({ value }) => isOperation(value, "*"))) {
        const division = steps.find((each) => losesPrecision(each, product, steps));
        const [at, quotient] = [product, division].map((step) => step && sitesOf(step).at(-1)?.node);
        if (!at || !quotient || !division) continue;
        report({
          at,
          severity:
            losesLittle(division.value) || !isWithin(quotient, at) || isFixedRatio(division, product)
              ? "low"
              : "medium",
          message: `\`${excerptOf(quotient)}\` drops its remainder before it is multiplied, which scales up the loss. Multiply first.`,
        });
      }
    }
  },
});
