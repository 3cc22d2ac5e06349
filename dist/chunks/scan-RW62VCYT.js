import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  withFixes
} from "./chunk-T5BNTMHV.js";
import {
  findForScan
} from "./chunk-RZSPUYNW.js";
import {
  analyse,
  conclude,
  gapNotes,
  reportable,
  withOracle,
  withResults
} from "./chunk-FJSCUWIW.js";
import {
  Suite
} from "./chunk-UF7Y52HZ.js";
import "./chunk-H5VVDO6Q.js";
import {
  fingerprinted
} from "./chunk-TPPJT6XU.js";
import "./chunk-HIVFLSDO.js";
import "./chunk-YK2WGCRH.js";
import "./chunk-OMPBYLIK.js";
import "./chunk-XRF2MBYG.js";
import "./chunk-64SU7RJW.js";
import "./chunk-F6RWXEUR.js";
import "./chunk-D52O7AF4.js";
import "./chunk-LETITG3I.js";
import "./chunk-CA2J7RQ3.js";
import "./chunk-4VN3KFAZ.js";
import "./chunk-WKBWBGKK.js";
import "./chunk-YORJK6NG.js";
import "./chunk-7XWR2AYV.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-JXUG7TLC.js";
import "./chunk-UR5EXI2H.js";
import "./chunk-BRDVKRA6.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-5QMHVTLX.js";
import "./chunk-YQQUCEWJ.js";
import "./chunk-FI5GOPUM.js";
import "./chunk-D43WLK4V.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-DSHOMGIA.js";
import "./chunk-DA4SYA37.js";
import "./chunk-W5AQI62S.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-HEZCW4EE.js";
import {
  Program
} from "./chunk-PUA5DF3L.js";
import "./chunk-TBVNKEI6.js";
import "./chunk-MKGP45OQ.js";
import "./chunk-PBPW23UC.js";
import "./chunk-LZ54E66U.js";
import "./chunk-FR5WF4TC.js";
import "./chunk-BFZUQ5DM.js";
import "./chunk-TQIT3JXW.js";
import "./chunk-MSACQPEM.js";
import "./chunk-35PUR3DK.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-MUTUMI4N.js";
import {
  plural
} from "./chunk-MBBPYVND.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";

// src/checks/specs/scan.ts
import { join } from "node:path";
function describeMigration(fixed) {
  const files = plural(new Set(fixed.map(({ file }) => file)).size, "spec");
  return `Migrated ${plural(fixed.length, "place")} in ${files} from CVL 1. CVL 2 is also stricter about integer types, which the Prover's type checker will point out.`;
}
async function scanWith(oracle, request) {
  const { repository, project, config } = request;
  const { workspace, paths, targets, roots } = findForScan(request);
  const suite = new Suite(workspace, paths);
  const specs = targets.flatMap((path) => suite.specs.get(path) ?? []);
  const jobs = suite.jobs.filter(({ conf }) => targets.includes(conf.path));
  const directory = join(repository, project);
  if (specs.length + jobs.length === 0) return withResults(void 0, config, directory, suite);
  const named = suite.jobs.flatMap(({ sources }) => sources.map(({ path }) => path)).filter((path) => path.endsWith(".sol"));
  const program = await Program.load(workspace, [
    ...named,
    ...roots.flatMap((root) => workspace.filesIn(root))
  ]);
  const side = { suite, program };
  const { drafts, unanswered } = await analyse(side, { specs, jobs, executes: () => true }, config, oracle);
  const findings = fingerprinted(reportable(config, suite, drafts));
  const result = conclude(config, oracle, {
    findings,
    specs,
    unanswered,
    notes: gapNotes(side, specs, jobs)
  });
  return withResults(result, config, directory, suite);
}
function scanFiles(request) {
  const { repository, config, progress, fix } = request;
  return withOracle(config.specs["solver-timeout"], progress, (oracle) => {
    const scanOnce = () => scanWith(oracle, request);
    return fix ? withFixes({ repository, scanOnce, describe: describeMigration }) : scanOnce();
  });
}
export {
  scanFiles
};
