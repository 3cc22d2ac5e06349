import type { ast } from "../../../../solidity/ast.js";
import { contractAround, isEntryPoint, type Callable } from "../../../../solidity/declarations.js";
import { variableAt } from "../../../../solidity/names.js";
import { canonicalText } from "../../../../solidity/source-file.js";

/** Whether Forge runs it as a unit, fuzz or invariant test. */
export function isTestFunction(callable: Callable): boolean {
  const isInContract = /^(contract|abstract)$/.test(contractAround(callable.node)?.form ?? "");
  return (
    isInContract &&
    isEntryPoint(callable) &&
    !!callable.body &&
    /^(test|invariant|statefulFuzz)/.test(callable.name)
  );
}

/** `f` for both `f()` and `x.f()`. */
export function calledName({ expression }: ast.FunctionCall): string {
  const callee = expression.type === "NameValueExpression" ? expression.expression : expression;
  if (callee.type === "Identifier") return callee.name;
  return callee.type === "MemberAccess" ? callee.memberName : "";
}

/** A call to Forge itself or to its console, known by the receiver's name or type since forge-std may not be installed. */
export function isCheatcode({ expression }: ast.FunctionCall): boolean {
  if (expression.type !== "MemberAccess") return false;
  const typeName = variableAt(expression.expression)?.node.typeName;
  const names = [expression.expression, ...(typeName ? [typeName] : [])].map(canonicalText);
  return names.some((name) => /^(vm|vmsafe|hevm|cheats|cheatcodes|console2?)$/i.test(name));
}
