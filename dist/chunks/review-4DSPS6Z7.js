import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  Prover,
  blockersOf,
  failureNotes,
  proofOf
} from "./chunk-ZR746HQU.js";
import {
  impactsOfChange
} from "./chunk-46ZZ4WYY.js";
import "./chunk-LSLQY3PF.js";
import "./chunk-E6LUXLTF.js";
import "./chunk-UF7Y52HZ.js";
import "./chunk-YWT63XJA.js";
import "./chunk-SPUUVRVQ.js";
import "./chunk-H5VVDO6Q.js";
import "./chunk-J57NIRNN.js";
import "./chunk-UDU676I2.js";
import "./chunk-LRM7KG5U.js";
import "./chunk-JZJIG4QJ.js";
import "./chunk-TTYQF7LL.js";
import "./chunk-63NPIBUM.js";
import "./chunk-IN733H6R.js";
import "./chunk-F6RWXEUR.js";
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
  shareOf,
  skipped
} from "./chunk-AAHJKJDR.js";
import "./chunk-YIAD5JCJ.js";
import "./chunk-UR5EXI2H.js";
import "./chunk-BRDVKRA6.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-5QMHVTLX.js";
import "./chunk-YQQUCEWJ.js";
import "./chunk-DA4SYA37.js";
import "./chunk-W5AQI62S.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-PUA5DF3L.js";
import "./chunk-TBVNKEI6.js";
import "./chunk-MKGP45OQ.js";
import "./chunk-PBPW23UC.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-LZ54E66U.js";
import {
  holds,
  isNews
} from "./chunk-R7DP4RNI.js";
import "./chunk-RWKUUIPX.js";
import "./chunk-FR5WF4TC.js";
import "./chunk-BFZUQ5DM.js";
import "./chunk-TQIT3JXW.js";
import "./chunk-MSACQPEM.js";
import "./chunk-35PUR3DK.js";
import {
  startBudget
} from "./chunk-GP4RFAN3.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-MUTUMI4N.js";
import {
  plural
} from "./chunk-MBBPYVND.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";

// src/checks/verify/review.ts
var HEAD_SHARE = 0.7;
var identityOf = ({ property, row }) => JSON.stringify("problem" in row ? property.name : row);
async function onBase(prover, results, impactOf) {
  const asked = results.filter(({ planned }) => !("problem" in planned.row)).toSorted((a, b) => Number(holds(a.status)) - Number(holds(b.status)));
  const bases = [...new Set(asked.flatMap(({ planned }) => impactOf(planned)?.base ?? []))];
  const plans = await prover.plan(bases);
  const statuses = /* @__PURE__ */ new Map();
  const pairs = asked.flatMap((result) => {
    const base = impactOf(result.planned)?.base;
    const plan = base && plans[bases.indexOf(base)];
    const twin = plan?.rows.find((row) => identityOf(row) === identityOf(result.planned));
    if (!twin && !plan?.rows.some(({ row }) => "problem" in row)) statuses.set(result, "absent");
    return twin ? { result, twin } : [];
  });
  const former = await prover.prove(
    pairs.map(({ twin }) => twin),
    "verdict"
  );
  for (const [index, { result }] of pairs.entries()) statuses.set(result, former[index]?.status);
  return statuses;
}
async function reviewRules(context, budget) {
  const { impacts } = await context.shared(impactsOfChange);
  const { "fail-on": failOn = [], coverage } = context.config.verify;
  const prover = new Prover(context, budget);
  const plans = await prover.plan(impacts.map(({ head }) => head));
  const impactOf = ({ plan }) => impacts[plans.indexOf(plan)];
  const nearness = new Map(
    plans.flatMap(({ rows: rows2 }) => rows2).map((row) => [row, impactOf(row)?.nearness(row)])
  );
  const distanceOf = (row) => nearness.get(row)?.distance ?? Infinity;
  const affected = [...nearness.keys()].filter((row) => distanceOf(row) < Infinity).sort((a, b) => distanceOf(a) - distanceOf(b));
  const notes = failureNotes(plans);
  if (affected.length + notes.length === 0) return skipped("The change can affect no Certora rule.");
  const rows = shareOf(affected, context.shard);
  context.progress(`Proving ${plural(rows.length, "Certora rule")}`);
  const results = await prover.prove(rows, "result", {
    budget: startBudget(budget.secondsLeft() * HEAD_SHARE)
  });
  await prover.replay(results);
  const bases = await onBase(prover, results, impactOf);
  const proofs = results.map((result) => {
    const proof = { ...proofOf(result, results), base: bases.get(result) };
    const place = isNews(proof) ? nearness.get(result.planned)?.place : void 0;
    return place ? { ...proof, file: place.file, line: place.line } : proof;
  });
  const proofCoverage = coverage && !context.shard ? await (await import("./coverage-RZQKFGSR.js")).changeCoverage(context, prover, results) : void 0;
  const blockers = blockersOf(
    proofs.filter(({ status, base }) => status !== base || status === "unknown"),
    failOn
  );
  const isUnchecked = notes.length > 0 && failOn.length > 0 && blockers.length === 0;
  const state = isUnchecked ? { status: "error", reason: notes.map(({ message }) => message).join("\n") } : void 0;
  return { state, proofs, blockers, proofCoverage, notes: state ? [] : notes };
}
export {
  reviewRules
};
