import { callableAround } from "../../../solidity/declarations.js";
import { modifierOf } from "../../../solidity/reach.js";
import type { Operator } from "../mutant.js";

export const modifierRemoval: Operator = {
  id: "modifier-removal",
  mutate(node) {
    if (node.type !== "ModifierInvocation") return [];
    // On a constructor the same syntax calls a base's constructor.
    const isOnConstructor = callableAround(node)?.form === "constructor";
    if (isOnConstructor && modifierOf(node, undefined)?.kind !== "callable") return [];
    return [{ node, replacement: "", description: `\`${node.name}\` is removed`, removes: true }];
  },
};
