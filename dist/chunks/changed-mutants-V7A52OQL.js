import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  findMutants
} from "./chunk-AHHYFTDD.js";
import {
  changedDeclarations
} from "./chunk-6MMDXL5V.js";
import "./chunk-YK2WGCRH.js";
import "./chunk-EEFROY3I.js";
import "./chunk-RXAMWUVX.js";
import "./chunk-ONLN3QOY.js";
import "./chunk-C2WFLSRM.js";
import "./chunk-NCQ7TAKR.js";
import "./chunk-A2NENWWU.js";
import {
  hunksBetween
} from "./chunk-IGRPVXBS.js";
import {
  pathFilter
} from "./chunk-ZDEMP6MD.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-OH24K5ET.js";
import "./chunk-7OS3SMS2.js";
import "./chunk-TIQAINNR.js";
import "./chunk-AYIX7RI3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-35PUR3DK.js";
import "./chunk-RNFZID4C.js";
import "./chunk-IS5T7ZAI.js";
import "./chunk-VO3RDUUE.js";
import {
  callableAround,
  lineRange
} from "./chunk-R644BEK4.js";
import "./chunk-DGHPDZ6R.js";
import {
  UserError
} from "./chunk-T33RERRH.js";
import "./chunk-5KWNWU3C.js";
import "./chunk-LZQXQOPJ.js";

// src/checks/mutation/changed-mutants.ts
function changedLines(before, after) {
  const bare = (file) => file?.code.replace(/\r(?!\n)/g, file.text.includes("\n") ? " " : "\n").replace(/[^\S\n]/g, "") ?? "";
  return hunksBetween(bare(before), bare(after)).flatMap(
    ({ newStart, newLines }) => Array.from({ length: newLines }, (_, index) => newStart + index)
  );
}
async function changedMutants(context) {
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
    const lines = changedLines(basePath === void 0 ? void 0 : base.files.get(basePath), file);
    return findMutants(file).filter((mutant) => {
      const { line: first, endLine } = lineRange(mutant.node);
      const line = lines.find((each) => first <= each && each <= endLine);
      const callable = callableAround(mutant.node);
      if (line === void 0 || callable && !declarations.isChanged(callable)) return false;
      mutant.line = line;
      return true;
    });
  });
}
export {
  changedMutants
};
