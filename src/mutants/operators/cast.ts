import { constantValue } from "../../solidity/constants.js";
import { typeOf } from "../../solidity/expression-types.js";
import { textOf } from "../../solidity/source-file.js";
import { elementary, type Type } from "../../solidity/types.js";
import type { Operator } from "../mutant.js";

function integerOf(type: Type): { family: string; bits: number } | undefined {
  const [, family, bits] = /^(u?int)(\d+)$/.exec(type.kind === "elementary" ? type.name : "") ?? [];
  return family === undefined ? undefined : { family, bits: Number(bits) };
}

/** Passes the value through a type of half the width. The outer type stays, so all around it still compiles. */
export const cast: Operator = {
  id: "cast",
  mutate(node) {
    if (node.type !== "FunctionCall" || node.expression.type !== "ElementaryTypeName") return [];
    const { name } = node.expression;
    const [value] = node.arguments;
    const target = integerOf(elementary(name));
    if (!value || !target || target.bits === 8 || constantValue(value) !== undefined) return [];
    const type = typeOf(value);
    const source = integerOf(type);
    const bits = Math.ceil(target.bits / 16) * 8;
    const isEnum = type.kind === "declared" && type.declaration.kind === "enum";
    if (isEnum || (source && source.bits <= bits)) return [];
    const narrow = `${target.family}${bits}`;
    const inner = textOf(source?.family === target.family ? value : node);
    const description = `this cast to \`${name}\` keeps only ${bits} bits`;
    return [{ node, replacement: `${name}(${narrow}(${inner}))`, description }];
  },
};
