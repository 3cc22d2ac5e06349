import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  withFixes
} from "./chunk-XIHAFV7F.js";
import {
  analyse,
  conclude,
  runInThread,
  sharesOf
} from "./chunk-FUNYEXZG.js";
import "./chunk-RV5EJWA6.js";
import "./chunk-DLN66L7S.js";
import {
  fingerprinted
} from "./chunk-6KBRPLWO.js";
import {
  profileOf
} from "./chunk-MNBVRGRM.js";
import "./chunk-N2RLEUBN.js";
import {
  cutShortIn,
  cutShortNotes
} from "./chunk-VOYZ7OBN.js";
import "./chunk-MEILT6NS.js";
import "./chunk-UI2IVORJ.js";
import "./chunk-YK2WGCRH.js";
import {
  constableStates,
  immutableStates
} from "./chunk-4OTWO6EL.js";
import "./chunk-36ZDBNRF.js";
import "./chunk-OMPBYLIK.js";
import "./chunk-Q57X5VT4.js";
import "./chunk-GDV4HZBN.js";
import "./chunk-KA3MA4H6.js";
import "./chunk-KNKB6A4S.js";
import "./chunk-AQ5K2RKS.js";
import "./chunk-W4BIW6GT.js";
import "./chunk-WLYXCIIY.js";
import "./chunk-FXZX4PR5.js";
import "./chunk-T3P764VT.js";
import {
  Program
} from "./chunk-2JAULNR7.js";
import "./chunk-W4SBKDEW.js";
import "./chunk-J2BCGTCH.js";
import "./chunk-7XWR2AYV.js";
import "./chunk-QH77N5Y2.js";
import {
  skipped
} from "./chunk-2FNVU7NN.js";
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
import {
  diskTree
} from "./chunk-W5AQI62S.js";
import "./chunk-N4L33UQZ.js";
import "./chunk-FV6253CO.js";
import {
  Workspace
} from "./chunk-QI3U6BDY.js";
import "./chunk-SA4RYNZ3.js";
import {
  isUnder,
  joinPaths,
  relativePath
} from "./chunk-JXJ2CHSR.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-35PUR3DK.js";
import "./chunk-LZ54E66U.js";
import "./chunk-MUTUMI4N.js";
import {
  plural
} from "./chunk-RNFZID4C.js";
import {
  UserError
} from "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";

// src/checks/detect/scan-targets.ts
import { statSync } from "node:fs";
import { posix } from "node:path";
function neighboursOf(workspace, path, isFolder) {
  if (isFolder && workspace.layoutAt(path).isProject) return [];
  const owner = workspace.layoutsAround(path).find(({ isProject }) => isProject);
  if (owner && posix.basename(owner.root) !== "..") return workspace.filesIn(owner.root);
  const folder = joinPaths(path, "..");
  return (isFolder ? [] : workspace.tree.list(folder)).filter(({ name }) => name.endsWith(".sol")).map(({ name }) => joinPaths(folder, name));
}
function scanTargets(workspace, selection) {
  const { repository, project, paths, config } = selection;
  const [isAllowed, isAskedFor] = [pathFilter(config, project), includedHelpers(config, project, workspace)];
  const [production, test, read] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  for (const given of paths.length > 0 ? paths : [joinPaths(repository, project)]) {
    const path = relativePath(repository, given);
    const entry = statSync(given, { throwIfNoEntry: false });
    if (!entry) throw new UserError(`${path} does not exist.`);
    const isFolder = entry.isDirectory();
    if (!isFolder && !/\.(sol|spec|conf)$/i.test(path))
      throw new UserError(`${path} is not a Solidity file.`);
    const files = isFolder ? workspace.filesIn(path) : [path].filter((each) => /\.sol$/i.test(each));
    const allowed = files.filter(isAllowed);
    for (const file of allowed.length > 0 || path === project ? allowed : files) {
      const isTest = isFolder ? workspace.roleOf(path, file) === "test" && !isAskedFor(file) : file.endsWith(".t.sol");
      if (!isTest) production.add(file);
      if (isTest || isUnder(project, file) && workspace.roleOf(project, file) === "test") test.add(file);
    }
    const neighbours = paths.length > 0 && files.length > 0 ? neighboursOf(workspace, path, isFolder) : [];
    for (const file of [...files, ...neighbours]) read.add(file);
  }
  return { targets: { production: [...production], test: [...test] }, read: [...read] };
}

// src/checks/detect/scan.ts
async function scanOnce(request) {
  const { repository, config } = request;
  const options = { profile: profileOf(config), levelsAbove: repository.split(/[\\/]/).length - 1 };
  const workspace = new Workspace(diskTree(repository), options);
  const { targets, read } = scanTargets(workspace, request);
  const [share, ...rest] = sharesOf(targets);
  const others = Promise.all(
    rest.map((each) => runInThread({ repository, options, rules: config.rules, read, targets, share: each }))
  );
  others.catch(() => void 0);
  const head = { program: await Program.load(workspace, read), targets, share };
  const analysis = await analyse({ ...request, options }, { head }, others);
  const isEmpty = targets.production.length + targets.test.length + analysis.errors.length === 0;
  if (isEmpty) return skipped("No Solidity file was found.");
  const result = conclude(config, head, fingerprinted(analysis.head), analysis);
  const cutShort = [
    ...cutShortIn(head.program, targets.production),
    ...(await others).flatMap((reply) => reply.cutShort)
  ];
  return { ...result, notes: [...result.notes ?? [], ...cutShortNotes([...new Set(cutShort)])] };
}
function nextToFix(findings) {
  const first = findings.filter(
    ({ rule, fix }) => fix && [constableStates.id, immutableStates.id].includes(rule)
  );
  return first.length > 0 ? first : findings;
}
async function scan(request) {
  if (!request.fix) return scanOnce(request);
  return withFixes({
    repository: request.repository,
    scanOnce: () => scanOnce(request),
    choose: nextToFix,
    describe: (fixed) => `Fixed ${plural(fixed.length, "finding")} in ${plural(new Set(fixed.map(({ file }) => file)).size, "file")}.`
  });
}
export {
  scan
};
