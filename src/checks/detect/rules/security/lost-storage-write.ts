import { lostEdits, mayEditCopy } from "../../../../solidity/analysis/lost-edits.js";
import { flowOf } from "../../../../solidity/flow/flow.js";
import { nameOfPlace } from "../../../../solidity/flow/places.js";
import { excerptOf } from "../../../../solidity/source-file.js";
import { ownNodeOf } from "./reporting.js";
import { defineRule } from "../../rule.js";

export const lostStorageWrite = defineRule({
  id: "lost-storage-write",
  group: "Security",
  severity: "high",
  summary: "A copy of storage is changed and then dropped.",
  scenario:
    "Assigning storage to a `memory` variable copies it. The change is made to the copy, so the stake stays active or the debt stays unpaid.",
  remedy: "Declare the variable `storage`, or write the copy back.",
  exclusions:
    "A copy that is written back, returned, passed on or calculated with after the change, and one whose original is updated as well. A copied number is medium.",
  examples: {
    bad: `contract Staking {
    struct Stake {
        uint256 amount;
        bool active;
    }

    mapping(address => Stake) public stakes;

    function leave() external {
        Stake memory stake = stakes[msg.sender];
        stake.active = false;
    }
}
`,
    good: `contract Staking {
    struct Stake {
        uint256 amount;
        bool active;
    }

    mapping(address => Stake) public stakes;

    function leave() external {
        Stake storage stake = stakes[msg.sender];
        stake.active = false;
    }
}
`,
  },
  check(context) {
    for (const callable of context.callables.filter(mayEditCopy)) {
      for (const edit of lostEdits(flowOf(callable))) {
        const { variable, original } = edit;
        const at = ownNodeOf(context, edit);
        if (!at) continue;
        const isInMemory = variable.location === "memory";
        context.report({
          at,
          severity: isInMemory ? "high" : "medium",
          message: `\`${variable.name}\` is a copy of ${nameOfPlace(original)}, so the change to \`${excerptOf(edit.node)}\` never reaches storage. ${isInMemory ? `Declare \`${variable.name}\` as \`storage\`, or write it back.` : "Write it back."}`,
        });
      }
    }
  },
});
