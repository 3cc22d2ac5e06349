import { abiTypes, typeKey } from "../../../../solidity/abi.js";
import { implementationsOf, targetTypeOf } from "../../../../solidity/analysis/callee.js";
import { tokenArguments } from "../../../../solidity/analysis/payments.js";
import type { Entry } from "../../../../solidity/flow/entries.js";
import { stepsOf, type CallStep, type Flow } from "../../../../solidity/flow/steps.js";
import { numberIn } from "../../../../solidity/flow/values.js";
import { droppedResults, usesResult } from "../../../../solidity/analysis/failure.js";
import { Trait } from "../../../../solidity/traits.js";
import { flowsNear, nameOf, nameOfCall } from "./reporting.js";
import { defineRule } from "../../rule.js";

function alwaysReturnsTrue({ flow }: Entry): boolean {
  return stepsOf(flow, "end").every(({ values }) => numberIn(values[0]) === 1n);
}

function isTokenTransfer(call: CallStep, flow: Flow): boolean {
  if (call.syntax === "low-level") {
    return (
      usesResult(flow, call, "outcome") &&
      (tokenArguments(call, "transfer") ?? tokenArguments(call, "transferFrom")) !== undefined
    );
  }
  const { name = "", declaration } = call;
  if (call.syntax !== "typed" || !/^transfer(From)?$/.test(name)) return false;
  if (declaration?.kind !== "callable")
    return call.arguments.length > 1 && !/721|1155|NFT/i.test(typeKey(targetTypeOf(call)));
  return abiTypes(declaration.returns) === "bool" && !implementationsOf(call)?.every(alwaysReturnsTrue);
}

export const uncheckedTransfer = defineRule({
  id: "unchecked-transfer",
  group: "Security",
  severity: "high",
  summary: "The result of a token's `transfer` or `transferFrom` is ignored.",
  scenario:
    "Some ERC-20 tokens return `false` instead of reverting. A deposit is then credited though no tokens arrived.",
  remedy:
    "Use a `safeTransfer` wrapper, which also copes with tokens that return nothing, or require the result.",
  exclusions:
    "A function that is declared to return nothing, as in ERC-721, and a stored token whose code is in the project and can only return `true`.",
  examples: {
    bad: `interface IERC20 {
    function transferFrom(address from, address to, uint256 amount) external returns (bool);
}

contract Bank {
    mapping(address => uint256) public deposits;

    function deposit(IERC20 token, uint256 amount) external {
        deposits[msg.sender] += amount;
        token.transferFrom(msg.sender, address(this), amount);
    }
}
`,
    good: `interface IERC20 {
    function transferFrom(address from, address to, uint256 amount) external returns (bool);
}

contract Bank {
    mapping(address => uint256) public deposits;

    function deposit(IERC20 token, uint256 amount) external {
        deposits[msg.sender] += amount;
        require(token.transferFrom(msg.sender, address(this), amount));
    }
}
`,
  },
  check(context) {
    for (const flow of flowsNear(context, Trait.calls)) {
      for (const { call, at } of droppedResults(flow, "returned", isTokenTransfer)) {
        context.report({
          at,
          message: `${nameOfCall(call)} may return \`false\` instead of reverting, and ${nameOf(flow.root)} carries on as if the tokens had moved. Use a \`safeTransfer\` wrapper, or require the result.`,
        });
      }
    }
  },
});
