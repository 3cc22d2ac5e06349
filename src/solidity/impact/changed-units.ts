import { endOf, startOf } from "../ast.js";
import { canonicalText, tokensOf, type SourceFile } from "../source-file.js";
import { fileHeaderOf, meaningOf, unitsOf, type Unit } from "./units.js";

const keyOf = ({ owner, name }: Unit): string => `${owner?.name ?? ""}.${name ?? ""}`;

function importsOf(file: SourceFile): string[] {
  return file.imports.map(({ node, path }) => `${canonicalText(node)} ${path ?? ""}`);
}

/** The units of two versions of a file that the other version lacks, or has in another form. */
export function changedUnits(before: SourceFile | undefined, after: SourceFile | undefined): Unit[] {
  if (!before || !after || before.path !== after.path)
    return [before, after].flatMap((file) => (file ? unitsOf(file) : []));
  const headers = [before, after].map(fileHeaderOf);
  const kept = new Set(importsOf(after));
  const losesImport = importsOf(before).some((each) => !kept.has(each));
  if (meaningOf(before) === meaningOf(after)) return losesImport ? headers : [];

  const differing = (file: SourceFile, other: SourceFile): Unit[] => {
    const texts = new Map(unitsOf(other).map((unit) => [keyOf(unit), unit.text]));
    return unitsOf(file).filter((unit) => texts.get(keyOf(unit)) !== unit.text);
  };
  const changed = [...differing(before, after), ...differing(after, before)];
  // Declarations that only change places can still move the code, and so its size.
  return losesImport || changed.length === 0 ? [...changed, ...headers] : changed;
}

/** All that other files can see of a file: everything but the bodies of its functions. */
export function outlineOf(file: SourceFile): string {
  const bodies = [...file.nodes("FunctionDefinition"), ...file.nodes("ModifierDefinition")]
    .flatMap(({ body }) => body ?? [])
    .sort((a, b) => startOf(a) - startOf(b));
  const starts = [0, ...bodies.map(endOf)];
  const ends = [...bodies.map(startOf), file.text.length];
  return starts
    .map((start, index) => tokensOf({ file, start, end: ends[index] ?? start }).join(" "))
    .join("{}");
}
