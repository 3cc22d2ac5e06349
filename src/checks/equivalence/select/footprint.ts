import { findAll, type Node } from "../../../solidity/ast.js";
import { calleeOf } from "../../../solidity/callees.js";
import type { Contract, Declaration } from "../../../solidity/declarations.js";
import { namedIn, dependenciesOf } from "../../../solidity/dependencies.js";
import { entryPointsOf, functionsOf, linearize, stateVariablesOf } from "../../../solidity/inheritance.js";
import { memoize } from "../../../solidity/memo.js";
import { targetOf } from "../../../solidity/reach.js";
import { canonicalText } from "../../../solidity/source-file.js";
import { declarationOf, namedType } from "../../../solidity/types.js";
import type { Subject } from "./subject.js";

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

export const footprintOf = (subject: Subject): Set<Declaration> =>
  dependenciesOf(rootsOf(subject), subject.contract, ownNode);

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
