import type { Contract } from "../../../../solidity/declarations.js";
import { hasAllBases, linearize } from "../../../../solidity/inheritance.js";
import { interfaceOf, serves, type Exposed } from "../../../../solidity/interface.js";
import { contractPairs } from "./contract-pairs.js";
import { defineRule } from "../../rule.js";

const ADVICE = "Whatever uses it will break: keep the old one too, or tell those who depend on it.";

function lostFrom(before: Contract, after: Contract): Exposed[] {
  if (hasAllBases(before) && !hasAllBases(after)) return [];
  const kept = interfaceOf(after);
  return interfaceOf(before).filter((old) => !kept.some((each) => serves(each, old)));
}

function successorOf(old: Exposed, before: Contract, after: Contract): Exposed | undefined {
  const added = interfaceOf(after).filter(
    ({ text }) => !interfaceOf(before).some((each) => each.text === text),
  );
  return added.find(
    ({ kind, declaration }) => kind === old.kind && declaration.name === old.declaration.name,
  );
}

export const interfaceChanged = defineRule({
  id: "interface-changed",
  group: "Changes",
  severity: "low",
  summary: "The change removes a public function, event or error, or alters its signature.",
  scenario:
    "Deployed contracts, front ends and indexers still use the old selector, topic or return types. Their calls revert, or they misread or miss what comes back.",
  remedy: "Keep the old signature beside the new one, or tell those who depend on it.",
  exclusions:
    "Additions, renamed parameters, changes that leave the ABI types as they were, and declarations that only move to a base, another file or a getter.",
  examples: {
    before: `contract Token {
    mapping(address => uint256) public balanceOf;

    function burn(uint256 amount) external {
        balanceOf[msg.sender] -= amount;
    }
}
`,
    bad: `contract Token {
    mapping(address => uint256) public balanceOf;

    function burn(uint128 amount) external {
        balanceOf[msg.sender] -= amount;
    }
}
`,
    good: `contract Token {
    mapping(address => uint256) public balanceOf;

    function burn(uint256 amount) external {
        balanceOf[msg.sender] -= amount;
    }

    function burn(uint128 amount) external {
        balanceOf[msg.sender] -= amount;
    }
}
`,
  },
  compare(context) {
    const pairs = contractPairs(context);
    const lostBy = new Map(pairs.map(({ before, after }) => [before, after ? lostFrom(before, after) : []]));
    for (const { before, after, file } of pairs) {
      if (!after) {
        if (before.form === "abstract" || interfaceOf(before).length === 0) continue;
        const at = file ? { file, start: 0, end: file.lines.endOf(1) } : before.node;
        context.report({
          at,
          key: before.name,
          message: `\`${before.name}\` was removed with its whole interface. ${ADVICE}`,
        });
        continue;
      }
      const lostByBases = linearize(before).flatMap((base) =>
        base === before ? [] : (lostBy.get(base) ?? []),
      );
      for (const old of lostBy.get(before) ?? []) {
        if (lostByBases.some(({ text }) => text === old.text)) continue;
        const successor = successorOf(old, before, after);
        const node = successor?.declaration.node;
        context.report({
          at: node && context.isReported(node) ? node : after.node,
          key: old.text,
          message: `The ${old.kind} \`${old.text}\` of \`${after.name}\` ${successor ? `is now \`${successor.text}\`` : "was removed"}. ${ADVICE}`,
        });
      }
    }
  },
});
