import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  analyse,
  conclude,
  cutShortNotes
} from "./chunk-XBQUSDI7.js";
import "./chunk-GAAVPQH2.js";
import {
  introduced
} from "./chunk-XMKNNSWE.js";
import {
  hasScope
} from "./chunk-NLUOY2DV.js";
import "./chunk-2R6N7M6X.js";
import {
  addedSuppressions
} from "./chunk-YK2WGCRH.js";
import {
  baseProgram,
  headProgram,
  profileOf
} from "./chunk-EEFROY3I.js";
import "./chunk-RXAMWUVX.js";
import "./chunk-ONLN3QOY.js";
import "./chunk-FFAXQQ6Z.js";
import "./chunk-YCTBJMQQ.js";
import "./chunk-C2WFLSRM.js";
import "./chunk-NCQ7TAKR.js";
import "./chunk-36ZDBNRF.js";
import "./chunk-TA7LFGS2.js";
import "./chunk-3KYAHD4M.js";
import "./chunk-QOKXM6Z7.js";
import "./chunk-A2NENWWU.js";
import "./chunk-V4IVLPUQ.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-IGRPVXBS.js";
import {
  includedHelpers,
  pathFilter
} from "./chunk-ZDEMP6MD.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-G44YK3UN.js";
import "./chunk-OH24K5ET.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-TLX2EZRU.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-KAOMS7HQ.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-FI5GOPUM.js";
import "./chunk-LUUGQJDZ.js";
import "./chunk-7OS3SMS2.js";
import "./chunk-TIQAINNR.js";
import "./chunk-AYIX7RI3.js";
import {
  isUnder
} from "./chunk-JXJ2CHSR.js";
import "./chunk-35PUR3DK.js";
import "./chunk-RNFZID4C.js";
import "./chunk-AIMSYHQJ.js";
import "./chunk-6LLQW3VT.js";
import "./chunk-OMCJS3U5.js";
import "./chunk-IS5T7ZAI.js";
import "./chunk-FWSGBQ5Y.js";
import "./chunk-VO3RDUUE.js";
import "./chunk-R644BEK4.js";
import "./chunk-DGHPDZ6R.js";
import "./chunk-T33RERRH.js";
import "./chunk-5KWNWU3C.js";
import "./chunk-LZQXQOPJ.js";

// src/checks/detect/review.ts
var isLoaded = (program, path) => program.files.has(path) || program.problems.has(path);
function resolvedImports(program, path) {
  return program.files.get(path)?.imports.map((each) => each.path).join("\n");
}
function editedPaths({ files }, base, head) {
  const compiler = ({ workspace }, path) => workspace.layoutsAround(path).find(({ isProject }) => isProject)?.compiler;
  const redirected = [...head.files.keys()].filter(
    (path) => base.files.has(path) && (resolvedImports(base, path) !== resolvedImports(head, path) || compiler(base, path) !== compiler(head, path))
  );
  return /* @__PURE__ */ new Set([...files.flatMap(({ path, basePath }) => [path, basePath ?? path]), ...redirected]);
}
function affectedPaths(edited, programs) {
  return new Set(programs.flatMap((program) => [...program.withImports(program.withImporters(edited))]));
}
function uncomparedNotes({ files }, base, findings) {
  return files.filter(
    ({ path, basePath = "" }) => base.problems.has(basePath) && findings.some(({ file }) => file === path)
  ).map(({ path }) => ({
    level: "info",
    message: "The base's version of this file does not parse, so all of its findings count as new.",
    file: path
  }));
}
async function reviewChange(context) {
  const { change, config, project } = context;
  const [before, after] = [await context.shared(baseProgram), await context.shared(headProgram)];
  const edited = editedPaths(change, before, after);
  const affected = [...affectedPaths(edited, [before, after])].sort();
  const isAllowed = pathFilter(config, project);
  const isAskedFor = includedHelpers(config, project, after.workspace);
  const wasProduction = (path) => before.files.has(path) && before.workspace.roleOf(project, path) === "production";
  const sideOf = (program) => {
    const paths = affected.filter(
      (path) => isLoaded(program, path) && isUnder(project, path) && isAllowed(path)
    );
    const withRole = (role) => paths.filter(
      (path) => (isAskedFor(path) || wasProduction(path) ? "production" : program.workspace.roleOf(project, path)) === role
    );
    const test = withRole("test").filter((path) => edited.has(path));
    return { program, targets: { production: withRole("production"), test } };
  };
  const [base, head] = [sideOf(before), sideOf(after)];
  const renames = Object.fromEntries(
    change.files.flatMap(
      ({ status, basePath = "", path }) => status === "renamed" ? [[basePath, path]] : []
    )
  );
  const outcome = await analyse(
    { ...context, repository: change.repository, options: { profile: profileOf(config) } },
    { base, head, renames }
  );
  const findings = introduced(
    change,
    outcome.base,
    outcome.head,
    (old) => hasScope(after.files.get(renames[old.finding.file] ?? old.finding.file), old)
  );
  const reported = /* @__PURE__ */ new Set([...head.targets.production, ...head.targets.test]);
  const suppressions = change.files.flatMap(({ path, basePath }) => {
    const file = reported.has(path) ? after.files.get(path) : void 0;
    return file ? addedSuppressions(before.files.get(basePath ?? ""), file) : [];
  });
  const result = conclude(config, head, findings, outcome);
  const notes = [
    ...result.notes ?? [],
    ...uncomparedNotes(change, before, findings),
    ...cutShortNotes(
      after,
      head.targets.production.filter((path) => edited.has(path))
    )
  ];
  return { ...result, notes, suppressions };
}
export {
  reviewChange
};
