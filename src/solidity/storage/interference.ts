import { findAll, isWithin, type Node } from "../ast.js";
import { calleeOf } from "../callees.js";
import { callableAround, changesState, contractAround, type Callable } from "../declarations.js";
import { takesPartInOverriding } from "../inheritance.js";
import { memoize } from "../memo.js";
import { modifierOf, reachedFrom } from "../reach.js";
import { isAssigned, usesOf } from "../uses.js";
import { compilesOnlyFrom } from "../version.js";
import { fileOf } from "../source-file.js";
import {
  isSameLocation,
  keyVariablesOf,
  mayOverlap,
  storageAccessesIn,
  type StorageAccess,
} from "./accesses.js";

/** `change`: what could make a copy of a slot stale. `see`: also what would notice a write being put off. */
export type Concern = "change" | "see";

const YUL_CHANGES = /^(sstore|call|callcode|delegatecall|create2?)$/;
const YUL_SEES = /^(sload|staticcall|return|stop|selfdestruct)$/;

function isOpaqueCall(call: Extract<Node, { type: "FunctionCall" }>, concern: Concern): boolean {
  const callee = calleeOf(call);
  switch (callee.kind) {
    case "external": {
      const { declaration } = callee;
      const isView = declaration && (declaration.kind === "variable" || !changesState(declaration));
      return concern === "see" || !isView || !compilesOnlyFrom(fileOf(call), "0.5.0");
    }
    case "low-level":
      // The gas that `transfer` and `send` forward is too little to write to storage.
      return concern === "see" || !["staticcall", "transfer", "send"].includes(callee.method);
    case "builtin":
      return concern === "see" && /^(selfdestruct|suicide)$/.test(callee.name);
    case "internal":
      return mayBeReplaced(callee.callable, concern);
    default:
      return ["creation", "pointer", "unknown"].includes(callee.kind);
  }
}

function mayBeReplaced(callable: Callable, concern: Concern): boolean {
  const matters = changesState(callable) || (concern === "see" && callable.mutability === "view");
  return matters && (!callable.body || takesPartInOverriding(callable));
}

/** A part of what a call returns, as in `layout().total`, which may be anywhere in storage. */
function isUnnamedStorage(node: Node): boolean {
  const inner =
    node.type === "IndexAccess" ? node.base : node.type === "MemberAccess" ? node.expression : undefined;
  if (inner?.type !== "FunctionCall") return inner !== undefined && isUnnamedStorage(inner);
  const callee = calleeOf(inner);
  return callee.kind === "internal" && callee.callable.returns.some(({ location }) => location === "storage");
}

/** Whether a node can reach storage in a way that its text does not show. */
function isOpaque(node: Node, concern: Concern): boolean {
  switch (node.type) {
    case "FunctionCall":
      return isOpaqueCall(node, concern);
    case "AssemblyCall":
      return YUL_CHANGES.test(node.functionName) || (concern === "see" && YUL_SEES.test(node.functionName));
    case "ModifierInvocation": {
      const modifier = modifierOf(node, undefined);
      return modifier?.kind !== "callable" || mayBeReplaced(modifier, concern);
    }
    default: {
      const resizes = node.type === "MemberAccess" && /^(push|pop)$/.test(node.memberName);
      return isUnnamedStorage(node) && (concern === "see" || resizes || isAssigned(node));
    }
  }
}

function opaqueNodes(region: Node, concern: Concern): Node[] {
  return findAll(
    region,
    "FunctionCall",
    "AssemblyCall",
    "ModifierInvocation",
    "IndexAccess",
    "MemberAccess",
  ).filter((node) => isOpaque(node, concern));
}

const isOpaqueCode = {
  change: memoize(({ node }: Callable) => opaqueNodes(node, "change").length > 0),
  see: memoize(({ node }: Callable) => opaqueNodes(node, "see").length > 0),
};

const codeRunBy = memoize((callable: Callable) => [...reachedFrom(callable, contractAround(callable.node))]);

/** The nodes in `region`, a part of the access's own function, that stand in the way of caching it in a local. */
export function interferenceIn(region: Node, access: StorageAccess, concern: Concern): Node[] {
  const callable = callableAround(access.node);
  if (!callable) return [region];
  const matters = (other: StorageAccess): boolean =>
    (other.kind === "write" || (concern === "see" && other.kind === "read")) && mayOverlap(access, other);
  const accesses = storageAccessesIn(callable).filter(
    (other) => matters(other) && !(concern === "see" && isSameLocation(access, other)),
  );
  const keyChanges = keyVariablesOf(access).flatMap((key) => [
    key.node,
    ...usesOf(key).flatMap(({ kind, node }) => (kind === "assembly" || isAssigned(node) ? node : [])),
  ]);
  const calls = findAll(region, "FunctionCall").filter((call) => {
    const callee = calleeOf(call);
    if (callee.kind !== "internal") return false;
    const { mutability } = callee.callable;
    if (mutability === "pure" || (mutability === "view" && concern === "change")) return false;
    return codeRunBy(callee.callable).some(
      (each) => isOpaqueCode[concern](each) || storageAccessesIn(each).some(matters),
    );
  });
  const placeholders =
    callable.form === "modifier" ? findAll(region, "Identifier").filter(({ name }) => name === "_") : [];
  const named = [...accesses.map(({ node }) => node), ...keyChanges].filter((node) => isWithin(node, region));
  return [...named, ...calls, ...placeholders, ...opaqueNodes(region, concern)];
}
