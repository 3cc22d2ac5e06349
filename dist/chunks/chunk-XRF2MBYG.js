import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  calleeOf
} from "./chunk-64SU7RJW.js";
import {
  dispatch,
  lookUpPath,
  referencesOf
} from "./chunk-F6RWXEUR.js";
import {
  contractAround
} from "./chunk-PUA5DF3L.js";
import {
  findAll,
  parentOf
} from "./chunk-PBPW23UC.js";
import {
  memoize
} from "./chunk-BFZUQ5DM.js";

// src/solidity/reach.ts
function targetOf(callee, call, contract) {
  if (!contract || callee.lookup === "static") return callee.callable;
  return dispatch(contract, callee.callable, callee.lookup === "super" ? contractAround(call) : void 0);
}
function modifierOf(invocation, contract) {
  const [found] = lookUpPath(invocation.name, parentOf(invocation) ?? invocation);
  if (found?.kind === "callable") return contract ? dispatch(contract, found) : found;
  return found?.kind === "contract" ? found : void 0;
}
function linksAt(node) {
  if (node.type === "ModifierInvocation") return (contract) => modifierOf(node, contract);
  if (node.type === "FunctionCall") {
    const callee = calleeOf(node);
    if (callee.kind === "internal") return (contract) => targetOf(callee, node, contract);
    if (callee.kind !== "external") return [];
    const { target, declaration } = callee;
    const isSelfCall = target.type === "Identifier" && target.name === "this";
    return isSelfCall && declaration?.kind === "callable" ? (contract) => contract && dispatch(contract, declaration) : [];
  }
  const parent = parentOf(node);
  if (parent?.type === "FunctionCall" && parent.expression === node) return [];
  const pointers = referencesOf(node).filter((each) => each.kind === "callable");
  return pointers.map((each) => (contract) => contract ? dispatch(contract, each) : each);
}
var linksIn = memoize(
  (callable) => findAll(callable.node, "FunctionCall", "Identifier", "ModifierInvocation").flatMap(linksAt)
);
function directCallees(callable, contract) {
  return linksIn(callable).map((link) => link(contract)).filter((found) => found?.kind === "callable");
}
function reachedFrom(entry, contract) {
  const reached = /* @__PURE__ */ new Set([entry]);
  for (const callable of reached) for (const next of directCallees(callable, contract)) reached.add(next);
  return reached;
}

export {
  targetOf,
  modifierOf,
  directCallees,
  reachedFrom
};
