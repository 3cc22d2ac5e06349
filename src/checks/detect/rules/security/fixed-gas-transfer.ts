import { parentOf, type Node } from "../../../../solidity/ast.js";
import { calleeOf } from "../../../../solidity/callees.js";
import { constantValue, numberValue } from "../../../../solidity/constants.js";
import { excerptOf } from "../../../../solidity/source-file.js";
import { isAtMostStipend } from "../../../../solidity/analysis/callee.js";
import { defineRule } from "../../rule.js";

function literalIn(node: Node | undefined): bigint | undefined {
  return node?.type === "DecimalNumber" || node?.type === "HexNumber" ? numberValue(node.value) : undefined;
}

export const fixedGasTransfer = defineRule({
  id: "fixed-gas-transfer",
  group: "Gas attacks",
  severity: "low",
  summary: "Ether is sent with only 2,300 gas.",
  scenario:
    "`transfer` and `send` give the recipient 2,300 gas. That is too little for a multisig, a smart wallet or anything behind a proxy, and what it buys changes with each repricing, so such a recipient can never be paid.",
  remedy: 'Use `call{value: amount}("")`, check its result, and update state before it or hold a lock.',
  exclusions: "A token's `transfer`.",
  examples: {
    bad: `contract Vault {
    mapping(address => uint256) public owed;

    function withdraw() external {
        uint256 amount = owed[msg.sender];
        owed[msg.sender] = 0;
        payable(msg.sender).transfer(amount);
    }
}
`,
    good: `contract Vault {
    mapping(address => uint256) public owed;

    function withdraw() external {
        uint256 amount = owed[msg.sender];
        owed[msg.sender] = 0;
        (bool ok, ) = msg.sender.call{value: amount}("");
        require(ok);
    }
}
`,
  },
  check({ file, report }) {
    const found = (at: Node, how: string, target: Node): void => {
      report({
        at,
        message: `${how} gives \`${excerptOf(target)}\` a fixed stipend of gas, so a multisig or smart wallet there cannot be paid. Use \`call{value: …}("")\` and check its result.`,
      });
    };
    for (const call of file.nodes("FunctionCall")) {
      const callee = calleeOf(call);
      if (callee.kind !== "low-level" || parentOf(call)?.type === "MemberAccess") continue;
      const isStipend = callee.value && callee.gas && isAtMostStipend(constantValue(callee.gas));
      if (callee.method === "transfer" || callee.method === "send" || isStipend)
        found(call, `\`${callee.method}\``, callee.target);
    }
    for (const call of file.nodes("AssemblyCall")) {
      const [gas, target, ether] = call.functionName === "call" ? call.arguments : [];
      if (target && isAtMostStipend(literalIn(gas)) && literalIn(ether) !== 0n) found(call, "`call`", target);
    }
  },
});
