import { findAll } from "../../../solidity/ast.js";
import { calleeOf } from "../../../solidity/callees.js";
import { contractAround, type Declaration } from "../../../solidity/declarations.js";
import { linearize } from "../../../solidity/inheritance.js";
import { memoize } from "../../../solidity/memo.js";
import { lookUp, lookUpPath, referencesOf } from "../../../solidity/names.js";
import { reachedFrom } from "../../../solidity/reach.js";
import { canonicalText, fileOf } from "../../../solidity/source-file.js";
import type { Subject } from "./subject.js";

/** The functions that `using … for` makes into a type's operators. */
function operatorsOf({ node }: Declaration): Declaration[] {
  return fileOf(node)
    .nodes("UsingForDeclaration")
    .flatMap((using) =>
      using.functions.filter((_, index) => using.operators[index]).flatMap((name) => lookUpPath(name, using)),
    );
}

/** What a declaration relies on besides the internal calls, whose targets depend on the contract. */
const namedBy = memoize((declaration: Declaration): Declaration[] => {
  const { node } = declaration;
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
    if (callee.kind === "event" || callee.kind === "error") return referencesOf(call.expression);
    const created =
      callee.kind === "creation" && callee.type.kind === "declared" ? callee.type.declaration : undefined;
    return created?.kind === "contract" ? linearize(created).flatMap(({ members }) => members) : [];
  });
  const isLasting = (each: Declaration): boolean => {
    if (each.kind === "variable") return each.form === "state" || each.form === "file";
    return each.kind === "callable"
      ? contractAround(each.node)?.form === "library"
      : each.kind !== "contract" && each.kind !== "module";
  };
  // What another contract's function does is not known to its caller, but a library's is.
  const isOwnCode = (each: Declaration): boolean =>
    each.kind !== "callable" || isLasting(each) || !each.body || each.form === "constructor";
  return [
    ...mentioned.filter(isLasting),
    ...called.filter(isOwnCode),
    ...(declaration.kind === "value-type" ? operatorsOf(declaration) : []),
  ];
});

/** Every declaration whose text bears on what a function does, in the order in which it is reached. */
export function footprintOf({ contract, entry }: Subject): Set<Declaration> {
  const found = new Set<Declaration>(entry.kind === "callable" ? reachedFrom(entry, contract) : [entry]);
  for (const declaration of found) {
    for (const named of namedBy(declaration)) {
      if (found.has(named)) continue;
      for (const each of named.kind === "callable" ? reachedFrom(named, contract) : [named]) found.add(each);
    }
  }
  return found;
}

/** The value that a stored variable starts with is the constructor's business. */
const textOf = memoize((declaration: Declaration): string => {
  const isStored = declaration.kind === "variable" && declaration.mutability !== "constant";
  const typeName = isStored ? declaration.node.typeName : undefined;
  return isStored && typeName
    ? `${canonicalText(typeName)} ${declaration.mutability} ${declaration.name}`
    : canonicalText(declaration.node);
});

/** Equal for two functions that are made of the same source, comments and formatting aside. */
export const fingerprintOf = (subject: Subject): string => [...footprintOf(subject)].map(textOf).join("\n");

export function usesAssembly(subject: Subject): boolean {
  return [...footprintOf(subject)].some(({ node }) => findAll(node, "InlineAssemblyStatement").length > 0);
}
