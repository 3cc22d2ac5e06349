import { findAll, type Node } from "./ast.js";
import { calleeOf } from "./callees.js";
import { contractAround, type Declaration, type Contract } from "./declarations.js";
import { memoize } from "./memo.js";
import { lookUp, lookUpPath, referencesOf } from "./names.js";
import { reachedFrom } from "./reach.js";
import { fileOf } from "./source-file.js";

/** The functions that `using … for` makes into a type's operators. */
function operatorsOf({ node }: Declaration): Declaration[] {
  return fileOf(node)
    .nodes("UsingForDeclaration")
    .flatMap((using) =>
      using.functions.filter((_, index) => using.operators[index]).flatMap((name) => lookUpPath(name, using)),
    );
}

/** What code relies on besides the internal calls, whose targets depend on the contract. */
export const namedIn = memoize((node: Node): Declaration[] => {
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

/**
 * Every declaration whose text bears on what `roots` do in `contract`, in the order in which it is reached: the
 * code that they can run, and the variables, types, events and errors that it names. `partOf` gives the part of a
 * declaration that counts.
 */
export function dependenciesOf(
  roots: readonly Declaration[],
  contract: Contract | undefined,
  partOf: (declaration: Declaration) => Node = ({ node }) => node,
): Set<Declaration> {
  const found = new Set<Declaration>();
  const add = (named: Declaration): void => {
    if (found.has(named)) return;
    for (const each of named.kind === "callable" ? reachedFrom(named, contract) : [named]) found.add(each);
  };
  roots.forEach(add);
  for (const declaration of found) {
    namedIn(partOf(declaration)).forEach(add);
    if (declaration.kind === "value-type") operatorsOf(declaration).forEach(add);
  }
  return found;
}
