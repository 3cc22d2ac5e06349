import { hunksBetween } from "../../change/hunks.js";
import { callableAround } from "../../solidity/declarations.js";
import { lineRange, type SourceFile } from "../../solidity/source-file.js";
import { UserError } from "../../support/errors.js";
import { changedDeclarations } from "../changed-declarations.js";
import type { CheckContext } from "../check.js";
import { pathFilter } from "../findings/settings.js";
import { findMutants } from "./find/find-mutants.js";
import type { Mutant } from "./mutant.js";

/** The lines whose code differs, comments and spacing aside. */
function changedLines(before: SourceFile | undefined, after: SourceFile): number[] {
  const bare = (file: SourceFile | undefined): string =>
    file?.code.replace(/\r(?!\n)/g, file.text.includes("\n") ? " " : "\n").replace(/[^\S\n]/g, "") ?? "";
  return hunksBetween(bare(before), bare(after)).flatMap(({ newStart, newLines }) =>
    Array.from({ length: newLines }, (_, index) => newStart + index),
  );
}

/** The mutants of the changed lines of production code. Throws when such a file cannot be read. */
export async function changedMutants(context: CheckContext): Promise<Mutant[]> {
  const { change, config, project } = context;
  const declarations = await context.shared(changedDeclarations);
  const { base, head } = declarations;
  const isAllowed = pathFilter(config, project);
  const own = new Set(head.workspace.filesIn(project));

  return change.files.flatMap(({ path, basePath }) => {
    if (!own.has(path) || !isAllowed(path) || head.workspace.roleOf(project, path) !== "production")
      return [];
    const problem = head.problems.get(path);
    if (problem) throw new UserError(`${path}:${problem.line} cannot be mutated: ${problem.cause}.`);
    const file = head.files.get(path);
    if (!file) return [];
    const lines = changedLines(basePath === undefined ? undefined : base.files.get(basePath), file);
    return findMutants(file).filter((mutant) => {
      const { line: first, endLine } = lineRange(mutant.node);
      const line = lines.find((each) => first <= each && each <= endLine);
      const callable = callableAround(mutant.node);
      if (line === undefined || (callable && !declarations.isChanged(callable))) return false;
      mutant.line = line;
      return true;
    });
  });
}
