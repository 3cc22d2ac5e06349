import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  findMutants
} from "./chunk-2ADFEVQ3.js";
import {
  changedDeclarations
} from "./chunk-HCMFHRVL.js";
import "./chunk-MNBVRGRM.js";
import "./chunk-N2RLEUBN.js";
import "./chunk-YK2WGCRH.js";
import "./chunk-GDV4HZBN.js";
import "./chunk-KA3MA4H6.js";
import "./chunk-WLYXCIIY.js";
import "./chunk-T3P764VT.js";
import {
  callableAround,
  lineRange
} from "./chunk-2JAULNR7.js";
import "./chunk-W4SBKDEW.js";
import "./chunk-J2BCGTCH.js";
import {
  hunksBetween
} from "./chunk-IGRPVXBS.js";
import "./chunk-FJIT3U32.js";
import "./chunk-WFFXRJHO.js";
import "./chunk-RFYD72GC.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-4I2BNUBJ.js";
import "./chunk-5UHZWB6T.js";
import {
  pathFilter
} from "./chunk-FCSPNDQX.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-WFY4TNPW.js";
import "./chunk-TIQAINNR.js";
import "./chunk-W5AQI62S.js";
import "./chunk-N4L33UQZ.js";
import "./chunk-FV6253CO.js";
import "./chunk-QI3U6BDY.js";
import "./chunk-SA4RYNZ3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-35PUR3DK.js";
import "./chunk-LZ54E66U.js";
import "./chunk-MUTUMI4N.js";
import "./chunk-RNFZID4C.js";
import {
  UserError
} from "./chunk-T33RERRH.js";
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
