import { reportReentries } from "./reentrancy.js";
import { defineRule } from "../../rule.js";

export const reentrancyEth = defineRule({
  id: "reentrancy-eth",
  group: "Security",
  severity: "high",
  summary: "Ether is sent before the storage that allows it is updated.",
  scenario:
    "The recipient calls back in from its `receive` function while its balance still stands, and is paid again until the contract is empty.",
  remedy: "Update storage before the call, or hold a lock in every function that uses that storage.",
  exclusions:
    "A function whose lock, flag or access check shuts the callee out, unless another function lets it spend the same entry; `transfer` and `send`; storage that nothing relied on before the call. It is medium when the recipient is one that only privileged accounts can set.",
  examples: {
    bad: `contract Vault {
    mapping(address => uint256) public balances;

    function withdraw() external {
        (bool ok, ) = msg.sender.call{value: balances[msg.sender]}("");
        require(ok);
        balances[msg.sender] = 0;
    }
}
`,
    good: `contract Vault {
    mapping(address => uint256) public balances;

    function withdraw() external {
        uint256 amount = balances[msg.sender];
        balances[msg.sender] = 0;
        (bool ok, ) = msg.sender.call{value: amount}("");
        require(ok);
    }
}
`,
  },
  check(context) {
    reportReentries(context, { withEther: true });
  },
});
