import { findAll, type Node } from "../../../solidity/ast.js";
import { calleeOf } from "../../../solidity/callees.js";
import { contractAround, type Contract, type Declaration } from "../../../solidity/declarations.js";
import { entryPointsOf, functionsOf, linearize, stateVariablesOf } from "../../../solidity/inheritance.js";
import { memoize } from "../../../solidity/memo.js";
import { lookUp, lookUpPath, referencesOf } from "../../../solidity/names.js";
import { reachedFrom, targetOf } from "../../../solidity/reach.js";
import { canonicalText, fileOf } from "../../../solidity/source-file.js";
import { declarationOf, namedType } from "../../../solidity/types.js";
import type { Subject } from "./subject.js";

/** The functions that `using … for` makes into a type's operators. */
function operatorsOf({ node }: Declaration): Declaration[] {
  return fileOf(node)
    .nodes("UsingForDeclaration")
    .flatMap((using) =>
      using.functions.filter((_, index) => using.operators[index]).flatMap((name) => lookUpPath(name, using)),
    );
}

/** The contracts whose code is part of this: by `new`, or as `type(C).creationCode`. */
function embeddedIn(node: Node): Contract[] {
  const created = findAll(node, "NewExpression").map(({ typeName }) => namedType(typeName));
  const copied = findAll(node, "MemberAccess").flatMap(({ expression, memberName }) =>
    /^(creation|runtime)Code$/.test(memberName) && expression.type === "FunctionCall"
      ? expression.arguments.map(namedType)
      : [],
  );
  return [...created, ...copied].flatMap((type) => declarationOf(type, "contract") ?? []);
}

/** What code relies on besides the internal calls, whose targets depend on the contract. */
const namedIn = memoize((node: Node): Declaration[] => {
  const mentioned = [
    ...findAll(node, "Identifier", "MemberAccess", "UserDefinedTypeName").flatMap((each) =>
      referencesOf(each).slice(0, 1),
    ),
    ...findAll(node, "AssemblyCall").flatMap((each) =>
      each.arguments.length === 0 ? lookUp(each.functionName, each).slice(0, 1) : [],
    ),
  ];
  const called = findAll(node, "FunctionCall").flatMap((call): Declaration[] => {
    const callee = calleeOf(call);
    if (callee.kind === "external") return callee.declaration ? [callee.declaration] : [];
    return callee.kind === "event" || callee.kind === "error" ? referencesOf(call.expression) : [];
  });
  const isLasting = (each: Declaration): boolean => {
    if (each.kind === "variable") return each.form === "state" || each.form === "file";
    return each.kind === "callable"
      ? contractAround(each.node)?.form === "library"
      : each.kind !== "contract" && each.kind !== "module";
  };
  // What another contract's function does is not known to its caller, but a library's is.
  const isOwnCode = (each: Declaration): boolean => each.kind !== "callable" || isLasting(each) || !each.body;
  return [...mentioned.filter(isLasting), ...called.filter(isOwnCode)];
});

const isStored = (declaration: Declaration): boolean =>
  declaration.kind === "variable" && declaration.mutability !== "constant";

/** The value that a stored variable starts with is the constructor's business. */
const ownNode = (declaration: Declaration): Node =>
  (declaration.kind === "variable" && isStored(declaration) ? declaration.node.typeName : undefined) ??
  declaration.node;

/** What a deployment runs outside the constructors. */
const startingExpressions = (contract: Contract): Node[] => [
  ...stateVariablesOf(contract).flatMap((each) => (isStored(each) && each.initialValue) || []),
  ...linearize(contract).flatMap(({ node }) => node.baseContracts.flatMap((base) => base.arguments)),
];

function rootsOf({ contract, entry, isAbsent }: Subject): Declaration[] {
  if (isAbsent) return contract ? entryPointsOf(contract).filter(({ form }) => form === "fallback") : [];
  if (entry.kind !== "contract") return [entry];
  const expressions = startingExpressions(entry);
  return [
    ...functionsOf(entry).filter(({ form }) => form === "constructor"),
    ...stateVariablesOf(entry).filter((each) => isStored(each) && each.initialValue),
    ...expressions.flatMap((each) => namedIn(each)),
    ...expressions
      .flatMap((each) => findAll(each, "FunctionCall"))
      .flatMap((call) => {
        const callee = calleeOf(call);
        return callee.kind === "internal" ? [targetOf(callee, call, entry)] : [];
      }),
  ];
}

/** Every declaration whose text bears on what a function does, in the order in which it is reached. */
export function footprintOf(subject: Subject): Set<Declaration> {
  const found = new Set<Declaration>();
  const add = (named: Declaration): void => {
    if (found.has(named)) return;
    for (const each of named.kind === "callable" ? reachedFrom(named, subject.contract) : [named])
      found.add(each);
  };
  rootsOf(subject).forEach(add);
  for (const declaration of found) {
    namedIn(ownNode(declaration)).forEach(add);
    if (declaration.kind === "value-type") operatorsOf(declaration).forEach(add);
  }
  return found;
}

/** All the syntax that a subject runs. */
export const nodesOf = (subject: Subject): Node[] => [
  ...[...footprintOf(subject)].map(ownNode),
  ...(subject.entry.kind === "contract" ? startingExpressions(subject.entry) : []),
];

export const childrenOf = (subject: Subject): Contract[] => [
  ...new Set(nodesOf(subject).flatMap(embeddedIn)),
];

export const deploymentOf = (contract: Contract): Subject => ({ contract, entry: contract });

export const textOf = memoize((declaration: Declaration): string =>
  declaration.kind === "variable" && isStored(declaration)
    ? `${canonicalText(ownNode(declaration))} ${declaration.mutability} ${declaration.name}`
    : canonicalText(declaration.node),
);

/** A contract's code also depends on where its variables lie. */
function wholeText(contract: Contract, open: readonly Contract[]): string[] {
  if (open.includes(contract)) return [];
  const variables = stateVariablesOf(contract);
  const subjects = entryPointsOf(contract).map((entry): Subject => ({ contract, entry }));
  return [
    ...variables.map(({ node }) => canonicalText(node)),
    ...[deploymentOf(contract), ...subjects].flatMap((each) => textsOf(each, [...open, contract])),
  ];
}

function textsOf(subject: Subject, open: readonly Contract[]): string[] {
  return [
    ...[...footprintOf(subject)].map(textOf),
    ...(subject.entry.kind === "contract" ? startingExpressions(subject.entry).map(canonicalText) : []),
    ...childrenOf(subject).flatMap((child) => wholeText(child, open)),
  ];
}

/** Equal for two functions that are made of the same source, comments and formatting aside. */
export const fingerprintOf = (subject: Subject): string => textsOf(subject, []).join("\n");

export const constructionOf = memoize((contract: Contract): string => fingerprintOf(deploymentOf(contract)));
