import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  relativePath
} from "./chunk-JXJ2CHSR.js";
import {
  calleeOf,
  reachedFrom
} from "./chunk-IS5T7ZAI.js";
import {
  abiSignature,
  linearize,
  lookUp,
  lookUpPath,
  referencesOf
} from "./chunk-VO3RDUUE.js";
import {
  canonicalText,
  contractAround,
  fileOf,
  isEntryPoint,
  memoize
} from "./chunk-R644BEK4.js";
import {
  findAll
} from "./chunk-5KWNWU3C.js";

// src/checks/equivalence/select/footprint.ts
function operatorsOf({ node }) {
  return fileOf(node).nodes("UsingForDeclaration").flatMap(
    (using) => using.functions.filter((_, index) => using.operators[index]).flatMap((name) => lookUpPath(name, using))
  );
}
var namedBy = memoize((declaration) => {
  const { node } = declaration;
  const mentioned = [
    ...findAll(node, "Identifier", "MemberAccess", "UserDefinedTypeName").flatMap(
      (each) => referencesOf(each).slice(0, 1)
    ),
    ...findAll(node, "AssemblyCall").flatMap(
      (each) => each.arguments.length === 0 ? lookUp(each.functionName, each).slice(0, 1) : []
    )
  ];
  const called = findAll(node, "FunctionCall").flatMap((call) => {
    const callee = calleeOf(call);
    if (callee.kind === "external") return callee.declaration ? [callee.declaration] : [];
    if (callee.kind === "event" || callee.kind === "error") return referencesOf(call.expression);
    const created = callee.kind === "creation" && callee.type.kind === "declared" ? callee.type.declaration : void 0;
    return created?.kind === "contract" ? linearize(created).flatMap(({ members }) => members) : [];
  });
  const isLasting = (each) => {
    if (each.kind === "variable") return each.form === "state" || each.form === "file";
    return each.kind === "callable" ? contractAround(each.node)?.form === "library" : each.kind !== "contract" && each.kind !== "module";
  };
  const isOwnCode = (each) => each.kind !== "callable" || isLasting(each) || !each.body || each.form === "constructor";
  return [
    ...mentioned.filter(isLasting),
    ...called.filter(isOwnCode),
    ...declaration.kind === "value-type" ? operatorsOf(declaration) : []
  ];
});
function footprintOf({ contract, entry }) {
  const found = new Set(entry.kind === "callable" ? reachedFrom(entry, contract) : [entry]);
  for (const declaration of found) {
    for (const named of namedBy(declaration)) {
      if (found.has(named)) continue;
      for (const each of named.kind === "callable" ? reachedFrom(named, contract) : [named]) found.add(each);
    }
  }
  return found;
}
var textOf = memoize((declaration) => {
  const isStored = declaration.kind === "variable" && declaration.mutability !== "constant";
  const typeName = isStored ? declaration.node.typeName : void 0;
  return isStored && typeName ? `${canonicalText(typeName)} ${declaration.mutability} ${declaration.name}` : canonicalText(declaration.node);
});
var fingerprintOf = (subject) => [...footprintOf(subject)].map(textOf).join("\n");
function usesAssembly(subject) {
  return [...footprintOf(subject)].some(({ node }) => findAll(node, "InlineAssemblyStatement").length > 0);
}

// src/checks/equivalence/select/subject.ts
var homeOf = ({ contract, entry }) => contract?.file ?? fileOf(entry.node);
function needsWrapper({ contract, entry }) {
  return entry.kind === "callable" && (!contract || contract.form === "library" || !isEntryPoint(entry));
}
function idOf(subject) {
  return [homeOf(subject).path, subject.contract?.name, abiSignature(subject.entry)].filter(Boolean).join(":");
}
var projectPath = (project, { path }) => relativePath(`/${project}`, `/${path}`);

export {
  footprintOf,
  fingerprintOf,
  usesAssembly,
  homeOf,
  needsWrapper,
  idOf,
  projectPath
};
