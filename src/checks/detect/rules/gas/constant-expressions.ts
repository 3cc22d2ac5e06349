import { asNode, type Node } from "../../../../solidity/ast.js";
import { calleeOf, isBuiltinCall } from "../../../../solidity/callees.js";
import type { Variable } from "../../../../solidity/declarations.js";
import { referencesOf, variableAt } from "../../../../solidity/names.js";
import { spanOf } from "../../../../solidity/source-file.js";
import { insertBefore } from "../../replacements.js";
import type { Replacement } from "../../rule.js";

/** Whether the compiler accepts it as the value of a `constant`. */
export function isCompileTimeConstant(node: Node): boolean {
  switch (node.type) {
    case "BinaryOperation":
      return isCompileTimeConstant(node.left) && isCompileTimeConstant(node.right);
    case "UnaryOperation":
      return isCompileTimeConstant(node.subExpression);
    case "TupleExpression":
      return !node.isArray && node.components.every((part) => part && isCompileTimeConstant(asNode(part)));
    case "FunctionCall": {
      const callee = calleeOf(node);
      const isPure = callee.kind === "builtin" && /^(keccak256|abi\.encode(Packed)?)$/.test(callee.name);
      return (isPure || callee.kind === "conversion") && node.arguments.every(isCompileTimeConstant);
    }
    case "MemberAccess":
      if (/^(min|max)$/.test(node.memberName) && node.expression.type === "FunctionCall")
        return isBuiltinCall(node.expression, "type");
      return referencesOf(node.expression)[0]?.kind === "enum" || variableAt(node)?.mutability === "constant";
    default:
      return node.type.endsWith("Literal") || variableAt(node)?.mutability === "constant";
  }
}

/** Writes a keyword such as `constant` just before a state variable's name. */
export function addKeyword(
  { node, name, initialValue }: Variable,
  keyword: string,
): Replacement[] | undefined {
  const span = spanOf(node);
  const head = span.file.code.slice(span.start, initialValue ? spanOf(initialValue).start : span.end);
  const word = [...head.matchAll(/[\w$]+/g)].findLast(([each]) => each === name);
  return word && [insertBefore({ ...span, start: span.start + word.index }, `${keyword} `)];
}
