import { hunksBetween, type Hunk } from "../change/changed-lines.js";
import { parameterKey } from "../solidity/abi.js";
import { findAll } from "../solidity/ast.js";
import {
  contractAround,
  declarationsIn,
  type Callable,
  type Contract,
  type Declaration,
} from "../solidity/declarations.js";
import { referencesOf } from "../solidity/names.js";
import type { Program } from "../solidity/program.js";
import { reachedFrom } from "../solidity/reach.js";
import { canonicalText, fileOf, lineRange, type SourceFile } from "../solidity/source-file.js";
import type { CheckContext } from "./check.js";
import { baseProgram, headProgram } from "./programs.js";

export interface SourceLines {
  file: string;
  line: number;
  endLine: number;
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

/** The functions and modifiers that `entry` can run in `contract`, and the variables and types that they name. */
export function dependenciesOf(entry: Callable, contract: Contract | undefined): Set<Declaration> {
  const found = new Set<Declaration>(reachedFrom(entry, contract));
  for (const { node } of found) {
    for (const mention of findAll(node, "Identifier", "MemberAccess", "UserDefinedTypeName")) {
      const [named] = referencesOf(mention);
      const isStored = named?.kind === "variable" && (named.form === "state" || named.form === "file");
      if (named && (isStored || named.kind === "struct" || named.kind === "event")) found.add(named);
    }
  }
  return found;
}

/** Pairs the head's declarations with the base's, and tells which ones the change edits. */
export class ChangedDeclarations {
  private readonly basePaths: Map<string, string | undefined>;
  private readonly indexes = new Map<SourceFile, Map<string, Declaration>>();
  private readonly hunks = new Map<SourceFile, Hunk[]>();

  constructor(
    { change }: CheckContext,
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
    const hunks = this.hunks.get(file) ?? hunksBetween(this.baseFile(file)?.text ?? "", file.text);
    this.hunks.set(file, hunks);
    const { line, endLine } = lineRange(declaration.node);
    const growth = ({ newLines, oldLines }: Hunk): number => (newLines > 0 ? newLines - oldLines : -Infinity);
    const [hunk] = hunks
      .filter(({ newStart, newLines }) => newStart <= endLine && newStart + newLines > line)
      .sort((a, b) => growth(b) - growth(a));
    const start = Math.max(line, hunk?.newStart ?? line);
    const end = hunk ? Math.min(endLine, hunk.newStart + hunk.newLines - 1) : line;
    return { file: file.path, line: start, endLine: Math.max(start, end) };
  }
}

export async function changedDeclarations(context: CheckContext): Promise<ChangedDeclarations> {
  return new ChangedDeclarations(
    context,
    await context.shared(baseProgram),
    await context.shared(headProgram),
  );
}
