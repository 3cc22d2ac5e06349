import { join } from "node:path";
import type { Change } from "../../change/change.js";
import { shapeOf } from "../../cvl/walk.js";
import { memoize } from "../../solidity/memo.js";
import { Program } from "../../solidity/program.js";
import { isWithin } from "../../support/paths.js";
import type { CheckContext, CheckResult } from "../check.js";
import type { Draft } from "../findings/draft.js";
import { introduced } from "../findings/fingerprints.js";
import { pathFilter } from "../findings/settings.js";
import { addedSuppressions } from "../findings/suppressions.js";
import { baseProgram, headProgram } from "../programs.js";
import { analyse, conclude, reportable, type Analysis, type Side, type Targets } from "./analyse.js";
import type { Found } from "./find.js";
import { gapNotes } from "./gaps.js";
import { withOracle, type Oracle } from "./logic/oracle.js";
import { Scope } from "./project/scope.js";
import type { SpecFile, TextFile } from "../../cvl/project/spec-file.js";
import { Suite } from "../../cvl/project/suite.js";
import { withResults } from "./results.js";
import { confDeleted, confWeakening } from "./rules/conf-weakening.js";
import type { Revision } from "./rules/assertion-holders.js";
import { ruleRemoved } from "./rules/rule-removed.js";
import { unexplainedAssumptions } from "./rules/unexplained-assumption.js";

/** The project's Solidity as the other checks have read it, unless a conf names a file that they leave out. */
async function programFor(suite: Suite, shared: Promise<Program>): Promise<Program> {
  const program = await shared;
  const named = suite.jobs
    .flatMap(({ sources }) => sources)
    .filter(({ path, exists }) => exists && path.endsWith(".sol"));
  const extra = named
    .map(({ path }) => path)
    .filter((path) => !program.files.has(path) && !program.problems.has(path));
  return extra.length === 0 ? program : Program.load(suite.workspace, [...program.files.keys(), ...extra]);
}

function fileAt({ specs, jobs }: Suite, path: string | undefined): TextFile | undefined {
  return specs.get(path ?? "") ?? jobs.find(({ conf }) => conf.path === path)?.conf;
}

function scopeOf({ suite, program }: Side, path = ""): Scope | undefined {
  const file = suite.specs.get(path);
  return file && new Scope(suite, program, file);
}

/** The rules that compare the two sides. */
function comparisons({ files }: Change, base: Side, head: Side): Draft[] {
  const revisions = files
    .map(({ path, basePath }): Revision => ({ before: scopeOf(base, basePath), after: scopeOf(head, path) }))
    .filter(({ before, after }) => !before?.file.problem && !after?.file.problem);
  const renames = new Map(files.map(({ basePath, path }) => [basePath, path]));
  const confs = base.suite.jobs.flatMap((before) => {
    const path = renames.get(before.conf.path) ?? before.conf.path;
    const after = head.suite.jobs.find(({ conf }) => conf.path === path);
    return after ? confWeakening(head.suite, before, after) : confDeleted(head.suite, before);
  });
  return [...ruleRemoved(revisions), ...confs];
}

/** The rules that the change can affect, on either side: those that differ, and all once what they share does. */
function differingRules(before: Scope | undefined, after: Scope | undefined): Set<string> | "all" {
  const shared = (scope: Scope | undefined): string | undefined =>
    scope?.merged
      .flatMap(({ declarations }) => declarations.filter(({ kind }) => kind !== "rule").map(shapeOf))
      .join();
  if (shared(before) !== shared(after)) return "all";
  const rules = [before, after].map(
    (scope) => scope?.file.declarations.filter((node) => node.kind === "rule") ?? [],
  );
  const shapes = rules.map((each) => new Set(each.map(shapeOf)));
  return new Set(
    rules.flatMap((own, side) =>
      own.filter((rule) => !shapes[1 - side]?.has(shapeOf(rule))).map(({ name }) => name),
    ),
  );
}

function targetsOf(
  context: CheckContext,
  side: Side,
  other: Side,
  counterpart: (path: string) => string,
): Targets {
  const { config, project } = context;
  const { suite } = side;
  const isAllowed = pathFilter(config, project);
  const isReported = ({ path }: TextFile): boolean =>
    isWithin(project, path) && isAllowed(path) && suite.workspace.roleOf(project, path) !== "dependency";
  const differing = memoize((scope: Scope) =>
    differingRules(scope, scopeOf(other, counterpart(scope.file.path))),
  );
  return {
    specs: [...suite.specs.values()].filter(isReported),
    jobs: suite.jobs.filter(({ conf }) => isReported(conf)),
    executes(scope, { owner }) {
      const names = differing(scope);
      return names === "all" || (owner.kind === "rule" && names.has(owner.name));
    },
  };
}

/** Whether the rule around an old finding is still there. An assumption is the same one wherever it moves. */
function survives({ finding, scope: [name] }: Draft, now: SpecFile | undefined): boolean {
  if (!now || finding.rule === "cvl-unexplained-assumption") return false;
  return name === undefined || now.declarations.some((node) => "name" in node && node.name === name);
}

async function compareSides(
  context: CheckContext,
  base: Side,
  head: Side,
  oracle: Oracle,
): Promise<CheckResult> {
  const { change, config } = context;
  const headPath = (path: string): string =>
    change.files.find(({ basePath }) => basePath === path)?.path ?? path;
  const basePath = (path: string): string =>
    change.files.find((file) => file.path === path)?.basePath ?? path;
  const changed = new Set(change.files.flatMap((file) => [file.path, file.basePath ?? file.path]));
  const isChanged = ({ path }: TextFile): boolean => changed.has(path);
  const draftsOf = async (side: Side, targets: Targets): Promise<Analysis> => {
    const { drafts, unanswered } = await analyse(side, targets, config, oracle);
    const assumptions = targets.specs.filter(isChanged).flatMap(unexplainedAssumptions);
    return { drafts: reportable(config, side.suite, [...drafts, ...assumptions]), unanswered };
  };

  const [targets, baseTargets] = [
    targetsOf(context, head, base, basePath),
    targetsOf(context, base, head, headPath),
  ];
  const now = await draftsOf(head, targets);
  const known = now.drafts.length > 0 ? (await draftsOf(base, baseTargets)).drafts : [];
  const files = [targets, baseTargets].flatMap(({ specs, jobs }) => [
    ...specs,
    ...jobs.map(({ conf }) => conf),
  ]);
  const reported = new Set(files.map(({ path }) => path));
  const compared = comparisons(change, base, head).filter(({ finding }) => reported.has(finding.file));
  const drafts = [...now.drafts, ...reportable(config, head.suite, compared)];
  const findings = introduced(change, known, drafts, (old) =>
    survives(old, head.suite.specs.get(headPath(old.finding.file))),
  );

  const specs = targets.specs.filter(isChanged);
  const jobs = targets.jobs.filter(
    ({ conf, verified }) => isChanged(conf) || verified.some(({ path }) => changed.has(path)),
  );
  const suppressions = [...specs, ...jobs.map(({ conf }) => conf)].flatMap((file) =>
    addedSuppressions(fileAt(base.suite, basePath(file.path)), file),
  );
  const outcome = { findings, specs, unanswered: now.unanswered, notes: gapNotes(head, specs, jobs) };
  return { ...conclude(config, oracle, outcome), suppressions };
}

/** Undefined when none of the files found is Certora's. */
export async function reviewSpecs(
  context: CheckContext,
  before: Found,
  after: Found,
): Promise<CheckResult | undefined> {
  const { change, config, project, progress } = context;
  const [baseSuite, headSuite] = [
    new Suite(before.workspace, before.paths),
    new Suite(after.workspace, after.paths),
  ];
  const directory = join(change.repository, project);
  if (baseSuite.isEmpty && headSuite.isEmpty) return withResults(undefined, config, directory, headSuite);

  const earlier = await programFor(baseSuite, context.shared(baseProgram));
  const head = {
    suite: headSuite,
    program: await programFor(headSuite, context.shared(headProgram)),
    earlier,
  };
  const result = await withOracle(config.specs["solver-timeout"], progress, (oracle) =>
    compareSides(context, { suite: baseSuite, program: earlier }, head, oracle),
  );
  return withResults(result, config, directory, headSuite);
}
