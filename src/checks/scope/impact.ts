import type { ChangedFile } from "../../change/change.js";
import { NPM_MANIFEST } from "../../change/scratch/npm-manifest.js";
import { FOUNDRY_CONFIG } from "../../forge/manifest.js";
import { abiSignature } from "../../solidity/abi.js";
import { changedUnits, unitsOf, type Unit } from "../../solidity/impact/units.js";
import { STANDARD_LIBRARY } from "../../solidity/impact/mentions.js";
import type { Reach } from "../../solidity/impact/reach.js";
import type { Program } from "../../solidity/program.js";
import { groupBy } from "../../support/group.js";
import { isUnder, joinPaths } from "../../support/paths.js";
import type { CheckContext } from "../check.js";
import { baseProgram, headProgram, profileOf } from "../programs.js";
import { linkResolver } from "../sides/packages.js";
import type { SideName } from "../sides/plan.js";
import { buildInputsChanged, isData } from "../sides/relevance.js";
import { effectOfSettings } from "./settings-edit.js";

/** What a change does to a project's sources, told apart into production code and the tests' side. */
export class Impact {
  /** Units of either side. */
  readonly production = new Set<Unit>();
  readonly testSide = new Set<Unit>();
  /** The files that hold them. */
  readonly editedFiles = new Set<string>();
  /** Settings changed, or something else whose effect the sources do not show: all code may be new. */
  changesEverything = false;
  /** Code changed that the analysis cannot read, such as Vyper, so that its calls may not be recognised. */
  changesUnreadCode = false;
  /** Settings changed that only tests run under. */
  changesEveryTest = false;
  /** A file changed that no source imports, and that a test might read or run. */
  changesData = false;
  /** The changed files that are the tests' alone: tests, mocks, scripts, their data and their dependencies. */
  readonly testSideFiles: ChangedFile[] = [];
  private readonly productionFiles: Set<string>;

  constructor(
    readonly programs: Record<SideName, Program>,
    project: string,
  ) {
    this.productionFiles = new Set(
      Object.values(programs).flatMap((program) => {
        const own = [...program.files.keys()].filter(
          (path) => program.workspace.roleOf(project, path) === "production",
        );
        // A script or a harness among the sources must not turn the test library into production code.
        const isShipped = (path: string): boolean =>
          program.workspace.roleOf(project, path) !== "test" && !STANDARD_LIBRARY.test(path);
        return [...program.withImports(own)].filter(isShipped);
      }),
    );
  }

  /** The project's production code, and the dependencies that it imports. */
  isProduction(path: string): boolean {
    return this.productionFiles.has(path);
  }

  /** The ids of the contracts whose constructor takes other parameters than it did. */
  get reshapedConstructors(): string[] {
    const shapes = groupBy(
      [...this.production, ...this.testSide].filter(({ name }) => name === "constructor"),
      ({ file, owner }) => `${file.path}:${owner?.name ?? ""}`,
    );
    const shapeOf = (unit: Unit | undefined): string =>
      unit?.declarations.map(abiSignature).join() ?? "constructor()";
    return [...shapes].filter(([, [one, other]]) => shapeOf(one) !== shapeOf(other)).map(([id]) => id);
  }

  /** Nothing changed but comments and formatting. */
  get isCosmetic(): boolean {
    return (
      !this.changesEverything &&
      !this.changesEveryTest &&
      !this.changesData &&
      this.production.size + this.testSide.size === 0
    );
  }

  changesProductionIn({ units }: Reach): boolean {
    return this.changesEverything || overlap(this.production, units);
  }

  changesTestSideIn({ units }: Reach): boolean {
    return overlap(this.testSide, units);
  }

  add(file: ChangedFile, units: readonly Unit[]): void {
    for (const unit of units) (this.isProduction(unit.file.path) ? this.production : this.testSide).add(unit);
    for (const unit of units) this.editedFiles.add(unit.file.path);
    if (units.length > 0 && units.every((unit) => this.testSide.has(unit))) this.testSideFiles.push(file);
  }
}

function overlap(few: ReadonlySet<Unit>, many: ReadonlySet<Unit>): boolean {
  if (few.size > many.size) return overlap(many, few);
  for (const unit of few) if (many.has(unit)) return true;
  return false;
}

export async function impactOf(context: CheckContext): Promise<Impact> {
  const [base, head] = [await context.shared(baseProgram), await context.shared(headProgram)];
  const impact = new Impact({ base, head }, context.project);
  const sources = [...base.files.values(), ...head.files.values()];
  const hasGaps = sources.some(({ imports }) => imports.some(({ path }) => path === undefined));
  const usesPackages = hasGaps || sources.some(({ path }) => path.split("/").includes("node_modules"));
  const realPathOf = await linkResolver(context);
  const linked = [...head.files.keys()].flatMap((path) =>
    realPathOf(path) === path ? [] : realPathOf(path),
  );

  for (const file of context.shared(buildInputsChanged)) {
    const { path, basePath = path, isSubmodule } = file;
    const isUnreadable = head.problems.has(path) || base.problems.has(basePath);
    impact.changesUnreadCode ||= isUnreadable || /\.(vy|vyi|yul)$/.test(path);
    if (isUnreadable || linked.some((target) => isUnder(path, target))) impact.changesEverything = true;
    else if (isSubmodule || path.endsWith(".sol")) {
      // Both programs show a submodule as it is checked out now, so all of it counts as changed.
      const inside = sources.filter((source) => isUnder(path, source.path) || isUnder(basePath, source.path));
      const before = file.basePath === undefined ? undefined : base.files.get(basePath);
      impact.add(file, isSubmodule ? inside.flatMap(unitsOf) : changedUnits(before, head.files.get(path)));
      if (inside.length > 0) continue;
      impact.changesData = true;
      impact.changesEverything ||= hasGaps;
    } else if (path === joinPaths(context.project, FOUNDRY_CONFIG)) {
      const { base: before, head: after } = context.change;
      const effect = effectOfSettings(
        before.read(path),
        after.read(path),
        profileOf(context.config) ?? "default",
      );
      impact.changesEverything ||= effect === "everything";
      impact.changesEveryTest ||= effect === "tests";
    } else if (isData(path) || (NPM_MANIFEST.test(path) && !usesPackages)) {
      impact.changesData = true;
      if (isData(path)) impact.testSideFiles.push(file);
    } else impact.changesEverything = true;
  }
  return impact;
}
