import { drawsIn } from "../../../../solidity/analysis/randomness.js";
import { partsOf } from "../../../../solidity/flow/inspect.js";
import type { Step } from "../../../../solidity/flow/steps.js";
import { isEnvironment, isOperation, type Value } from "../../../../solidity/flow/values.js";
import { isOpenTransaction } from "../../../../solidity/guards/access.js";
import { excerptOf } from "../../../../solidity/source-file.js";
import { Trait } from "../../../../solidity/traits.js";
import { defineRule } from "../../rule.js";
import { outermostFlowsIn, ownNodeOf } from "./reporting.js";

/** The bare number of a block may just as well pick a place in a ring buffer. */
function mayBeIndex(step: Step): boolean {
  const parts = step.kind === "compute" ? partsOf(step.value) : [];
  return (
    parts.some((part) => isEnvironment(part, "block.number")) &&
    !parts.some((part) => isOperation(part, "hash", "blockhash"))
  );
}

/** Many numbers are often cut from one hash, and a better seed mends them all. */
function firstOfEachSeed(draws: readonly Step[]): Step[] {
  const seedOf = (step: Step): Step | Value =>
    (step.kind === "compute" && partsOf(step.value).find((part) => isOperation(part, "hash"))) || step;
  const seeds = draws.map(seedOf);
  return draws.filter((step, index) => seeds.indexOf(seedOf(step)) === index);
}

export const weakPrng = defineRule({
  id: "weak-prng",
  group: "Security",
  severity: "high",
  summary: "A random number is drawn from block data.",
  scenario:
    "A contract in the same block computes the same number and plays only when it wins. The block's proposer can also steer it.",
  remedy: "Use a verifiable random function, or a commit and reveal scheme.",
  exclusions:
    "Calendar arithmetic and truncation, such as `block.timestamp % 1 days` or `% 2**32`, and a hash used only as an id. It is medium unless it is drawn in a transaction that anyone can send, and low for the bare number of a block.",
  examples: {
    bad: `contract Raffle {
    function winner(uint256 tickets) external view returns (uint256) {
        return uint256(keccak256(abi.encode(block.timestamp, block.prevrandao))) % tickets;
    }
}
`,
    good: `interface IRandomness {
    function wordFor(uint256 request) external view returns (uint256);
}

contract Raffle {
    function winner(IRandomness source, uint256 request, uint256 tickets) external view returns (uint256) {
        return source.wordFor(request) % tickets;
    }
}
`,
  },
  check(context) {
    for (const flow of outermostFlowsIn(context, Trait.usesBlock, Trait.draws | Trait.hashes))
      for (const step of firstOfEachSeed(drawsIn(flow))) {
        const at = ownNodeOf(context, step);
        if (!at) continue;
        context.report({
          at,
          severity: mayBeIndex(step) ? "low" : isOpenTransaction(flow) ? "high" : "medium",
          message: `\`${excerptOf(at)}\` draws a random number from block data, which any contract in the same block can work out and the proposer can steer. Use a verifiable random function, or commit and reveal.`,
        });
      }
  },
});
