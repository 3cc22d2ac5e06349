import type { Operator } from "../mutant.js";
import { removalOf } from "./removal.js";

export const emitRemoval: Operator = {
  id: "emit-removal",
  mutate: (node) => (node.type === "EmitStatement" ? [removalOf(node, "this `emit`")] : []),
};
