import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  contractIn,
  sourcesOf,
  specFilesOf,
  verificationsIn
} from "./chunk-LSLQY3PF.js";
import {
  Suite
} from "./chunk-UF7Y52HZ.js";
import {
  ChangedDeclarations
} from "./chunk-YWT63XJA.js";
import {
  Reach,
  changedUnits,
  constructionOf,
  interfaceOf,
  unitsNamed,
  unitsOf
} from "./chunk-63NPIBUM.js";
import {
  Declarations,
  remembered,
  shapeOf
} from "./chunk-D52O7AF4.js";
import {
  profileOf
} from "./chunk-UR5EXI2H.js";
import {
  treeOf
} from "./chunk-BRDVKRA6.js";
import {
  Program
} from "./chunk-PUA5DF3L.js";
import {
  Workspace
} from "./chunk-TBVNKEI6.js";
import {
  UserError
} from "./chunk-T33RERRH.js";

// src/checks/verify/impact.ts
var DISTANCE = { ownMethod: 0, editedRule: 2, namedMethod: 3, anything: 6 };
var isProperty = ({ kind }) => kind === "rule" || kind === "invariant" || kind === "use";
var keyOf = ({ file, owner, name }) => JSON.stringify([file.path, owner?.name, name]);
function shapesOf(verification, keep) {
  return specFilesOf(verification).map(({ declarations, problem }) => problem?.message ?? declarations.filter(keep).map(shapeOf).join()).join();
}
function nodesOf({ plan, property }) {
  const declarations = new Declarations(specFilesOf(plan));
  const all = declarations.files.flatMap((file) => file.declarations);
  const own = new Set(
    all.filter((node) => isProperty(node) && "name" in node && node.name === property.name)
  );
  const shared = all.filter(({ kind }) => kind === "hook" || kind === "methods");
  for (const node of own)
    for (const { name } of declarations.reachedFrom([node, ...shared], "require-invariant"))
      own.add(declarations.invariants.get(name)?.node ?? node);
  return {
    own: [...own],
    names: declarations.reachedFrom([...own, ...shared], "call", "member").map(({ name }) => name)
  };
}
async function codeImpact(context, head, base) {
  const [now, before] = [head, base].map(({ suite, job }) => sourcesOf(suite.workspace, job));
  if (!now || !before) return void 0;
  const edited = [.../* @__PURE__ */ new Set([...now.keys(), ...before.keys()])].filter(
    (path) => now.get(path)?.text !== before.get(path)?.text
  );
  if (edited.length === 0) return void 0;
  const [program, former] = [
    await Program.load(head.suite.workspace, [...now.keys()]),
    await Program.load(base.suite.workspace, [...before.keys()])
  ];
  const changed = new Set(
    edited.flatMap((path) => changedUnits(former.files.get(path), program.files.get(path))).map(keyOf)
  );
  const isUnread = edited.some((path) => program.problems.has(path) || former.problems.has(path));
  if (changed.size === 0 && !isUnread) return void 0;
  const present = new Set([...program.files.values()].flatMap(unitsOf).map(keyOf));
  const contracts = head.job.sources.flatMap(
    (source) => program.contracts.filter(({ name, file }) => name === contractIn(source) && file.path === source.path)
  );
  const isBlind = isUnread || contracts.length < head.job.sources.length || [...changed].some((key) => !present.has(key));
  const declarations = new ChangedDeclarations(context.change, former, program);
  const reachOf = (units) => {
    const reach = contracts.reduce((each, contract) => each.from([], contract), new Reach(false).from(units));
    const hits = [...reach.units].filter((unit) => changed.has(keyOf(unit)));
    const edit = hits.flatMap((unit) => unit.declarations).find((each) => declarations.isChanged(each));
    if (hits.length === 0) return reach.losesTrack ? { distance: DISTANCE.anything } : void 0;
    return {
      distance: units.some((unit) => changed.has(keyOf(unit))) ? 0 : 1,
      place: edit && declarations.changedLines(edit)
    };
  };
  const named = remembered((name) => {
    const units = contracts.flatMap(
      (contract) => name === "constructor" ? constructionOf(contract) : name === "fallback" ? interfaceOf(contract) : unitsNamed(contract, name)
    );
    return units.length > 0 ? reachOf(units) : void 0;
  });
  const { settings } = head.job;
  const mayGoAnywhere = settings.auto_dispatcher !== void 0 || new Declarations(specFilesOf(head)).entries.some(({ summary }) => summary?.kind === "dispatch-summary");
  return (planned) => {
    const { row } = planned;
    const own = "problem" in row ? [] : [
      ...row.methods.map(({ signature }) => signature.replace(/\(.*/, "")),
      ...row.step === "constructor" ? [row.step] : []
    ];
    const farther = (by) => (name) => [named(name)].flatMap((found) => found ? { ...found, distance: found.distance + by } : []);
    const [nearest] = [
      ...own.flatMap(farther(DISTANCE.ownMethod)),
      ...nodesOf(planned).names.flatMap(farther(DISTANCE.namedMethod))
    ].sort((a, b) => a.distance - b.distance);
    return nearest ?? (isBlind || mayGoAnywhere || "problem" in row ? { distance: DISTANCE.anything } : void 0);
  };
}
async function impactOf(context, head, base) {
  const everything = () => ({ distance: DISTANCE.anything });
  if (!base) return { head, base, nearness: everything };
  const byCode = await codeImpact(context, head, base).catch((error) => {
    if (error instanceof UserError) return everything;
    throw error;
  });
  const differs = (keep) => shapesOf(head, keep) !== shapesOf(base, keep);
  const isSetUpAnew = JSON.stringify({ ...head.job.settings, msg: "" }) !== JSON.stringify({ ...base.job.settings, msg: "" }) || differs((node) => !isProperty(node));
  if (!byCode && !isSetUpAnew && !differs(isProperty)) return void 0;
  const former = new Set(specFilesOf(base).flatMap(({ declarations }) => declarations.map(shapeOf)));
  const nearness = (row) => {
    const isEdited = nodesOf(row).own.some((node) => !former.has(shapeOf(node)));
    return byCode?.(row) ?? (isEdited ? { distance: DISTANCE.editedRule } : isSetUpAnew ? everything() : void 0);
  };
  return { head, base, nearness };
}
async function impactsOfChange(context) {
  const side = async (name) => {
    const workspace = new Workspace(await treeOf(context, name), { profile: profileOf(context.config) });
    return verificationsIn(new Suite(workspace, workspace.filesIn(context.project, /\.conf$/i)));
  };
  const heads = await side("head");
  const bases = heads.length > 0 ? await side("base") : [];
  const impacts = [];
  for (const head of heads) {
    const { path } = head.job.conf;
    const basePath = context.change.files.find((file) => file.path === path)?.basePath ?? path;
    const impact = await impactOf(
      context,
      head,
      bases.find(({ job, spec }) => job.conf.path === basePath && spec.contract === head.spec.contract)
    );
    if (impact) impacts.push(impact);
  }
  return { total: heads.length, impacts };
}

export {
  impactsOfChange
};
