import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  withFixes
} from "./chunk-XIHAFV7F.js";
import {
  findForScan
} from "./chunk-IVGEP7DM.js";
import {
  Suite,
  analyse,
  conclude,
  gapNotes,
  reportable,
  withOracle,
  withResults
} from "./chunk-MKHPJNWA.js";
import "./chunk-3DBVPPI4.js";
import {
  fingerprinted
} from "./chunk-6KBRPLWO.js";
import "./chunk-MNBVRGRM.js";
import "./chunk-N2RLEUBN.js";
import "./chunk-UI2IVORJ.js";
import "./chunk-YK2WGCRH.js";
import "./chunk-OMPBYLIK.js";
import "./chunk-WLYXCIIY.js";
import "./chunk-T3P764VT.js";
import {
  Program
} from "./chunk-2JAULNR7.js";
import "./chunk-W4SBKDEW.js";
import "./chunk-J2BCGTCH.js";
import "./chunk-V3YADQXM.js";
import "./chunk-WKBWBGKK.js";
import "./chunk-7XWR2AYV.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-JXUG7TLC.js";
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
import "./chunk-FCSPNDQX.js";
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
import {
  plural
} from "./chunk-RNFZID4C.js";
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
