import { findAll, parentOf, type Node, type ast } from "./ast.js";
import { calleeOf, type Callee } from "./callees.js";
import { contractAround, type Callable, type Contract } from "./declarations.js";
import { dispatch } from "./inheritance.js";
import { memoize } from "./memo.js";
import { lookUpPath, referencesOf } from "./names.js";

/** The function that an internal call runs when the code is deployed as `contract`. */
export function targetOf(
  callee: Extract<Callee, { kind: "internal" }>,
  call: Node,
  contract: Contract | undefined,
): Callable {
  if (!contract || callee.lookup === "static") return callee.callable;
  return dispatch(contract, callee.callable, callee.lookup === "super" ? contractAround(call) : undefined);
}

/** The modifier that an invocation runs; the contract, when it passes arguments to a base's constructor. */
export function modifierOf(
  invocation: ast.ModifierInvocation,
  contract: Contract | undefined,
): Callable | Contract | undefined {
  const [found] = lookUpPath(invocation.name, parentOf(invocation) ?? invocation);
  if (found?.kind === "callable") return contract ? dispatch(contract, found) : found;
  return found?.kind === "contract" ? found : undefined;
}

/** Says which function a mention runs, once the contract is known. */
type Link = (contract: Contract | undefined) => Callable | Contract | undefined;

function linksAt(node: ast.FunctionCall | ast.Identifier | ast.ModifierInvocation): Link | Link[] {
  if (node.type === "ModifierInvocation") return (contract) => modifierOf(node, contract);
  if (node.type === "FunctionCall") {
    const callee = calleeOf(node);
    if (callee.kind === "internal") return (contract) => targetOf(callee, node, contract);
    if (callee.kind !== "external") return [];
    const { target, declaration } = callee;
    const isSelfCall = target.type === "Identifier" && target.name === "this";
    return isSelfCall && declaration?.kind === "callable"
      ? (contract) => contract && dispatch(contract, declaration)
      : [];
  }
  const parent = parentOf(node);
  if (parent?.type === "FunctionCall" && parent.expression === node) return [];
  const pointers = referencesOf(node).filter((each) => each.kind === "callable");
  return pointers.map((each) => (contract) => (contract ? dispatch(contract, each) : each));
}

const linksIn = memoize((callable: Callable) =>
  findAll(callable.node, "FunctionCall", "Identifier", "ModifierInvocation").flatMap(linksAt),
);

export function directCallees(callable: Callable, contract: Contract | undefined): Callable[] {
  return linksIn(callable)
    .map((link) => link(contract))
    .filter((found) => found?.kind === "callable");
}

/** `entry` and every function and modifier that it can run without leaving `contract`, libraries included. */
export function reachedFrom(entry: Callable, contract: Contract | undefined): Set<Callable> {
  const reached = new Set([entry]);
  for (const callable of reached) for (const next of directCallees(callable, contract)) reached.add(next);
  return reached;
}
