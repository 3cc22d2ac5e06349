import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  below
} from "./chunk-QI3U6BDY.js";
import {
  joinPaths
} from "./chunk-JXJ2CHSR.js";
import {
  UserError
} from "./chunk-T33RERRH.js";

// src/solidity/project/imports.ts
function remapped(layout, importer, specifier) {
  return layout.remappings.filter(
    ({ context, prefix }) => specifier.startsWith(prefix) && below(layout.root, importer).startsWith(context)
  ).sort((a, b) => b.context.length - a.context.length || b.prefix.length - a.prefix.length).map(({ prefix, target }) => {
    const rest = specifier.slice(prefix.length);
    return joinPaths(layout.root, prefix.endsWith("/") ? joinPaths(target, rest) : target + rest);
  });
}
function* inLibraries(workspace, layout, specifier, depth = 0) {
  const [name = "", ...rest] = specifier.split("/");
  const packages = layout.libraries.filter((library) => library !== "node_modules").map((library) => joinPaths(layout.root, library)).flatMap(
    (folder) => workspace.tree.list(folder).filter((entry) => entry.isFolder).map((entry) => ({ name: entry.name, root: joinPaths(folder, entry.name) }))
  );
  for (const found of packages) {
    if (found.name.replace(/-v?\d[\w.-]*$/, "") !== name && found.name !== name) continue;
    for (const sources of ["src", "contracts", ""]) yield joinPaths(found.root, sources, ...rest);
  }
  for (const { root } of depth < 2 ? packages : []) {
    const inner = readableLayout(workspace, root);
    if (!inner) continue;
    yield* remapped(inner, root, specifier);
    yield* inLibraries(workspace, inner, specifier, depth + 1);
  }
}
function readableLayout(workspace, root) {
  try {
    return workspace.layoutAt(root);
  } catch (error) {
    if (error instanceof UserError) return void 0;
    throw error;
  }
}
function* importCandidates(workspace, importer, specifier) {
  if (/^\.\.?\//.test(specifier)) {
    yield joinPaths(importer, "..", specifier);
    return;
  }
  const layouts = workspace.layoutsAround(importer);
  for (const layout of layouts)
    yield* remapped(layout, importer, specifier).map((path) => workspace.ownPathOf(path));
  for (const layout of layouts) {
    yield joinPaths(layout.root, specifier);
    yield workspace.ownPathOf(joinPaths(layout.root, "node_modules", specifier));
    if (layout.isProject || layout.root === "") yield* inLibraries(workspace, layout, specifier);
  }
}

export {
  importCandidates
};
