import { modifierOf } from "../../solidity/reach.js";
import { isInConstructor } from "../syntax.js";
import type { Operator } from "../mutant.js";

export const modifierRemoval: Operator = {
  id: "modifier-removal",
  mutate(node) {
    if (node.type !== "ModifierInvocation") return [];
    // On a constructor the same syntax calls a base's constructor.
    if (isInConstructor(node) && modifierOf(node, undefined)?.kind !== "callable") return [];
    return [{ node, replacement: "", description: `\`${node.name}\` is removed`, removes: true }];
  },
};
