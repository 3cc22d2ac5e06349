import type { Change } from "../change/change.js";
import { hunksBetween, editedFile, hunksWithin, type Hunk, type LineRange } from "../change/changed-lines.js";
import { parameterKey } from "../solidity/abi.js";
import { contractAround, declarationsIn, type Declaration } from "../solidity/declarations.js";
import type { Program } from "../solidity/program.js";
import { canonicalText, fileOf, lineRange, type SourceFile } from "../solidity/source-file.js";
import type { CheckContext } from "./check.js";
import { baseProgram, headProgram } from "./programs.js";

export interface SourceLines extends LineRange {
  file: string;
}

function keyOf(declaration: Declaration): string {
  const owner = declaration.kind === "contract" ? undefined : contractAround(declaration.node);
  const parameters = declaration.kind === "callable" ? `(${parameterKey(declaration)})` : "";
  return `${owner?.name ?? ""}.${declaration.name}${parameters}`;
}

function membersOf(file: SourceFile): Declaration[] {
  return declarationsIn(file).flatMap((each): Declaration[] =>
    each.kind === "contract" ? [each, ...each.members] : [each],
  );
}

/** Pairs the head's declarations with the base's, and tells which ones the change edits. */
export class ChangedDeclarations {
  private readonly basePaths: Map<string, string | undefined>;
  private readonly indexes = new Map<SourceFile, Map<string, Declaration>>();

  constructor(
    private readonly change: Change,
    readonly base: Program,
    readonly head: Program,
  ) {
    this.basePaths = new Map(change.files.map(({ path, basePath }) => [path, basePath]));
  }

  private baseFile({ path }: SourceFile): SourceFile | undefined {
    const basePath = this.basePaths.has(path) ? this.basePaths.get(path) : path;
    return basePath === undefined ? undefined : this.base.files.get(basePath);
  }

  /** The same declaration on the base; undefined for one that the change adds. */
  counterpart<T extends Declaration>(declaration: T): T | undefined {
    const file = this.baseFile(fileOf(declaration.node));
    if (!file) return undefined;
    const index = this.indexes.get(file) ?? new Map(membersOf(file).map((each) => [keyOf(each), each]));
    this.indexes.set(file, index);
    const found = index.get(keyOf(declaration));
    return found?.kind === declaration.kind ? (found as T) : undefined;
  }

  /** Added or edited, comments and formatting aside. */
  isChanged(declaration: Declaration): boolean {
    if (!this.basePaths.has(fileOf(declaration.node).path)) return false;
    const before = this.counterpart(declaration);
    return !before || canonicalText(before.node) !== canonicalText(declaration.node);
  }

  /** The run of changed lines in a declaration that adds the most; its first line when there is none. */
  changedLines(declaration: Declaration): SourceLines {
    const file = fileOf(declaration.node);
    // A bumped dependency's files are not listed one by one.
    const hunks =
      editedFile(this.change, file.path)?.hunks ?? hunksBetween(this.baseFile(file)?.text ?? "", file.text);
    const { line, endLine } = lineRange(declaration.node);
    const growth = ({ newLines, oldLines }: Hunk): number => (newLines > 0 ? newLines - oldLines : -Infinity);
    const [hunk] = hunksWithin(hunks, { line, endLine }).sort((a, b) => growth(b) - growth(a));
    const start = Math.max(line, hunk?.newStart ?? line);
    const end = hunk ? Math.min(endLine, hunk.newStart + hunk.newLines - 1) : line;
    return { file: file.path, line: start, endLine: Math.max(start, end) };
  }
}

export async function changedDeclarations(context: CheckContext): Promise<ChangedDeclarations> {
  return new ChangedDeclarations(
    context.change,
    await context.shared(baseProgram),
    await context.shared(headProgram),
  );
}
