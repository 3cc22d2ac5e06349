import {
  arraysClearedIn,
  isKeyedByCaller,
  uncappedGrowth,
  unlimitedSizes,
} from "../../../../solidity/analysis/loop-bounds.js";
import { changesState } from "../../../../solidity/declarations.js";
import { entriesWith, type Entry } from "../../../../solidity/flow/entries.js";
import { wholeOf } from "../../../../solidity/flow/inspect.js";
import { fieldPlace, nameOfPlace, type Place } from "../../../../solidity/flow/places.js";
import type { Loop, Site } from "../../../../solidity/flow/steps.js";
import type { Value } from "../../../../solidity/flow/values.js";
import { Trait } from "../../../../solidity/traits.js";
import type { Violation } from "../../rule.js";
import { nameOf, ownNodeOf, transactionsIn } from "./reporting.js";
import { defineRule } from "../../rule.js";

type Found = Omit<Violation, "at">;

function overStorage({ contract, callable }: Entry, size: Place): Found | undefined {
  const growth = uncappedGrowth(contract, size);
  const byOthers = growth.find(({ write }) => !isKeyedByCaller(write.place) || !isKeyedByCaller(size));
  const grower = (byOthers ?? growth[0])?.entry.callable;
  if (!grower) return undefined;
  const name = nameOfPlace({ ...size, label: size.label.replace(/\.length$/, "") });
  return {
    severity: !byOthers ? "info" : changesState(callable) ? "medium" : "low",
    message: `${nameOf(callable)} loops over ${name}, which ${byOthers ? "anyone" : "the caller"} can grow without limit through ${nameOf(grower)}, until it no longer fits in a block. Cap the size or work in pages.`,
  };
}

function overArgument({ callable }: Entry, loop: Loop, size: Value): Found | undefined {
  const array = wholeOf(size);
  if (array.kind !== "input" || !changesState(callable) || loop.frame.callable !== callable) return undefined;
  return {
    severity: "info",
    message: `${nameOf(callable)} loops over the caller's own \`${array.variable.name}\`, so too long an array makes only that call run out of gas. Cap its length if another contract relies on the call.`,
  };
}

export const unboundedLoop = defineRule({
  id: "unbounded-loop",
  group: "Gas attacks",
  severity: "medium",
  summary: "A loop runs over storage that others can grow without limit.",
  scenario:
    "An attacker adds entries until the loop needs more gas than a block holds. From then on the function always fails, and whatever depends on it is stuck.",
  remedy: "Cap the size where it grows, work through it in pages, or let each account do its own part.",
  exclusions:
    "Storage that only privileged accounts grow, or that has a cap; a loop that stops at a page size or on low gas. A caller's own array is only info, and a loop in a view function is low.",
  examples: {
    bad: `contract Club {
    address[] members;
    mapping(address => uint256) public points;

    function join() external {
        members.push(msg.sender);
    }

    function reward() external {
        for (uint256 i; i < members.length; i++) points[members[i]]++;
    }
}
`,
    good: `contract Club {
    address[] members;
    mapping(address => uint256) public points;

    function join() external {
        require(members.length < 100);
        members.push(msg.sender);
    }

    function reward() external {
        for (uint256 i; i < members.length; i++) points[members[i]]++;
    }
}
`,
  },
  check(context) {
    const views = context.contracts.flatMap((contract) => entriesWith(contract, Trait.loopsOverState));
    for (const entry of new Set([...transactionsIn(context, Trait.loops | Trait.deletesArray), ...views])) {
      const report = (site: Site, found: Found | undefined): void => {
        const at = found && ownNodeOf(context, site);
        if (at) context.report({ at, ...found });
      };
      for (const loop of entry.flow.loops) {
        for (const size of unlimitedSizes(entry.flow, loop)) {
          report(
            loop,
            size.kind === "stored" ? overStorage(entry, size.place) : overArgument(entry, loop, size),
          );
        }
      }
      for (const write of arraysClearedIn(entry.flow))
        report(write, overStorage(entry, fieldPlace(write.place, "length")));
    }
  },
});
