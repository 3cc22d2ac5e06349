import { childrenOf, startOf, type Node } from "../../../../solidity/ast.js";
import { typeOf } from "../../../../solidity/expression-types.js";
import {
  alternativesOf,
  influencesOn,
  partsOf,
  sameValue,
  wholeOf,
} from "../../../../solidity/flow/inspect.js";
import { isSingle } from "../../../../solidity/flow/places.js";
import { conditionsIn, stepsOf, type Flow, type StepOf } from "../../../../solidity/flow/steps.js";
import { isEnvironment, isOperation, type Value } from "../../../../solidity/flow/values.js";
import { isOpenTransaction } from "../../../../solidity/guards/access.js";
import { excerptOf } from "../../../../solidity/source-file.js";
import { Trait } from "../../../../solidity/traits.js";
import { hasDynamicLength } from "../../../../solidity/types.js";
import { defineRule } from "../../rule.js";
import { outermostFlowsIn } from "./reporting.js";

function canVary(value: Value): boolean {
  return alternativesOf(value)
    .map(wholeOf)
    .some((whole) =>
      whole.kind === "stored"
        ? !isSingle(whole.place)
        : whole.kind === "input" || isEnvironment(whole, "msg.data"),
    );
}

/** The arguments whose length can vary and is not packed with them. Before 0.5 `keccak256(a, b)` packed too. */
function looseArguments({ node, value }: StepOf<"compute">): Node[] {
  if (node.type !== "FunctionCall" || !isOperation(value, "packed", "hash")) return [];
  const measured = partsOf(...value.operands).flatMap((part) =>
    isOperation(part, ".length") ? part.operands : [],
  );
  return node.arguments.filter((argument, index) => {
    const operand = value.operands[index];
    if (!operand || !hasDynamicLength(typeOf(argument)) || !canVary(operand)) return false;
    return !measured.some((each) => sameValue(each, operand));
  });
}

/** Then a collision needs the delimiter inside one of the values. */
function isDelimited(call: Node, first: Node, second: Node): boolean {
  return childrenOf(call).some(
    (each) =>
      each.type === "StringLiteral" && startOf(first) < startOf(each) && startOf(each) < startOf(second),
  );
}

/** The hash is what a signature, a proof or a record is held against, as opposed to a mere name or salt. */
function isChecked(flow: Flow, packed: Value): boolean {
  const verified = flow.steps.flatMap((step) => (step.kind === "opaque" ? step.arguments : []));
  return influencesOn(...conditionsIn(flow), ...verified).includes(packed);
}

export const encodePackedCollision = defineRule({
  id: "encode-packed-collision",
  group: "Security",
  severity: "high",
  summary: "Two values of variable length are packed together and hashed.",
  scenario:
    'Packing drops the lengths, so `("ab", "c")` and `("a", "bc")` hash alike. A signature or an id for one pair is good for the other, and array elements can be moved from one list to the next.',
  remedy: "Use `abi.encode`, or hash each value by itself first.",
  exclusions:
    "Packing that is not hashed, that includes the lengths, or in which at most one value of variable length can vary. It is low when a fixed string stands between them, and medium unless a transaction that anyone can send tests the hash.",
  examples: {
    bad: `contract Names {
    function idOf(string calldata first, string calldata last) external pure returns (bytes32) {
        return keccak256(abi.encodePacked(first, last));
    }
}
`,
    good: `contract Names {
    function idOf(string calldata first, string calldata last) external pure returns (bytes32) {
        return keccak256(abi.encode(first, last));
    }
}
`,
  },
  check(context) {
    for (const flow of outermostFlowsIn(context, Trait.packs)) {
      const computed = stepsOf(flow, "compute");
      const hashed = new Set(
        partsOf(...computed.flatMap(({ value }) => (isOperation(value, "hash") ? value : []))),
      );
      for (const step of computed) {
        const [first, second] = hashed.has(step.value) ? looseArguments(step) : [];
        if (!first || !second) continue;
        context.report({
          at: step.node,
          severity: isDelimited(step.node, first, second)
            ? "low"
            : isOpenTransaction(flow) && isChecked(flow, step.value)
              ? "high"
              : "medium",
          message: `\`${excerptOf(first)}\` and \`${excerptOf(second)}\` are packed without their lengths and hashed, so moving bytes from one to the other gives the same hash. Use \`abi.encode\`.`,
        });
      }
    }
  },
});
