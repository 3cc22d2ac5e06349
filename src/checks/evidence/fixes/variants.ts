import { posix } from "node:path";
import type { Edit } from "../../../report/schema.js";
import { endOf, startOf } from "../../../solidity/ast.js";
import type { Program } from "../../../solidity/program.js";
import type { SourceFile } from "../../../solidity/source-file.js";
import { applyEdits } from "../../findings/edits.js";

/** `src/A.t.sol` becomes `src/A.TAG.t.sol`: beside the original, so that its other imports resolve as before. */
function variantPath(path: string, tag: string): string {
  return path.replace(/(\.[ts])?\.sol$/, (ending) => `.${tag}${ending}`);
}

function importEdits(file: SourceFile, copied: ReadonlySet<string>, tag: string): Edit[] {
  return file.imports.flatMap(({ node, path }) => {
    if (path === undefined || !copied.has(path)) return [];
    const [start, end] = [startOf(node.pathLiteral), endOf(node.pathLiteral)].map((offset) =>
      file.lines.positionAt(offset),
    );
    if (!start || !end) return [];
    // The same spelling, so that solc gives the copy the same name by every route to it.
    const isSameName = posix.basename(node.path) === posix.basename(path);
    const target = isSameName ? node.path : `./${posix.relative(posix.dirname(file.path), path)}`;
    return {
      file: file.path,
      ...start,
      endLine: end.line,
      endColumn: end.column,
      text: JSON.stringify(variantPath(target, tag)),
    };
  });
}

/**
 * The files of a variant of the project: the edited ones and those that import them, under new names.
 * With `suites`, only what those test files need. Many variants can then be compiled in one build.
 */
export function variantFiles(
  program: Program,
  edits: readonly Edit[],
  tag: string,
  suites?: readonly string[],
): Map<string, string> {
  const needed = suites && program.withImports(suites);
  const importers = [...program.withImporters(edits.map(({ file }) => file))];
  const copied = new Set(importers.filter((path) => needed?.has(path) ?? true));
  const files = [...copied].flatMap((path) => program.files.get(path) ?? []);
  return new Map(
    files.map((file) => {
      const own = edits.filter((edit) => edit.file === file.path);
      return [
        variantPath(file.path, tag),
        applyEdits(file.text, [...own, ...importEdits(file, copied, tag)]),
      ];
    }),
  );
}
