import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  editedFiles
} from "./chunk-WJA7XQLK.js";
import {
  headProgram
} from "./chunk-MNBVRGRM.js";
import {
  callablesIn,
  lineRange
} from "./chunk-2JAULNR7.js";
import {
  childrenOf,
  findAll
} from "./chunk-W4SBKDEW.js";
import {
  pathFilter
} from "./chunk-FCSPNDQX.js";
import {
  isUnder
} from "./chunk-JXJ2CHSR.js";
import {
  UserError
} from "./chunk-T33RERRH.js";

// src/checks/coverage/changed-code.ts
function statementsIn(body) {
  return [
    ...findAll(
      body,
      "ExpressionStatement",
      "VariableDeclarationStatement",
      "EmitStatement",
      "RevertStatement",
      "ReturnStatement"
    ),
    ...findAll(body, "AssemblyBlock").flatMap(childrenOf).filter(({ type }) => /^Assembly(Call|Assignment|LocalDefinition)$/.test(type)),
    ...findAll(body, "IfStatement", "WhileStatement").map(({ condition }) => condition)
  ];
}
function linesOf({ line, endLine }) {
  return Array.from({ length: endLine - line + 1 }, (_, index) => line + index);
}
function changedIn(file, written) {
  const holdsCode = (line) => /[^\s{}]/.test(file.code.slice(file.lines.startOf(line), file.lines.endOf(line)));
  const implemented = callablesIn(file).flatMap(({ node, body }) => body ? { node, body } : []);
  const inFunctions = implemented.flatMap(({ node }) => linesOf(lineRange(node)));
  const lines = new Set(inFunctions.filter((line) => written.has(line) && holdsCode(line)));
  const statements = implemented.flatMap(({ body }) => statementsIn(body).map(lineRange)).filter((range) => linesOf(range).some((line) => lines.has(line)));
  return { file, lines, statements };
}
async function changedCode(context) {
  const { change, config, project } = context;
  const program = await context.shared(headProgram);
  const [isAllowed, edited] = [pathFilter(config, project), editedFiles(change)];
  const paths = change.files.map(({ path }) => path).filter((path) => path.endsWith(".sol") && isUnder(project, path) && isAllowed(path)).filter((path) => program.workspace.roleOf(project, path) === "production");
  return paths.sort().flatMap((path) => {
    const problem = program.problems.get(path);
    if (problem) throw new UserError(`${path}:${problem.line} cannot be read: ${problem.cause}.`);
    const file = program.files.get(path);
    const hunks = (file && edited(path)?.hunks) ?? [];
    const written = hunks.flatMap(
      ({ newStart, newLines }) => linesOf({ line: newStart, endLine: newStart + newLines - 1 })
    );
    const code = file && changedIn(file, new Set(written));
    return code?.lines.size ? code : [];
  });
}

export {
  linesOf,
  changedCode
};
