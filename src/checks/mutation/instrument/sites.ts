import { enclosing, findAll, parentOf, type Node, type ast } from "../../../solidity/ast.js";
import { callableAround } from "../../../solidity/declarations.js";
import { isBranchCondition, isSoleAssignment, isStatement, nearest } from "../../../mutants/syntax.js";
import type { Mutant } from "../../../mutants/mutant.js";

/** The piece of code that is swapped as a whole to turn a mutant on. */
type Host =
  | { form: "statement" | "condition"; node: Node }
  | { form: "assembly"; node: ast.InlineAssemblyStatement }
  | { form: "declaration"; node: ast.VariableDeclarationStatement; value: Node }
  | { form: "immutable"; node: Node; assignment: ast.BinaryOperation }
  | { form: "initializer"; node: Node; type: Node }
  | { form: "function"; node: ast.FunctionDefinition };

/** A host, and its mutants by their consecutive numbers. The first number also stands for the site. */
export interface Site {
  host: Host;
  first: number;
  mutants: Mutant[];
}

function declarationHost(node: ast.VariableDeclarationStatement): Host | undefined {
  const value = node.initialValue;
  const names = findAll(node, "VariableDeclaration").map(({ name }) => name);
  // Once declared apart from its value, the variable would hide the outer one that the value names.
  const isShadowing = findAll(value, "Identifier").some(({ name }) => names.includes(name));
  return value && !isShadowing ? { form: "declaration", node, value } : undefined;
}

function statementHost(node: Node): Host | undefined {
  if (node.type === "InlineAssemblyStatement") return { form: "assembly", node };
  if (node.type === "VariableDeclarationStatement") return declarationHost(node);
  const expression = node.type === "ExpressionStatement" ? node.expression : undefined;
  return expression?.type === "BinaryOperation" && isSoleAssignment(node)
    ? { form: "immutable", node, assignment: expression }
    : { form: "statement", node };
}

function initializerHost(inner: Node): Host | undefined {
  const node = nearest(inner, (at) => parentOf(at)?.type === "VariableDeclaration");
  const variable = enclosing(inner, "VariableDeclaration");
  const type = variable?.typeName;
  if (!node || variable?.isDeclaredConst || type?.type !== "ElementaryTypeName") return undefined;
  return type.stateMutability === "payable" ? undefined : { form: "initializer", node, type };
}

/** Undefined where the compiler wants a constant, and in the arguments of modifiers and bases. */
export function hostOf({ node }: Mutant): Host | undefined {
  if (node.type === "ModifierInvocation") {
    const owner = callableAround(node);
    const canBeCopied = owner?.form !== "constructor" && owner?.node.type === "FunctionDefinition";
    return canBeCopied ? { form: "function", node: owner.node as ast.FunctionDefinition } : undefined;
  }
  const around = nearest(node, (at) => isStatement(at) || isBranchCondition(at));
  if (!around) return initializerHost(node);
  return isStatement(around) ? statementHost(around) : { form: "condition", node: around };
}

/** Groups the mutants that can be switched by their hosts, and numbers them from `first` on. */
export function sitesOf(mutants: readonly Mutant[], first: number): Site[] {
  const sites = new Map<Node, Site>();
  for (const mutant of mutants) {
    const host = hostOf(mutant);
    if (!host) continue;
    const site = sites.get(host.node) ?? { host, first, mutants: [] };
    site.mutants.push(mutant);
    sites.set(host.node, site);
  }
  let next = first;
  for (const site of sites.values()) {
    site.first = next;
    next += site.mutants.length;
  }
  return [...sites.values()];
}
