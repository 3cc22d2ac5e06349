import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  withFixes
} from "./chunk-M52Q6H4Z.js";
import {
  analyse,
  conclude,
  cutShortNotes
} from "./chunk-XBQUSDI7.js";
import "./chunk-GAAVPQH2.js";
import {
  fingerprinted
} from "./chunk-XMKNNSWE.js";
import "./chunk-NLUOY2DV.js";
import "./chunk-2R6N7M6X.js";
import "./chunk-YK2WGCRH.js";
import {
  profileOf
} from "./chunk-EEFROY3I.js";
import {
  Program
} from "./chunk-RXAMWUVX.js";
import {
  Workspace
} from "./chunk-ONLN3QOY.js";
import "./chunk-FFAXQQ6Z.js";
import {
  constableStates,
  immutableStates
} from "./chunk-YCTBJMQQ.js";
import "./chunk-C2WFLSRM.js";
import "./chunk-NCQ7TAKR.js";
import "./chunk-36ZDBNRF.js";
import "./chunk-TA7LFGS2.js";
import "./chunk-3KYAHD4M.js";
import "./chunk-QOKXM6Z7.js";
import "./chunk-A2NENWWU.js";
import "./chunk-V4IVLPUQ.js";
import "./chunk-QH77N5Y2.js";
import {
  skipped
} from "./chunk-2FNVU7NN.js";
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
import {
  diskTree
} from "./chunk-LUUGQJDZ.js";
import "./chunk-7OS3SMS2.js";
import "./chunk-TIQAINNR.js";
import "./chunk-AYIX7RI3.js";
import {
  isUnder,
  joinPaths,
  relativePath
} from "./chunk-JXJ2CHSR.js";
import "./chunk-35PUR3DK.js";
import {
  plural
} from "./chunk-RNFZID4C.js";
import "./chunk-AIMSYHQJ.js";
import "./chunk-6LLQW3VT.js";
import "./chunk-OMCJS3U5.js";
import "./chunk-IS5T7ZAI.js";
import "./chunk-FWSGBQ5Y.js";
import "./chunk-VO3RDUUE.js";
import "./chunk-R644BEK4.js";
import "./chunk-DGHPDZ6R.js";
import {
  UserError
} from "./chunk-T33RERRH.js";
import "./chunk-5KWNWU3C.js";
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
  const head = { program: await Program.load(workspace, read), targets };
  const analysis = await analyse({ ...request, options }, { head });
  const isEmpty = targets.production.length + targets.test.length + analysis.errors.length === 0;
  if (isEmpty) return skipped("No Solidity file was found.");
  const result = conclude(config, head, fingerprinted(analysis.head), analysis);
  return { ...result, notes: [...result.notes ?? [], ...cutShortNotes(head.program, targets.production)] };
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
