import { parentOf, type Node } from "../solidity/ast.js";
import { isBuiltinCall } from "../solidity/callees.js";

const DECLARES_ONLY = new Set<Node["type"]>([
  "PragmaDirective",
  "ImportDirective",
  "ArrayTypeName",
  "StructDefinition",
  "EventDefinition",
  "CustomErrorDefinition",
]);

function isConsoleCall(node: Node): boolean {
  const call = node.type === "ExpressionStatement" ? node.expression : undefined;
  const callee = call?.type === "FunctionCall" ? call.expression : undefined;
  const owner = callee?.type === "MemberAccess" ? callee.expression : undefined;
  return owner?.type === "Identifier" && /^(safe)?console2?$/.test(owner.name);
}

function isRevertMessage(node: Node): boolean {
  const parent = parentOf(node);
  if (parent?.type !== "FunctionCall") return parent?.type === "RevertStatement";
  return (
    isBuiltinCall(parent, "revert") || (isBuiltinCall(parent, "require") && node === parent.arguments[1])
  );
}

function isGasOption(node: Node): boolean {
  const parent = parentOf(node);
  return parent?.type === "NameValueList" && parent.arguments[parent.names.indexOf("gas")] === node;
}

/** A role or a storage slot only has to differ from the others. */
function isArbitraryConstant(node: Node): boolean {
  const isConstant = "isDeclaredConst" in node && node.isDeclaredConst === true;
  return isConstant && /(^|_)(ROLE|SLOT)(_|$)|Storage(Location|Slot)$|STORAGE/.test(node.name ?? "");
}

/** Whether nothing in the node is worth mutating. */
export function isIrrelevant(node: Node): boolean {
  return (
    DECLARES_ONLY.has(node.type) ||
    isConsoleCall(node) ||
    isRevertMessage(node) ||
    isGasOption(node) ||
    isArbitraryConstant(node)
  );
}
