import { childrenOf, findAll, type Node } from "../../solidity/ast.js";
import { callablesIn } from "../../solidity/declarations.js";
import { lineRange, type SourceFile } from "../../solidity/source-file.js";
import { UserError } from "../../support/errors.js";
import { isUnder } from "../../support/paths.js";
import type { CheckContext } from "../check.js";
import { pathFilter } from "../findings/settings.js";
import { headProgram } from "../programs.js";
import { editedFile, linesIn, writtenLines, type LineRange } from "../../change/changed-lines.js";

/** What the change writes in one file's functions and modifiers. */
export interface ChangedCode {
  file: SourceFile;
  /** Those that hold more than a comment or a bracket. */
  lines: Set<number>;
  /** The statements and conditions that have a changed line. */
  statements: LineRange[];
}

function statementsIn(body: Node): Node[] {
  return [
    ...findAll(
      body,
      "ExpressionStatement",
      "VariableDeclarationStatement",
      "EmitStatement",
      "RevertStatement",
      "ReturnStatement",
    ),
    ...findAll(body, "AssemblyBlock")
      .flatMap(childrenOf)
      .filter(({ type }) => /^Assembly(Call|Assignment|LocalDefinition)$/.test(type)),
    ...findAll(body, "IfStatement", "WhileStatement").map(({ condition }) => condition),
  ];
}

function changedIn(file: SourceFile, written: ReadonlySet<number>): ChangedCode {
  const holdsCode = (line: number): boolean =>
    /[^\s{}]/.test(file.code.slice(file.lines.startOf(line), file.lines.endOf(line)));
  const implemented = callablesIn(file).flatMap(({ node, body }) => (body ? { node, body } : []));
  const inFunctions = implemented.flatMap(({ node }) => linesIn(lineRange(node)));
  const lines = new Set(inFunctions.filter((line) => written.has(line) && holdsCode(line)));
  const statements = implemented
    .flatMap(({ body }) => statementsIn(body).map(lineRange))
    .filter((range) => linesIn(range).some((line) => lines.has(line)));
  return { file, lines, statements };
}

/** By path. Tests, scripts, dependencies and excluded files are left out. */
export async function changedCode(context: CheckContext): Promise<ChangedCode[]> {
  const { change, config, project } = context;
  const program = await context.shared(headProgram);
  const isAllowed = pathFilter(config, project);
  const paths = change.files
    .map(({ path }) => path)
    .filter((path) => path.endsWith(".sol") && isUnder(project, path) && isAllowed(path))
    .filter((path) => program.workspace.roleOf(project, path) === "production");

  return paths.sort().flatMap((path) => {
    const problem = program.problems.get(path);
    if (problem) throw new UserError(`${path}:${problem.line} cannot be read: ${problem.cause}.`);
    const file = program.files.get(path);
    const code = file && changedIn(file, new Set(writtenLines(editedFile(change, path)?.hunks ?? [])));
    return code?.lines.size ? code : [];
  });
}
