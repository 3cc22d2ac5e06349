import {
  changesState,
  isEntryPoint,
  type Callable,
  type Contract,
} from "../../../../solidity/declarations.js";
import { entryOf } from "../../../../solidity/flow/entries.js";
import { lostGuards, type LostGuard } from "../../../../solidity/guards/compare.js";
import { whoMayCall } from "../../../../solidity/guards/access.js";
import { entryPointsOf, functionsOf, sameSignature } from "../../../../solidity/inheritance.js";
import { reachedFrom } from "../../../../solidity/reach.js";
import { textOf } from "../../../../solidity/source-file.js";
import type { ComparisonContext } from "../../rule.js";
import { contractPairs } from "./contract-pairs.js";
import { nameOf } from "./reporting.js";
import { defineRule } from "../../rule.js";

function counterpartOf(callable: Callable, before: Contract, after: Contract): Callable | undefined {
  const old = functionsOf(before).filter(({ body, form }) => body && form === callable.form);
  const bare = ({ name }: Callable): string => name.replace(/^_+/, "");
  const gone = old.filter((each) => !functionsOf(after).some((kept) => sameSignature(kept, each)));
  const namesakes = gone.filter((each) => bare(each) === bare(callable));
  return old.find((each) => sameSignature(each, callable)) ?? namesakes.find(isEntryPoint) ?? namesakes[0];
}

function describe(lost: LostGuard): string {
  switch (lost.kind) {
    case "access":
      return lost.effect
        ? `no longer checks who is calling before it changes ${lost.effect}`
        : "no longer checks who is calling";
    case "lock":
      return "no longer holds a reentrancy lock";
    case "once":
      return "could be called only once and can now be called again";
    case "context":
      return "no longer checks whether it is reached through `delegatecall`";
    case "switch":
      return `is no longer stopped by ${lost.name}`;
    case "modifier":
      return `has lost the modifier \`${lost.name}\``;
  }
}

function compareEntry(
  { report, isReported }: ComparisonContext,
  callable: Callable,
  before: Contract,
  after: Contract,
): void {
  const old = counterpartOf(callable, before, after);
  if (!old) return;
  const oldTexts = new Set([...reachedFrom(old, before)].map(({ node }) => textOf(node)));
  const reached = [...reachedFrom(callable, after)];
  const edited = reached.filter(({ node }) => !oldTexts.has(textOf(node)));
  if (edited.length === 0 && reached.length === oldTexts.size) return;
  const at = [callable, ...edited, after].find(({ node }) => isReported(node))?.node ?? after.node;
  if (!isEntryPoint(old)) {
    const isOpen = changesState(callable) && whoMayCall(callable, after) === "anyone";
    report({
      at,
      severity: isOpen ? "high" : changesState(callable) ? "medium" : "low",
      message: `${nameOf(old)} was ${old.visibility} and can now be called from outside${isOpen ? " by anyone" : ""}. Make it ${old.visibility} again, or make sure that it is safe to expose.`,
    });
    return;
  }
  const lost = lostGuards(entryOf(old, before), entryOf(callable, after));
  if (lost.length === 0) return;
  report({
    at,
    severity: changesState(callable) && lost.some(({ kind }) => kind !== "modifier") ? "high" : "medium",
    message: `${nameOf(callable)} ${lost.map(describe).join(", and ")}. Put the guard back unless that is meant.`,
  });
}

export const guardRemoved = defineRule({
  id: "guard-removed",
  group: "Changes",
  severity: "high",
  summary: "The change takes a guard off an entry point, or exposes an internal function.",
  scenario:
    "A modifier is dropped in a refactoring, or a helper stops checking. The tests, which call as the owner, still pass, and anyone can call the function.",
  remedy: "Put the guard back. If the change is meant, say why in a suppression comment.",
  exclusions:
    "A guard that is renamed, moved into a helper or replaced by another of its kind. It is medium for a function that only reads, for one that is exposed behind an access check, and for a modifier whose source is missing or too involved to settle.",
  examples: {
    before: `contract Settings {
    address immutable owner = msg.sender;
    uint256 public fee;

    function setFee(uint256 newFee) external {
        require(msg.sender == owner);
        fee = newFee;
    }
}
`,
    bad: `contract Settings {
    address immutable owner = msg.sender;
    uint256 public fee;

    function setFee(uint256 newFee) external {
        fee = newFee;
    }
}
`,
    good: `contract Settings {
    address immutable owner = msg.sender;
    uint256 public fee;

    function setFee(uint256 newFee) external {
        if (msg.sender != owner) revert();
        fee = newFee;
    }
}
`,
  },
  compare(context) {
    for (const { before, after } of contractPairs(context)) {
      if (after && after.form !== "library")
        for (const callable of entryPointsOf(after)) compareEntry(context, callable, before, after);
    }
  },
});
