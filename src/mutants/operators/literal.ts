import { parentOf, type Node, type ast } from "../../solidity/ast.js";
import { calleeOf } from "../../solidity/callees.js";
import { numberValue } from "../../solidity/constants.js";
import { callableAround } from "../../solidity/declarations.js";
import { typeOf } from "../../solidity/expression-types.js";
import { excerptOf, textOf } from "../../solidity/source-file.js";
import { UNKNOWN, declaredType, isElementary, namedType, type Type } from "../../solidity/types.js";
import { isLoop } from "../syntax.js";
import type { Operator } from "../mutant.js";

/** The type that a literal is converted to, where its surroundings say so plainly. */
function expectedType(node: Node): Type {
  const parent = parentOf(node);
  switch (parent?.type) {
    case "BinaryOperation":
      if (/^(<<|>>)=?$/.test(parent.operator)) return UNKNOWN;
      return typeOf(parent.left === node ? parent.right : parent.left);
    case "FunctionCall": {
      const callee = calleeOf(parent);
      if (callee.kind === "conversion") return callee.type;
      const offset = callee.kind === "internal" && callee.receiver ? 1 : 0;
      const position = parent.arguments.findIndex((argument) => argument === node) + offset;
      const parameter = callee.kind === "internal" ? callee.callable.parameters[position] : undefined;
      return parameter ? declaredType(parameter) : UNKNOWN;
    }
    case "VariableDeclaration":
    case "FileLevelConstant":
      return namedType(parent.typeName);
    case "VariableDeclarationStatement":
      return namedType((parent.variables[0] as ast.VariableDeclaration | null)?.typeName ?? null);
    case "ReturnStatement":
      return callableAround(node)?.returns.map(declaredType)[0] ?? UNKNOWN;
    default:
      return UNKNOWN;
  }
}

/** The largest value of some integer type, which has no room above it. */
function isAllOnes(value: bigint): boolean {
  return value >= 127n && (value & (value + 1n)) === 0n;
}

function otherNumber(node: ast.NumberLiteral): string | undefined {
  const [written, value] = [textOf(node), numberValue(node.number, node.subdenomination)];
  const isAddress = typeOf(node).kind !== "literal";
  if (value === undefined || isAddress) return undefined;
  // Any zero converts to `bytes32`, but no other number does unless it has every digit.
  if (value === 0n && isElementary(expectedType(node), /^bytes/)) return undefined;
  if (/^0x/i.test(written)) return written.replace(/.$/, (digit) => (parseInt(digit, 16) ^ 1).toString(16));
  if (!/^\d+$/.test(written.replaceAll("_", ""))) {
    return written.replace(/^[\d_]*/, (whole) => String(BigInt(whole.replaceAll("_", "")) + 1n));
  }
  const parent = parentOf(node);
  const isDivisor = parent?.type === "BinaryOperation" && /^[/%]/.test(parent.operator);
  const other = isAllOnes(value) || (value === 1n && !isDivisor) ? value - 1n : value + 1n;
  return written.includes("_") ? other.toLocaleString("en-US").replaceAll(",", "_") : String(other);
}

/** A string that is only given a name is, as a rule, a revert message. */
function isMessage(node: Node): boolean {
  const parent = parentOf(node);
  return parent !== undefined && "isDeclaredConst" in parent && parent.isDeclaredConst === true;
}

function otherValue(node: Node): string | undefined {
  if (node.type === "NumberLiteral") return otherNumber(node);
  if (node.type === "BooleanLiteral") return isLoop(parentOf(node)) ? undefined : String(!node.value);
  return node.type === "StringLiteral" && node.value !== "" && !isMessage(node) && !isInAssembly(node)
    ? '""'
    : undefined;
}

function isInAssembly(node: Node): boolean {
  return parentOf(node)?.type.startsWith("Assembly") ?? false;
}

export const literal: Operator = {
  id: "literal",
  mutate(node) {
    const replacement = otherValue(node);
    if (replacement === undefined) return [];
    return [{ node, replacement, description: `\`${excerptOf(node)}\` becomes \`${replacement}\`` }];
  },
};
