import { isAbsolute } from "node:path";
import type { ForgeConfig } from "../../forge/config.js";
import { skipMatcher } from "../../forge/test-settings.js";
import { canBeImported } from "../../forge/type-check.js";
import { abiSignature } from "../../solidity/abi.js";
import { contractsIn, type Contract } from "../../solidity/declarations.js";
import { outlineOf } from "../../solidity/impact/units.js";
import { Reach } from "../../solidity/impact/reach.js";
import { reachOfSuite, suitesIn, testsOf } from "../../solidity/impact/suites.js";
import { entryPointsOf } from "../../solidity/inheritance.js";
import type { Program } from "../../solidity/program.js";
import { below } from "../../solidity/project/workspace.js";
import { isUnder, joinPaths } from "../../support/paths.js";
import type { CheckContext } from "../check.js";
import { idMatcher } from "../ids.js";
import type { SideName } from "../sides/plan.js";
import { buildInputsChanged } from "../sides/relevance.js";
import { impactOf, type Impact } from "./impact.js";
import { TestSelection, type TestImpact } from "./test-selection.js";

/** One side's share of a review. Paths start at the repository's root. */
export interface SideScope {
  /** Every test that the sources declare. */
  tests: TestImpact[];
  /** The files that need not be built. */
  leftOut: Set<string>;
  /** Those of them that could stop compiling. */
  typeChecked: string[];
  /** Whether there is anything to build. */
  isEmpty: boolean;
}

/** What a review must build and run, so that leaving the rest out hides nothing. */
export interface Scope extends Record<SideName, SideScope> {
  impact: Impact;
  /** Everything is built and run. */
  isWhole: boolean;
}

const SIDES = ["base", "head"] as const;

interface Sources {
  program: Program;
  roots: string[];
  suites: Contract[];
}

/** A function's mean, or a section, may rest on any test; only a test's own figure can be had alone. */
function budgetsOnlyTests({ config, project }: CheckContext, { program, suites }: Sources): boolean {
  const tests = suites.flatMap(testsOf).map(({ id }) => id);
  const functions = (): string[] =>
    program.contracts
      .filter((contract) => !suites.includes(contract))
      .flatMap((contract) =>
        entryPointsOf(contract).map((each) => `${contract.file.path}:${contract.name}:${abiSignature(each)}`),
      );
  return Object.keys(config.gas.budgets).every((glob) => {
    const matches = idMatcher(project, [glob]);
    return tests.some(matches) && !functions().some(matches);
  });
}

function mustBeWhole(
  context: CheckContext,
  config: ForgeConfig,
  impact: Impact,
  sides: Record<SideName, Sources>,
): boolean {
  const { gas } = context.config;
  if (
    gas["all-tests"] ||
    impact.changesEverything ||
    impact.changesEveryTest ||
    context.change.files.length === 0
  )
    return true;
  if (impact.isCosmetic) return false;
  const isUnreadable = ({ program, roots }: Sources): boolean =>
    [...program.withImports(roots)].some((path) => program.problems.has(path));
  return (
    [config.src, config.test, config.script].some(
      (folder) => isAbsolute(folder) || folder.startsWith(".."),
    ) ||
    Object.values(sides).some(isUnreadable) ||
    gas["function-threshold"] !== undefined ||
    !budgetsOnlyTests(context, sides.head)
  );
}

/** The files with a contract whose code the change can alter. */
function filesWithNewCode(impact: Impact, program: Program): string[] {
  const edited = impact.editedFiles;
  const isAltered = (contract: Contract): boolean => {
    const reach = suitesIn(contract.file).includes(contract)
      ? reachOfSuite(contract)
      : new Reach().fromWhole(contract);
    return impact.changesProductionIn(reach) || impact.changesTestSideIn(reach);
  };
  return [...program.withImporters(edited)].filter((path) => {
    const file = program.files.get(path);
    return file !== undefined && (edited.has(path) || contractsIn(file).some(isAltered));
  });
}

/** The changed files, and those that import one whose declarations are no longer what they were. */
function filesThatMayBreak(context: CheckContext, { base, head }: Impact["programs"]): string[] {
  const changed = context.shared(buildInputsChanged);
  const reshaped = changed.filter(({ path, basePath = path }) => {
    const [before, after] = [base.files.get(basePath), head.files.get(path)];
    return !before || !after || path !== basePath || outlineOf(before) !== outlineOf(after);
  });
  const importers = [base, head].flatMap((program) => {
    const inside = [...program.files.keys()].filter((source) =>
      reshaped.some(({ path, basePath = path }) => isUnder(path, source) || isUnder(basePath, source)),
    );
    return [...program.withImporters(inside)];
  });
  return [...changed.map(({ path }) => path), ...importers];
}

/** `wanted` with all that it imports or loads, on either side, so that both build the same. Undefined for everything. */
function closureOf(
  wanted: Iterable<string>,
  sides: Sources[],
  selection: TestSelection,
  renames: string[][],
): Set<string> | undefined {
  const built = new Set(wanted);
  for (const path of built) {
    for (const pair of renames) if (pair.includes(path)) for (const each of pair) built.add(each);
    for (const { program, roots, suites } of sides) {
      const file = program.files.get(path);
      if (!file) continue;
      for (const imported of file.imports) if (imported.path !== undefined) built.add(imported.path);
      // Forge compiles a file outside its folders only for one inside that imports it.
      const importers = roots.includes(path)
        ? []
        : [...program.withImporters([path])].filter((each) => roots.includes(each));
      if (!importers.some((root) => built.has(root)))
        for (const root of importers.slice(0, 1)) built.add(root);
      for (const reach of suitesIn(file)
        .filter((suite) => suites.includes(suite))
        .map(reachOfSuite)) {
        if (selection.isOpaque(reach)) return undefined;
        for (const contract of reach.loaded) built.add(contract.file.path);
      }
    }
  }
  return built;
}

/** The files that a plain `forge build` starts from, as paths from the repository's root. */
function rootsOf(program: Program, project: string, config: ForgeConfig): string[] {
  const folders = [config.src, config.test, config.script].map((folder) => joinPaths(project, folder));
  const isSkipped = skipMatcher(config.skip);
  return [...program.files.keys(), ...program.problems.keys()].filter(
    (path) => folders.some((folder) => isUnder(folder, path)) && !isSkipped(below(project, path)),
  );
}

export async function findScope(context: CheckContext, config: ForgeConfig): Promise<Scope> {
  const { project, change } = context;
  const impact = await context.shared(impactOf);
  const sourcesOf = (program: Program): Sources => {
    const roots = rootsOf(program, project, config);
    return {
      program,
      roots,
      suites: roots.flatMap((path) => program.files.get(path) ?? []).flatMap(suitesIn),
    };
  };
  const sides = { base: sourcesOf(impact.programs.base), head: sourcesOf(impact.programs.head) };
  const isWhole = mustBeWhole(context, config, impact, sides);
  const selection = new TestSelection(impact, config.ffi === true);
  const hasBudget = idMatcher(project, impact.isCosmetic ? [] : Object.keys(context.config.gas.budgets));
  const testsOn = (side: SideName): TestImpact[] =>
    sides[side].suites
      .flatMap((suite) => selection.testsIn(suite))
      .map((test) => ({ ...test, isAffected: test.isAffected || isWhole || hasBudget(test.id) }));
  const tests = { base: testsOn("base"), head: testsOn("head") };

  const compiled = new Set(SIDES.flatMap((side) => [...sides[side].program.withImports(sides[side].roots)]));
  const altered = isWhole ? [] : SIDES.flatMap((side) => filesWithNewCode(impact, sides[side].program));
  const fragile = [...new Set([...altered, ...filesThatMayBreak(context, impact.programs)])].filter((path) =>
    compiled.has(path),
  );
  const wanted = [
    ...SIDES.flatMap((side) =>
      tests[side].filter(({ isAffected }) => isAffected).map(({ suite }) => suite.file.path),
    ),
    ...SIDES.flatMap((side) =>
      sides[side].suites.filter((suite) => selection.affects(suite)).map(({ file }) => file.path),
    ),
    ...altered.filter(
      (path) => compiled.has(path) && impact.programs.head.workspace.roleOf(project, path) === "production",
    ),
    ...fragile.filter((path) => !canBeImported(path)),
  ];
  const renames = change.files.flatMap(({ path, basePath = path }) =>
    path === basePath ? [] : [[path, basePath]],
  );
  const built = isWhole ? undefined : closureOf(wanted, Object.values(sides), selection, renames);

  const scopeOf = (side: SideName): SideScope => {
    const { program, roots } = sides[side];
    const isLeftOut = (path: string): boolean => built?.has(path) === false;
    return {
      tests: tests[side],
      leftOut: new Set(roots.filter(isLeftOut)),
      typeChecked: fragile.filter((path) => isLeftOut(path) && program.files.has(path)),
      isEmpty: built?.size === 0,
    };
  };
  return { impact, isWhole, base: scopeOf("base"), head: scopeOf("head") };
}
