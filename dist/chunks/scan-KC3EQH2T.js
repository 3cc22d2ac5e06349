import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  withFixes
} from "./chunk-T5BNTMHV.js";
import {
  analyse,
  conclude,
  runInThread,
  sharesOf
} from "./chunk-MWUDXXOF.js";
import "./chunk-LXMQ5WRQ.js";
import {
  fingerprinted
} from "./chunk-TPPJT6XU.js";
import "./chunk-BUTWU2ZX.js";
import {
  cutShortIn,
  cutShortNotes
} from "./chunk-KC3BX67O.js";
import "./chunk-7NGY63BK.js";
import "./chunk-HIVFLSDO.js";
import "./chunk-YK2WGCRH.js";
import {
  constableStates,
  immutableStates
} from "./chunk-OYR653PT.js";
import "./chunk-X7V43V2M.js";
import "./chunk-OMPBYLIK.js";
import "./chunk-KTPGXESV.js";
import "./chunk-GELFEVV6.js";
import "./chunk-DBHPYIBH.js";
import "./chunk-4PPIKAAR.js";
import "./chunk-37PJ3D55.js";
import "./chunk-G7BVIYFC.js";
import "./chunk-H6XGP7G7.js";
import "./chunk-XRF2MBYG.js";
import "./chunk-QXSSSKLU.js";
import "./chunk-X32UNDJ5.js";
import "./chunk-64SU7RJW.js";
import "./chunk-F6RWXEUR.js";
import "./chunk-7XWR2AYV.js";
import "./chunk-QH77N5Y2.js";
import {
  skipped
} from "./chunk-AAHJKJDR.js";
import "./chunk-YIAD5JCJ.js";
import {
  profileOf
} from "./chunk-UR5EXI2H.js";
import "./chunk-BRDVKRA6.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-5QMHVTLX.js";
import "./chunk-YQQUCEWJ.js";
import "./chunk-NABCUXEM.js";
import "./chunk-FI5GOPUM.js";
import "./chunk-D43WLK4V.js";
import "./chunk-MLTZ3MSW.js";
import {
  includedHelpers,
  pathFilter
} from "./chunk-DSHOMGIA.js";
import "./chunk-G44YK3UN.js";
import "./chunk-DA4SYA37.js";
import {
  diskTree
} from "./chunk-W5AQI62S.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-HEZCW4EE.js";
import {
  Program
} from "./chunk-PUA5DF3L.js";
import {
  Workspace
} from "./chunk-TBVNKEI6.js";
import "./chunk-MKGP45OQ.js";
import "./chunk-PBPW23UC.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-LZ54E66U.js";
import "./chunk-FR5WF4TC.js";
import "./chunk-BFZUQ5DM.js";
import "./chunk-TQIT3JXW.js";
import {
  isUnder,
  joinPaths,
  relativePath
} from "./chunk-MSACQPEM.js";
import "./chunk-35PUR3DK.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-MUTUMI4N.js";
import {
  plural
} from "./chunk-MBBPYVND.js";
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
