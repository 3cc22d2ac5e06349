import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  withFixes
} from "./chunk-M52Q6H4Z.js";
import {
  findForScan
} from "./chunk-7YLCHWUX.js";
import {
  Suite,
  analyse,
  conclude,
  gapNotes,
  reportable,
  withOracle,
  withResults
} from "./chunk-KDDK6JER.js";
import "./chunk-TLRELXAP.js";
import {
  fingerprinted
} from "./chunk-XMKNNSWE.js";
import "./chunk-2R6N7M6X.js";
import "./chunk-YK2WGCRH.js";
import "./chunk-2UGKDILI.js";
import "./chunk-EEFROY3I.js";
import {
  Program
} from "./chunk-RXAMWUVX.js";
import "./chunk-ONLN3QOY.js";
import "./chunk-TA7LFGS2.js";
import "./chunk-N6BWF33C.js";
import "./chunk-V4IVLPUQ.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-7MLTYY76.js";
import "./chunk-IGRPVXBS.js";
import "./chunk-ZDEMP6MD.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-OH24K5ET.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-TLX2EZRU.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-FI5GOPUM.js";
import "./chunk-LUUGQJDZ.js";
import "./chunk-7OS3SMS2.js";
import "./chunk-TIQAINNR.js";
import "./chunk-AYIX7RI3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-35PUR3DK.js";
import {
  plural
} from "./chunk-RNFZID4C.js";
import "./chunk-AIMSYHQJ.js";
import "./chunk-IS5T7ZAI.js";
import "./chunk-VO3RDUUE.js";
import "./chunk-R644BEK4.js";
import "./chunk-DGHPDZ6R.js";
import "./chunk-T33RERRH.js";
import "./chunk-5KWNWU3C.js";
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
