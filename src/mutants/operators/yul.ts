import { parentOf, type Node } from "../../solidity/ast.js";
import { textOf } from "../../solidity/source-file.js";
import type { Mutation, Operator } from "../mutant.js";

const REPLACEMENTS = new Map(
  Object.entries({
    add: "sub",
    sub: "add",
    mul: "div",
    div: "mul",
    sdiv: "div",
    mod: "div",
    smod: "mod",
    exp: "mul",
    addmod: "mulmod",
    mulmod: "addmod",
    lt: "gt",
    gt: "lt",
    slt: "lt",
    sgt: "gt",
    and: "or",
    or: "and",
    xor: "or",
    shl: "shr",
    shr: "shl",
    sar: "shr",
  }),
);

function conditions(node: Node): Mutation[] {
  const parent = parentOf(node);
  if (parent?.type !== "AssemblyIf" || parent.condition !== node) return [];
  return [
    { node, replacement: "0", description: "the condition of this `if` is always false", removes: true },
    { node, replacement: "1", description: "the condition of this `if` is always true" },
  ];
}

function operations(node: Node): Mutation[] {
  if (node.type !== "AssemblyCall") return [];
  const { functionName: name, arguments: operands } = node;
  const [text, other] = [textOf(node), REPLACEMENTS.get(name)];
  if (operands[0] === undefined) return [];
  if (other)
    return [
      { node, replacement: text.replace(name, other), description: `\`${name}\` becomes \`${other}\`` },
    ];
  if (name === "eq") return [{ node, replacement: `iszero(${text})`, description: "this `eq` is negated" }];
  if (name !== "iszero" && name !== "not") return [];
  return [{ node, replacement: textOf(operands[0]), description: `this \`${name}\` is dropped` }];
}

export const yul: Operator = { id: "yul", mutate: (node) => [...conditions(node), ...operations(node)] };
