import { parentOf, type Node, type ast } from "../../../../solidity/ast.js";
import { numberValue } from "../../../../solidity/constants.js";
import { lookUp } from "../../../../solidity/names.js";
import { excerptOf } from "../../../../solidity/source-file.js";
import { declaredType, packedSize } from "../../../../solidity/types.js";
import { defineRule } from "../../rule.js";

const SHIFT = /^(shl|shr|sar)$/;

function isDistance(node: Node | undefined): boolean {
  const bits =
    node?.type === "DecimalNumber" || node?.type === "HexNumber" ? numberValue(node.value) : undefined;
  return bits !== undefined && bits > 0n && bits < 256n && bits % 8n === 0n;
}

function isWord(node: ast.AssemblyCall): boolean {
  if (node.arguments.length > 0) return /load$/.test(node.functionName);
  const [named] = lookUp(node.functionName, node);
  return (
    named?.kind !== "variable" ||
    (named.mutability !== "constant" && (packedSize(declaredType(named)) ?? 32) > 1)
  );
}

export const incorrectShift = defineRule({
  id: "incorrect-shift",
  group: "Security",
  severity: "high",
  summary: "The arguments of a shift in assembly are the wrong way round.",
  scenario:
    "Yul takes the distance first, so `shr(word, 8)` shifts the number 8 by `word` bits, which is nearly always zero.",
  remedy: "Swap the arguments.",
  exclusions:
    "A shifted mask, table or single bit, and a distance that is plainly one: a constant, or computed in place. A left shift is medium, since a small number is sometimes shifted on purpose.",
  examples: {
    bad: `contract Bytes {
    function dropByte(uint256 word) external pure returns (uint256 rest) {
        assembly {
            rest := shr(word, 8)
        }
    }
}
`,
    good: `contract Bytes {
    function dropByte(uint256 word) external pure returns (uint256 rest) {
        assembly {
            rest := shr(8, word)
        }
    }
}
`,
  },
  check({ file, report }) {
    for (const node of file.nodes("AssemblyCall")) {
      const [distance, shifted] = SHIFT.test(node.functionName) ? node.arguments : [];
      if (distance?.type !== "AssemblyCall" || !isWord(distance) || !isDistance(shifted)) continue;
      const outer = parentOf(node);
      if (outer?.type === "AssemblyCall" && SHIFT.test(outer.functionName) && outer.arguments[0] === node)
        continue;
      report({
        at: node,
        severity: node.functionName === "shl" ? "medium" : "high",
        message: `\`${excerptOf(node)}\` shifts the number by \`${excerptOf(distance)}\`, since Yul takes the distance first. Swap the arguments.`,
      });
    }
  },
});
