import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  analyse,
  conclude
} from "./chunk-FUNYEXZG.js";
import "./chunk-RV5EJWA6.js";
import "./chunk-DLN66L7S.js";
import {
  introduced
} from "./chunk-6KBRPLWO.js";
import {
  baseProgram,
  headProgram,
  profileOf
} from "./chunk-MNBVRGRM.js";
import "./chunk-N2RLEUBN.js";
import {
  cutShortIn,
  cutShortNotes
} from "./chunk-VOYZ7OBN.js";
import {
  hasScope
} from "./chunk-MEILT6NS.js";
import "./chunk-UI2IVORJ.js";
import {
  addedSuppressions
} from "./chunk-YK2WGCRH.js";
import "./chunk-4OTWO6EL.js";
import "./chunk-36ZDBNRF.js";
import "./chunk-OMPBYLIK.js";
import "./chunk-Q57X5VT4.js";
import "./chunk-GDV4HZBN.js";
import "./chunk-KA3MA4H6.js";
import "./chunk-KNKB6A4S.js";
import {
  roleOfFile
} from "./chunk-AQ5K2RKS.js";
import "./chunk-W4BIW6GT.js";
import "./chunk-WLYXCIIY.js";
import "./chunk-FXZX4PR5.js";
import {
  linearize
} from "./chunk-T3P764VT.js";
import {
  contractsIn
} from "./chunk-2JAULNR7.js";
import "./chunk-W4SBKDEW.js";
import "./chunk-J2BCGTCH.js";
import "./chunk-7XWR2AYV.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-4FT7MFXY.js";
import "./chunk-FI5GOPUM.js";
import "./chunk-IGRPVXBS.js";
import "./chunk-FJIT3U32.js";
import "./chunk-WFFXRJHO.js";
import "./chunk-RFYD72GC.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-4I2BNUBJ.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-I7OHYGL7.js";
import "./chunk-MLTZ3MSW.js";
import {
  includedHelpers,
  pathFilter
} from "./chunk-FCSPNDQX.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-WFY4TNPW.js";
import "./chunk-TIQAINNR.js";
import "./chunk-G44YK3UN.js";
import "./chunk-W5AQI62S.js";
import "./chunk-N4L33UQZ.js";
import "./chunk-FV6253CO.js";
import "./chunk-QI3U6BDY.js";
import "./chunk-SA4RYNZ3.js";
import {
  isUnder
} from "./chunk-JXJ2CHSR.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-35PUR3DK.js";
import "./chunk-LZ54E66U.js";
import "./chunk-MUTUMI4N.js";
import "./chunk-RNFZID4C.js";
import "./chunk-T33RERRH.js";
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
function interfacesOf(program, edited) {
  return [...edited].flatMap((path) => program.files.get(path) ?? []).filter((file) => roleOfFile(file) === "production").flatMap((file) => contractsIn(file).flatMap(linearize)).flatMap(
    ({ form, file }) => form === "interface" && roleOfFile(file) === "production" ? file.path : []
  );
}
function affectedPaths(edited, programs) {
  return new Set(
    programs.flatMap((program) => [
      ...program.withImports(program.withImporters([...edited, ...interfacesOf(program, edited)]))
    ])
  );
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
      cutShortIn(
        after,
        head.targets.production.filter((path) => edited.has(path))
      )
    )
  ];
  return { ...result, notes, suppressions };
}
export {
  reviewChange
};
