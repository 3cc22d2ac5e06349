import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  altersOnlyAnEvent,
  applyMutant
} from "./chunk-SPX3Y77S.js";
import {
  sourcesOf,
  specFilesOf,
  targetFor
} from "./chunk-LSLQY3PF.js";
import "./chunk-E6LUXLTF.js";
import {
  changedMutants,
  findMutants,
  ignoredIn
} from "./chunk-WSDI42AK.js";
import "./chunk-YWT63XJA.js";
import "./chunk-J57NIRNN.js";
import "./chunk-IN733H6R.js";
import "./chunk-YK2WGCRH.js";
import "./chunk-DBHPYIBH.js";
import "./chunk-4PPIKAAR.js";
import "./chunk-XRF2MBYG.js";
import "./chunk-64SU7RJW.js";
import "./chunk-F6RWXEUR.js";
import {
  keyOfPlace
} from "./chunk-MMZ64ITE.js";
import "./chunk-HUHJ2P3G.js";
import {
  Declarations,
  declared,
  lineOf,
  nodesIn,
  quote
} from "./chunk-D52O7AF4.js";
import "./chunk-WKU32EVU.js";
import "./chunk-SB7T3APD.js";
import "./chunk-Y3RGWYYG.js";
import "./chunk-Y7TM5DWM.js";
import "./chunk-7PUZVDFW.js";
import "./chunk-LETITG3I.js";
import "./chunk-CA2J7RQ3.js";
import "./chunk-X24V5LAW.js";
import "./chunk-MRPVIFFD.js";
import "./chunk-4VN3KFAZ.js";
import "./chunk-WKBWBGKK.js";
import "./chunk-YORJK6NG.js";
import "./chunk-NDE32RE3.js";
import "./chunk-7XWR2AYV.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-JXUG7TLC.js";
import "./chunk-UR5EXI2H.js";
import "./chunk-BRDVKRA6.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-5QMHVTLX.js";
import "./chunk-YQQUCEWJ.js";
import {
  pathFilter
} from "./chunk-DSHOMGIA.js";
import "./chunk-DA4SYA37.js";
import "./chunk-W5AQI62S.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-HEZCW4EE.js";
import {
  Program,
  callableAround,
  lineRange
} from "./chunk-PUA5DF3L.js";
import "./chunk-TBVNKEI6.js";
import "./chunk-MKGP45OQ.js";
import "./chunk-PBPW23UC.js";
import "./chunk-LZ54E66U.js";
import {
  holds
} from "./chunk-R7DP4RNI.js";
import "./chunk-RWKUUIPX.js";
import "./chunk-FR5WF4TC.js";
import {
  memoize
} from "./chunk-BFZUQ5DM.js";
import "./chunk-TQIT3JXW.js";
import "./chunk-MSACQPEM.js";
import "./chunk-35PUR3DK.js";
import "./chunk-GP4RFAN3.js";
import {
  groupBy
} from "./chunk-5UHZWB6T.js";
import "./chunk-MUTUMI4N.js";
import {
  plural
} from "./chunk-MBBPYVND.js";
import {
  UserError
} from "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";

// src/checks/verify/coverage.ts
var MUTANTS_A_LINE = 3;
var ONLY_REVERTS = "statement-revert";
var ASSUMPTIONS = ["require", "require-invariant", "hook"];
var assumptionsOf = memoize(({ plan, property }) => {
  const declarations = new Declarations(specFilesOf(plan));
  const shared = declared(declarations.files, "hook", "methods").map(({ node }) => node);
  const own = [property.body, ...property.preserved].flatMap((each) => each?.node ?? []);
  return new Set(declarations.reachedFrom([...own, ...shared], ...ASSUMPTIONS));
});
function specLines(results) {
  const lines = /* @__PURE__ */ new Map();
  for (const file of new Set(results.flatMap(({ planned }) => specFilesOf(planned.plan)))) {
    for (const node of file.declarations.flatMap((each) => nodesIn(each, ...ASSUMPTIONS))) {
      const key = keyOfPlace({ file, node });
      const users = results.filter(({ planned }) => assumptionsOf(planned).has(node));
      if (users.length === 0) continue;
      const [kind, text] = node.kind === "hook" ? ["hook", `the hook ${quote(file, node.pattern)}`] : ["require", quote(file, node)];
      const verdict = users.some(({ coverage }) => coverage?.needed.get(key)) ? { status: "needed", message: `A proof needs ${text}.` } : users.every(({ coverage }) => coverage) ? { status: "unneeded", message: `No proof needs ${text}.` } : { status: "unchecked", message: `A rule that is not proved may need ${text}.` };
      lines.set(key, { file: file.path, line: lineOf(file, node.start), kind, ...verdict });
    }
  }
  return [...lines.values()];
}
async function brokenBy(prover, mutant, results) {
  let isDecided = true;
  for (const [plan, own] of groupBy(results, ({ planned }) => planned.plan)) {
    const sources = new Map(sourcesOf(plan.suite.workspace, plan.job));
    const source = sources.get(mutant.file.path);
    if (!source) continue;
    sources.set(mutant.file.path, { ...source, text: applyMutant(mutant) });
    const instead = await targetFor(plan, sources, prover).catch((error) => {
      if (error instanceof UserError) return void 0;
      throw error;
    });
    const after = instead && await prover.prove(
      own.map(({ planned }) => planned),
      "verdict",
      { instead }
    );
    const broken = after?.find(({ status }) => status === "refuted");
    if (broken) return broken.planned.property.name;
    isDecided &&= after?.every(({ status }) => holds(status)) === true;
  }
  return isDecided ? false : void 0;
}
async function codeLine(prover, mutants, results) {
  const places = mutants.flatMap(({ file, node }) => {
    const { line, endLine } = lineRange(node);
    return Array.from({ length: endLine - line + 1 }, (_, index) => `${file.path}:${line + index}`);
  });
  const holding = results.filter(({ status }) => holds(status));
  const isInFunction = mutants.every(({ node }) => callableAround(node));
  const runners = holding.filter(
    ({ coverage }) => !coverage || !isInFunction || places.some((place) => coverage.lines.has(place))
  );
  if (runners.length === 0)
    return { status: "unnoticed", message: "No rule notices this: no rule that holds runs it." };
  const survivors = [];
  for (const mutant of mutants.toSorted((a, b) => Number(b.removes ?? false) - Number(a.removes ?? false)).slice(0, MUTANTS_A_LINE)) {
    const rule = prover.budget.secondsLeft() > 0 ? await brokenBy(prover, mutant, runners) : void 0;
    if (rule) return { status: "needed", message: `\`${rule}\` breaks if ${mutant.description}.` };
    if (rule === false) survivors.push(mutant);
  }
  const [survivor] = survivors;
  if (survivor && prover.budget.secondsLeft() > 0)
    return { status: "unnoticed", message: `No rule notices this: none breaks if ${survivor.description}.` };
  return {
    status: "unchecked",
    message: prover.budget.secondsLeft() > 0 ? "No mutant of this line was decided." : "The time budget ran out before this line."
  };
}
async function codeLines({ progress }, prover, mutants, results) {
  const inScenes = new Set(
    results.flatMap(({ planned }) => [...planned.plan.target?.scene.sources.keys() ?? []])
  );
  const wanted = [...groupBy(mutants, ({ file }) => file)].flatMap(([file, own]) => {
    const isIgnored = ignoredIn(file);
    return inScenes.has(file.path) ? own.filter(
      (mutant) => mutant.operator !== ONLY_REVERTS && !isIgnored(mutant) && !altersOnlyAnEvent(mutant)
    ) : [];
  });
  const groups = [...groupBy(wanted, ({ file, line }) => `${line} ${file.path}`).values()];
  progress(`Mutating ${plural(groups.length, "line")}`);
  const lines = [];
  for (const group of groups)
    for (const { file, line } of group.slice(0, 1))
      lines.push({ file: file.path, line, kind: "code", ...await codeLine(prover, group, results) });
  return lines;
}
async function proofCoverage(context, prover, results) {
  const mutants = [];
  for (const [workspace, own] of groupBy(results, ({ planned }) => planned.plan.suite.workspace)) {
    const paths = [
      ...new Set(own.flatMap(({ planned }) => [...planned.plan.target?.scene.sources.keys() ?? []]))
    ].filter(pathFilter(context.config, context.project));
    const program = await Program.load(workspace, paths);
    mutants.push(
      ...paths.filter((path) => workspace.roleOf(context.project, path) !== "dependency").flatMap((path) => program.files.get(path) ?? []).flatMap(findMutants)
    );
  }
  return { lines: [...specLines(results), ...await codeLines(context, prover, mutants, results)] };
}
async function changeCoverage(context, prover, results) {
  return { lines: await codeLines(context, prover, await changedMutants(context), results) };
}
export {
  changeCoverage,
  proofCoverage
};
