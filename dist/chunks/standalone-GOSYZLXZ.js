import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  Prover,
  blockersOf,
  failureNotes,
  proofOf
} from "./chunk-ZR746HQU.js";
import {
  verificationsIn
} from "./chunk-LSLQY3PF.js";
import "./chunk-E6LUXLTF.js";
import {
  Suite
} from "./chunk-UF7Y52HZ.js";
import "./chunk-SPUUVRVQ.js";
import "./chunk-H5VVDO6Q.js";
import "./chunk-J57NIRNN.js";
import "./chunk-UDU676I2.js";
import "./chunk-LRM7KG5U.js";
import "./chunk-JZJIG4QJ.js";
import "./chunk-TTYQF7LL.js";
import "./chunk-IN733H6R.js";
import "./chunk-HUHJ2P3G.js";
import "./chunk-D52O7AF4.js";
import "./chunk-WKU32EVU.js";
import "./chunk-SB7T3APD.js";
import "./chunk-Y3RGWYYG.js";
import "./chunk-Y7TM5DWM.js";
import "./chunk-7PUZVDFW.js";
import "./chunk-LETITG3I.js";
import "./chunk-CA2J7RQ3.js";
import "./chunk-QNRY6KQ5.js";
import "./chunk-X24V5LAW.js";
import "./chunk-MRPVIFFD.js";
import "./chunk-4VN3KFAZ.js";
import "./chunk-WKBWBGKK.js";
import "./chunk-YORJK6NG.js";
import "./chunk-NDE32RE3.js";
import "./chunk-7XWR2AYV.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-JXUG7TLC.js";
import {
  shareOf
} from "./chunk-AAHJKJDR.js";
import "./chunk-YIAD5JCJ.js";
import {
  profileOf
} from "./chunk-UR5EXI2H.js";
import "./chunk-BRDVKRA6.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-5QMHVTLX.js";
import "./chunk-DA4SYA37.js";
import {
  diskTree,
  overlayTree
} from "./chunk-W5AQI62S.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-PUA5DF3L.js";
import {
  Workspace
} from "./chunk-TBVNKEI6.js";
import "./chunk-MKGP45OQ.js";
import "./chunk-PBPW23UC.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-LZ54E66U.js";
import "./chunk-R7DP4RNI.js";
import "./chunk-RWKUUIPX.js";
import "./chunk-FR5WF4TC.js";
import "./chunk-BFZUQ5DM.js";
import "./chunk-TQIT3JXW.js";
import {
  joinPaths,
  relativePath
} from "./chunk-MSACQPEM.js";
import "./chunk-35PUR3DK.js";
import {
  startBudget
} from "./chunk-GP4RFAN3.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-MUTUMI4N.js";
import {
  plural
} from "./chunk-MBBPYVND.js";
import {
  UserError
} from "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";

// src/checks/verify/standalone.ts
import { join } from "node:path";
var CONF = /\.conf$/i;
var COMMAND_LINE = "(command line).conf";
function suiteOf({ change, config, project }, { paths, settings, directory }) {
  const { repository } = change;
  const [disk, options] = [
    diskTree(repository),
    { profile: profileOf(config), levelsAbove: repository.split(/[\\/]/).length - 1 }
  ];
  if (settings.verify !== void 0) {
    const path = joinPaths(relativePath(repository, directory), COMMAND_LINE);
    return new Suite(
      new Workspace(overlayTree(disk, /* @__PURE__ */ new Map([[path, Buffer.from(JSON.stringify(settings))]])), options),
      [path]
    );
  }
  const workspace = new Workspace(disk, options);
  const given = (paths.length > 0 ? paths : [join(repository, project)]).map(
    (path) => relativePath(repository, path)
  );
  const named = given.filter((path) => disk.read(path) !== void 0);
  const found = given.flatMap((path) => named.includes(path) ? path : workspace.filesIn(path, CONF));
  const suite = new Suite(workspace, [...new Set(found)]);
  for (const path of paths.length > 0 ? given : []) {
    const job = suite.jobs.find(({ conf }) => conf.path === path);
    if (!named.includes(path) && disk.list(path).length === 0) throw new UserError(`${path} was not found.`);
    if (!named.includes(path) || job?.conf.problem || job?.verified.length) continue;
    throw new UserError(
      CONF.test(path) ? `${path} has no \`verify\` entry.` : `${path} is not a conf. To verify source files, add --verify Contract:file.spec.`
    );
  }
  const broken = suite.jobs.flatMap(({ chain }) => chain).find(({ problem }) => problem);
  if (broken?.problem)
    throw new UserError(
      `${broken.path}:${broken.lines.positionAt(broken.problem.offset).line} cannot be read: ${broken.problem.message}.`
    );
  for (const job of suite.jobs) Object.assign(job.settings, settings);
  return suite;
}
async function verifyProject(context, options) {
  const verifications = verificationsIn(suiteOf(context, options));
  if (verifications.length === 0)
    throw new UserError(
      "No Certora conf was found. Name one, or give source files with --verify Contract:file.spec."
    );
  const prover = new Prover(context, startBudget(options.budget ?? Infinity), options.ruleTimeout);
  context.progress(`Building ${plural(verifications.length, "conf")}`);
  const plans = await prover.plan(verifications, options);
  const all = plans.flatMap(({ rows: rows2 }) => rows2);
  const failures = failureNotes(plans);
  if (all.length + failures.length === 0)
    throw new UserError(
      options.rules.length + options.methods.length > 0 ? "No rule or method matches --rule and --method." : "The specs have no rule or invariant to run."
    );
  const rows = shareOf(all, context.shard);
  context.progress(`Proving ${plural(rows.length, "rule")}`);
  const results = await prover.prove(rows, options.coverage ? "coverage" : "result");
  await prover.replay(results);
  const proofs = results.map((result) => proofOf(result, results));
  const blockers = blockersOf(proofs, context.config.verify["fail-on"] ?? ["refuted"]);
  const proofCoverage = options.coverage ? await (await import("./coverage-RZQKFGSR.js")).proofCoverage(context, prover, results) : void 0;
  const isError = failures.length > 0 && blockers.length === 0;
  const state = isError ? { status: "error", reason: failures.map(({ message }) => message).join("\n") } : blockers.length === 0 && proofs.some(({ status }) => status === "unknown") ? { status: "pass", incomplete: true, reason: "Some rules were neither proved nor refuted." } : void 0;
  return { state, proofs, blockers, proofCoverage, notes: isError ? [] : failures };
}
export {
  verifyProject
};
