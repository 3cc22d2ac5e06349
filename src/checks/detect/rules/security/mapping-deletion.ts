import { findAll } from "../../../../solidity/ast.js";
import { callableAround, type Struct } from "../../../../solidity/declarations.js";
import { typeOf } from "../../../../solidity/expression-types.js";
import { excerptOf } from "../../../../solidity/source-file.js";
import { declarationOf, declaredType, fieldsOf, type Type } from "../../../../solidity/types.js";
import { isAssigned, outermostAccess } from "../../../../solidity/uses.js";
import { defineRule } from "../../rule.js";

/** The name of a mapping among the members of a struct, at any depth. */
function mappingIn(type: Type, seen = new Set<Struct>()): string | undefined {
  if (type.kind === "array") return mappingIn(type.element, seen);
  const struct = declarationOf(type, "struct");
  if (!struct || seen.has(struct)) return undefined;
  seen.add(struct);
  return fieldsOf(struct)
    .map((field) =>
      declaredType(field).kind === "mapping" ? field.name : mappingIn(declaredType(field), seen),
    )
    .find((name) => name !== undefined);
}

export const mappingDeletion = defineRule({
  id: "mapping-deletion",
  group: "Security",
  severity: "medium",
  summary: "`delete` is used on a struct that holds a mapping.",
  scenario:
    "`delete` cannot clear a mapping, so its entries are still there when the record is used again: old votes, approvals or balances come back.",
  remedy: "Clear the entries one by one, or give each new record a fresh key.",
  exclusions: "A mapping that the same function also clears or assigns to.",
  examples: {
    bad: `contract Polls {
    struct Poll {
        uint256 votes;
        mapping(address => bool) voted;
    }

    mapping(uint256 => Poll) polls;

    function reset(uint256 id) external {
        delete polls[id];
    }
}
`,
    good: `contract Polls {
    struct Poll {
        uint256 votes;
        mapping(address => bool) voted;
    }

    mapping(uint256 => Poll) polls;

    function reset(uint256 id) external {
        polls[id].votes = 0;
    }
}
`,
  },
  check({ file, report }) {
    for (const node of file.nodes("UnaryOperation")) {
      const name = node.operator === "delete" ? mappingIn(typeOf(node.subExpression)) : undefined;
      if (name === undefined) continue;
      const mentions = findAll(callableAround(node)?.node, "MemberAccess").filter(
        ({ memberName }) => memberName === name,
      );
      if (mentions.some((mention) => isAssigned(outermostAccess(mention)))) continue;
      report({
        at: node,
        message: `\`${excerptOf(node)}\` leaves the entries of the mapping \`${name}\` in place, so they come back when the record is used again. Clear them one by one, or use a fresh key.`,
      });
    }
  },
});
