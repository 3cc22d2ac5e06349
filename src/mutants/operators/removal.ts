import { parentOf, type Node } from "../../solidity/ast.js";
import type { Mutation } from "../mutant.js";

/** `what` names the statement, as in "this `require`". */
export function removalOf(statement: Node, what: string): Mutation {
  const parent = parentOf(statement)?.type;
  const replacement = parent === "Block" || parent === "AssemblyBlock" ? "" : "{}";
  return { node: statement, replacement, description: `${what} is removed`, removes: true };
}
