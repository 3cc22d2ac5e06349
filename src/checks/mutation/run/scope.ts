import { mayMatchPath } from "../../../forge/test-settings.js";
import type { TestFilters } from "../../../forge/filters.js";
import { isWithin } from "../../../solidity/ast.js";
import { callableAround, contractsIn, type Callable, type Contract } from "../../../solidity/declarations.js";
import { STANDARD_LIBRARY } from "../../../solidity/impact/mentions.js";
import { isOpaque, type Reach } from "../../../solidity/impact/reach.js";
import {
  reachOfSuite,
  reachOfTest,
  suitesIn,
  testsOf,
  type TestFunction,
} from "../../../solidity/impact/suites.js";
import type { Unit } from "../../../solidity/impact/units.js";
import { entryPointsOf, functionsOf } from "../../../solidity/inheritance.js";
import { memoize } from "../../../solidity/memo.js";
import type { Program } from "../../../solidity/program.js";
import { below } from "../../../solidity/project/workspace.js";
import { reachedFrom } from "../../../solidity/reach.js";
import { canonicalText, type SourceFile } from "../../../solidity/source-file.js";
import type { IdParts } from "../../ids.js";
import type { Mutant } from "../../../mutants/mutant.js";

const TEST_NAME = /^(test|invariant|statefulFuzz|table)/;

/** Matches a call of one of these, direct or by signature, but not its declaration in an interface. */
function callOf(names: string): RegExp {
  return new RegExp(`(?<!function\\s+)\\b(${names})\\s*\\(`);
}

const FORKING = "create(Select)?Fork";
const LOADS_ARTIFACTS = callOf("get(Deployed)?Code|deployCode\\w*|getArtifactPath\\w*");
const READS_GAS_LIMIT = new RegExp(`\\bgaslimit\\b|${callOf(FORKING).source}`);
const LOOKS_OUTSIDE = callOf(
  `ffi|tryFfi|unixTime|sleep|setEnv|(read|write)(File\\w*|Line|Dir|Json|Toml)|exists|isFile|isDir|fsMetadata|rpc|${FORKING}`,
);
const WATCHES_EVENTS = callOf("expectEmit\\w*|recordLogs|getRecordedLogs\\w*");
const MEASURES_GAS = /\b(gasleft|lastCallGas|stopSnapshotGas|snapshotGasLastCall) \(|\bgas :/;

const wholeReachOf = memoize((test: TestFunction) => reachOfTest(test, true));
const mentionsGas = memoize(({ node }: Callable) => MEASURES_GAS.test(canonicalText(node)));

/** What the sources say about which tests can depend on some files, and on what else. */
export class TestScope {
  /** Files of the project that those tests can do without, and that would only slow the compiler down. */
  readonly unneeded: string[];
  private readonly suites: string[];
  private readonly closures = new Map<string, Set<string>>();
  private readonly matches = new Map<string, boolean>();
  /** False when an import or a file could not be read, so that any test may depend on anything. */
  private readonly isComplete: boolean;

  constructor(
    private readonly program: Program,
    project: string,
    mutants: readonly Mutant[],
    filters: TestFilters,
    private readonly allowsPrograms: boolean,
  ) {
    const targets = [...new Set(mutants.map(({ file }) => file.path))];
    const own = program.workspace.filesIn(project);
    const files = [...program.files.values()];
    this.isComplete =
      program.problems.size === 0 &&
      files.every(({ imports }) => imports.every(({ path }) => path !== undefined));
    const suites = own.filter((path) => holdsTests(program.files.get(path)));
    this.suites = suites
      .filter((suite) => mayMatchPath(filters, below(project, suite)))
      .filter((suite) => targets.some((target) => this.dependsOn(suite, target)))
      .filter(
        (suite) =>
          !this.isComplete ||
          this.suitesAt(suite).some((each) => mayRun(reachOfSuite(each), mutants, allowsPrograms)),
      );
    const loadsAny = this.suites.some((suite) => this.mentions(suite, LOADS_ARTIFACTS));
    const loadable = loadsAny ? own.filter((path) => !suites.includes(path)) : [];
    const needed = program.withImports([...targets, ...this.suites, ...loadable]);
    this.unneeded = this.isComplete ? own.filter((path) => !needed.has(path)) : [];
  }

  isTested(path: string): boolean {
    return !this.isComplete || this.suites.some((suite) => this.dependsOn(suite, path));
  }

  dependsOn(suite: string, path: string): boolean {
    if (!this.isComplete || !this.program.files.has(suite)) return true;
    return this.closureOf(suite).has(path) || this.mentions(suite, LOADS_ARTIFACTS);
  }

  /** Whether the sources let the test run the mutant's code. Without a `name`, any test of the contract. */
  mayReach({ file, contract }: IdParts, name: string | undefined, mutant: Mutant): boolean {
    const suite = this.suitesAt(file).find((each) => each.name === contract);
    if (!suite || !this.dependsOn(file, mutant.file.path)) return false;
    const test = testsOf(suite).find(({ callable }) => callable.name === name);
    return mayRun(test ? wholeReachOf(test) : reachOfSuite(suite), [mutant], this.allowsPrograms);
  }

  /** Whether a test in the file can depend on the clock, a file, a program or a node, and so be flaky. */
  looksOutside(suite: string): boolean {
    return !this.program.files.has(suite) || this.mentions(suite, LOOKS_OUTSIDE);
  }

  watchesEvents(suite: string): boolean {
    return !this.isComplete || !this.program.files.has(suite) || this.mentions(suite, WATCHES_EVENTS);
  }

  readsGasLimit(suite: string): boolean {
    return !this.program.files.has(suite) || this.mentions(suite, READS_GAS_LIMIT);
  }

  /** Whether the test, or a helper of its contract, reads how much gas was used or sets how much may be. */
  measuresGas({ file, contract: contractName, name }: IdParts): boolean {
    const source = this.program.files.get(file);
    const contract = source && contractsIn(source).find((each) => each.name === contractName);
    return (contract ? functionsOf(contract) : [])
      .filter((callable) => callable.name === name || callable.name === "setUp")
      .flatMap((callable) => [...reachedFrom(callable, contract)])
      .some(mentionsGas);
  }

  private suitesAt(path: string): Contract[] {
    const file = this.program.files.get(path);
    return file ? suitesIn(file) : [];
  }

  private closureOf(suite: string): Set<string> {
    const closure = this.closures.get(suite) ?? this.program.withImports([suite]);
    this.closures.set(suite, closure);
    return closure;
  }

  private mentions(suite: string, pattern: RegExp): boolean {
    const key = `${pattern.source} ${suite}`;
    const found =
      this.matches.get(key) ??
      [...this.closureOf(suite)].some(
        (path) => !STANDARD_LIBRARY.test(path) && pattern.test(this.program.files.get(path)?.code ?? ""),
      );
    this.matches.set(key, found);
    return found;
  }
}

function holds({ file, name, declarations }: Unit, { file: mutated, node }: Mutant): boolean {
  return (
    mutated === file &&
    declarations.some((each) => (name !== undefined || !callableAround(node)) && isWithin(node, each.node))
  );
}

function mayRun(reach: Reach, mutants: readonly Mutant[], allowsPrograms: boolean): boolean {
  return (
    isOpaque(reach, allowsPrograms) ||
    [...reach.units].some((unit) => mutants.some((mutant) => holds(unit, mutant)))
  );
}

function holdsTests(file: SourceFile | undefined): boolean {
  return (file ? contractsIn(file) : []).some(
    (contract) =>
      contract.form === "contract" && entryPointsOf(contract).some(({ name }) => TEST_NAME.test(name)),
  );
}
