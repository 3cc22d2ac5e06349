import { findAll, isAssignment, parentOf, type Node, type ast } from "./ast.js";
import { calleeOf } from "./callees.js";
import { callableAround, contractAround, variableOf, type Callable, type Variable } from "./declarations.js";
import { typeOf } from "./expression-types.js";
import { derivedContractsOf } from "./inheritance.js";
import { memoize } from "./memo.js";
import { lookUp, variableAt } from "./names.js";
import { argumentsFor } from "./overloads.js";
import { isReferenceType } from "./types.js";

/** One mention of a variable. */
export interface Use {
  /**
   * `write` includes `+=`, `delete`, `push` and writes to a part. `alias` hands out a reference, through
   * which it may be read or written, and `assembly` names it in inline assembly.
   */
  kind: "read" | "write" | "alias" | "assembly";
  node: Node;
  /** The mention with the indexing and member access that follow it, such as `users[id].balance`. */
  access: Node;
  /** Undefined in an initial value. */
  callable: Callable | undefined;
}

export function outermostAccess(node: Node): Node {
  const parent = parentOf(node);
  if (parent?.type === "IndexAccess" && parent.base === node) return outermostAccess(parent);
  if (parent?.type === "Conditional" && parent.condition !== node && isReferenceType(typeOf(node))) {
    return outermostAccess(parent);
  }
  if (parent?.type !== "MemberAccess" || !isReferenceType(typeOf(node))) return node;
  const outer = parentOf(parent);
  return outer?.type === "FunctionCall" && outer.expression === parent ? node : outermostAccess(parent);
}

/** Whether the expression is what an assignment, `++`, `--` or `delete` changes. */
export function isAssigned(node: Node): boolean {
  const parent = parentOf(node);
  if (parent?.type === "TupleExpression") return isAssigned(parent);
  if (parent?.type === "BinaryOperation") return parent.left === node && isAssignment(parent);
  return parent?.type === "UnaryOperation" && ["++", "--", "delete"].includes(parent.operator);
}

function passedAs(access: Node, call: ast.FunctionCall, location: string): Use["kind"] {
  const callee = calleeOf(call);
  if (callee.kind === "builtin") return callee.receiver === access ? "write" : "read";
  if (callee.kind === "conversion") return kindOf(outermostAccess(call), location);
  if (callee.kind === "construction") return location === "memory" ? "alias" : "read";
  if (callee.kind !== "internal")
    return callee.kind === "unknown" || callee.kind === "pointer" ? "alias" : "read";
  const index = argumentsFor(call, callee.callable, callee.receiver).indexOf(access);
  return callee.callable.parameters[index]?.location === location ? "alias" : "read";
}

function kindOf(access: Node, location: string): Use["kind"] {
  if (isAssigned(access)) return "write";
  const type = typeOf(access);
  const parent = parentOf(access);
  if (!parent || !(isReferenceType(type) || type.kind === "unknown")) return "read";
  const aliasIf = (holds: boolean): Use["kind"] => (holds ? "alias" : "read");
  switch (parent.type) {
    case "FunctionCall":
      return passedAs(access, parent, location);
    case "MemberAccess": {
      const call = parentOf(parent);
      const isReceiver = call?.type === "FunctionCall" && call.expression === parent;
      return isReceiver ? passedAs(access, call, location) : kindOf(parent, location);
    }
    case "VariableDeclarationStatement": {
      const [first] = findAll(parent, "VariableDeclaration").map(variableOf);
      const isCopy = first?.location === undefined ? type.kind === "unknown" : first.location !== location;
      return aliasIf(!isCopy);
    }
    case "BinaryOperation":
      if (parent.operator !== "=") return "read";
      return aliasIf(location === "memory" || variableAt(parent.left)?.location === location);
    case "ReturnStatement":
      return aliasIf(callableAround(parent)?.returns.some((each) => each.location === location) ?? false);
    default:
      return aliasIf(parent.type === "TupleExpression" || parent.type === "ModifierInvocation");
  }
}

const mentionsByName = memoize((scope: Node) => {
  const index = new Map<string, Node[]>();
  for (const node of findAll(scope, "Identifier", "MemberAccess", "AssemblyCall")) {
    const name =
      node.type === "Identifier"
        ? node.name
        : node.type === "MemberAccess"
          ? node.memberName
          : node.functionName;
    // Before 0.7 assembly spelled `x.slot` as `x_slot`.
    const key = node.type === "AssemblyCall" ? name.replace(/_(slot|offset)$/, "") : name;
    if (index.get(key)?.push(node) === undefined) index.set(key, [node]);
  }
  return index;
});

function scopesOf(variable: Variable): Node[] {
  const owner = variable.form === "state" ? contractAround(variable.node) : undefined;
  if (owner) return derivedContractsOf(owner).map(({ node }) => node);
  const callable = callableAround(variable.node);
  return callable ? [callable.node] : [];
}

/** Every mention of a local in its function, or of a state variable in its contract and that contract's derived contracts. */
export const usesOf = memoize((variable: Variable): Use[] =>
  scopesOf(variable)
    .flatMap((scope) => mentionsByName(scope).get(variable.name) ?? [])
    .flatMap((node): Use[] => {
      const callable = callableAround(node);
      if (node.type === "AssemblyCall" || parentOf(node)?.type.startsWith("Assembly")) {
        return lookUp(variable.name, node)[0] === variable
          ? [{ kind: "assembly", node, access: node, callable }]
          : [];
      }
      if (variableAt(node) !== variable) return [];
      const access = outermostAccess(node);
      const location = variable.form === "state" ? "storage" : (variable.location ?? "storage");
      return [{ kind: kindOf(access, location), node, access, callable }];
    }),
);

/** The mentions through which the variable may change. */
export function writesOf(variable: Variable): Use[] {
  return usesOf(variable).filter(({ kind }) => kind !== "read");
}
