// Which rows a change can affect, and how near to it each one is.
import type { Node } from "../../cvl/ast.js";
import { Declarations } from "../../cvl/meaning/declarations.js";
import { Suite } from "../../cvl/project/suite.js";
import { remembered } from "../../cvl/meaning/values.js";
import { shapeOf } from "../../cvl/walk.js";
import { Reach, constructionOf, interfaceOf } from "../../solidity/impact/reach.js";
import { unitsNamed } from "../../solidity/impact/suites.js";
import { changedUnits, unitsOf, type Unit } from "../../solidity/impact/units.js";
import { Program } from "../../solidity/program.js";
import { Workspace } from "../../solidity/project/workspace.js";
import { UserError } from "../../support/errors.js";
import { ChangedDeclarations, type SourceLines } from "../changed-declarations.js";
import type { CheckContext } from "../check.js";
import { profileOf } from "../programs.js";
import { treeOf } from "../sides/packages.js";
import { specFilesOf, verificationsIn, type PlannedRow, type Verification } from "./plan.js";
import { contractIn } from "./scene/compile.js";
import { sourcesOf } from "./scene/sources.js";

export interface Nearness {
  /** Less is nearer. */
  distance: number;
  /** The changed code that it runs. */
  place?: SourceLines;
}

export interface Impact {
  head: Verification;
  base: Verification | undefined;
  /** Undefined for a row that the change cannot affect. */
  nearness: (row: PlannedRow) => Nearness | undefined;
}

const DISTANCE = { ownMethod: 0, editedRule: 2, namedMethod: 3, anything: 6 };

const isProperty = ({ kind }: Node): boolean => kind === "rule" || kind === "invariant" || kind === "use";
const keyOf = ({ file, owner, name }: Unit): string => JSON.stringify([file.path, owner?.name, name]);

function shapesOf(verification: Verification, keep: (node: Node) => boolean): string {
  return specFilesOf(verification)
    .map(({ declarations, problem }) => problem?.message ?? declarations.filter(keep).map(shapeOf).join())
    .join();
}

/** All of a spec that a row may run: its rule, the invariants that it requires, and every hook and summary. */
function nodesOf({ plan, property }: PlannedRow): { own: Node[]; names: string[] } {
  const declarations = new Declarations(specFilesOf(plan));
  const all = declarations.files.flatMap((file) => file.declarations);
  const own = new Set<Node>(
    all.filter((node) => isProperty(node) && "name" in node && node.name === property.name),
  );
  const shared = all.filter(({ kind }) => kind === "hook" || kind === "methods");
  for (const node of own)
    for (const { name } of declarations.reachedFrom([node, ...shared], "require-invariant"))
      own.add(declarations.invariants.get(name)?.node ?? node);
  return {
    own: [...own],
    names: declarations.reachedFrom([...own, ...shared], "call", "member").map(({ name }) => name),
  };
}

/** Undefined where the sources mean the same on both sides. */
async function codeImpact(
  context: CheckContext,
  head: Verification,
  base: Verification,
): Promise<Impact["nearness"] | undefined> {
  const [now, before] = [head, base].map(({ suite, job }) => sourcesOf(suite.workspace, job));
  if (!now || !before) return undefined;
  const edited = [...new Set([...now.keys(), ...before.keys()])].filter(
    (path) => now.get(path)?.text !== before.get(path)?.text,
  );
  if (edited.length === 0) return undefined;
  const [program, former] = [
    await Program.load(head.suite.workspace, [...now.keys()]),
    await Program.load(base.suite.workspace, [...before.keys()]),
  ];
  const changed = new Set(
    edited.flatMap((path) => changedUnits(former.files.get(path), program.files.get(path))).map(keyOf),
  );
  const isUnread = edited.some((path) => program.problems.has(path) || former.problems.has(path));
  if (changed.size === 0 && !isUnread) return undefined;
  const present = new Set([...program.files.values()].flatMap(unitsOf).map(keyOf));
  const contracts = head.job.sources.flatMap((source) =>
    program.contracts.filter(({ name, file }) => name === contractIn(source) && file.path === source.path),
  );
  // What is gone was in the reach of something, and that can no longer be told.
  const isBlind =
    isUnread || contracts.length < head.job.sources.length || [...changed].some((key) => !present.has(key));
  const declarations = new ChangedDeclarations(context.change, former, program);
  const reachOf = (units: readonly Unit[]): Nearness | undefined => {
    const reach = contracts.reduce((each, contract) => each.from([], contract), new Reach(false).from(units));
    const hits = [...reach.units].filter((unit) => changed.has(keyOf(unit)));
    const edit = hits.flatMap((unit) => unit.declarations).find((each) => declarations.isChanged(each));
    if (hits.length === 0) return reach.losesTrack ? { distance: DISTANCE.anything } : undefined;
    return {
      distance: units.some((unit) => changed.has(keyOf(unit))) ? 0 : 1,
      place: edit && declarations.changedLines(edit),
    };
  };
  const named = remembered((name: string) => {
    const units = contracts.flatMap((contract) =>
      name === "constructor"
        ? constructionOf(contract)
        : name === "fallback"
          ? interfaceOf(contract)
          : unitsNamed(contract, name),
    );
    return units.length > 0 ? reachOf(units) : undefined;
  });
  const { settings } = head.job;
  const mayGoAnywhere =
    settings.auto_dispatcher !== undefined ||
    new Declarations(specFilesOf(head)).entries.some(({ summary }) => summary?.kind === "dispatch-summary");
  return (planned) => {
    const { row } = planned;
    const own =
      "problem" in row
        ? []
        : [
            ...row.methods.map(({ signature }) => signature.replace(/\(.*/, "")),
            ...(row.step === "constructor" ? [row.step] : []),
          ];
    const farther = (by: number) => (name: string) =>
      [named(name)].flatMap((found) => (found ? { ...found, distance: found.distance + by } : []));
    const [nearest] = [
      ...own.flatMap(farther(DISTANCE.ownMethod)),
      ...nodesOf(planned).names.flatMap(farther(DISTANCE.namedMethod)),
    ].sort((a, b) => a.distance - b.distance);
    return (
      nearest ?? (isBlind || mayGoAnywhere || "problem" in row ? { distance: DISTANCE.anything } : undefined)
    );
  };
}

async function impactOf(
  context: CheckContext,
  head: Verification,
  base: Verification | undefined,
): Promise<Impact | undefined> {
  const everything = (): Nearness => ({ distance: DISTANCE.anything });
  if (!base) return { head, base, nearness: everything };
  const byCode = await codeImpact(context, head, base).catch((error: unknown) => {
    // Planning will say what is wrong with the files.
    if (error instanceof UserError) return everything;
    throw error;
  });
  const differs = (keep: (node: Node) => boolean): boolean => shapesOf(head, keep) !== shapesOf(base, keep);
  const isSetUpAnew =
    JSON.stringify({ ...head.job.settings, msg: "" }) !== JSON.stringify({ ...base.job.settings, msg: "" }) ||
    differs((node) => !isProperty(node));
  if (!byCode && !isSetUpAnew && !differs(isProperty)) return undefined;
  const former = new Set(specFilesOf(base).flatMap(({ declarations }) => declarations.map(shapeOf)));
  const nearness = (row: PlannedRow): Nearness | undefined => {
    const isEdited = nodesOf(row).own.some((node) => !former.has(shapeOf(node)));
    return (
      byCode?.(row) ?? (isEdited ? { distance: DISTANCE.editedRule } : isSetUpAnew ? everything() : undefined)
    );
  };
  return { head, base, nearness };
}

export async function impactsOfChange(context: CheckContext): Promise<{ total: number; impacts: Impact[] }> {
  const side = async (name: "base" | "head"): Promise<Verification[]> => {
    const workspace = new Workspace(await treeOf(context, name), { profile: profileOf(context.config) });
    return verificationsIn(new Suite(workspace, workspace.filesIn(context.project, /\.conf$/i)));
  };
  const heads = await side("head");
  const bases = heads.length > 0 ? await side("base") : [];
  const impacts: Impact[] = [];
  for (const head of heads) {
    const { path } = head.job.conf;
    const basePath = context.change.files.find((file) => file.path === path)?.basePath ?? path;
    const impact = await impactOf(
      context,
      head,
      bases.find(({ job, spec }) => job.conf.path === basePath && spec.contract === head.spec.contract),
    );
    if (impact) impacts.push(impact);
  }
  return { total: heads.length, impacts };
}
