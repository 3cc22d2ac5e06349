import type { Change } from "../change/change.js";
import type { Config } from "../config/schema.js";
import { FILTER_NAMES, type TestFilters } from "../forge/filters.js";
import type { TestResult } from "../forge/test-results.js";
import type { CheckState, Report, Finding } from "../report/schema.js";
import type { Node } from "../solidity/ast.js";
import type { Budget } from "../support/budget.js";

/** A second home for cached measurements, such as the Actions cache. Neither call may fail the review. */
export interface BaselineStore {
  restore(key: string, file: string): Promise<void>;
  save(key: string, file: string): Promise<void>;
}

/** One of `total` jobs that share the work of the slow checks. `index` starts at 1. */
export type Shard = NonNullable<Report["shard"]>;

export interface MutatedFile {
  /** What the mutant replaces. */
  node: Node;
  /** The whole file with the mutant in it. */
  text: string;
}

/** `input` is a sentence about a call that Forge replayed on both versions. Undefined is no answer. */
export type MutantAnswer = { equivalent: true } | { input: string } | undefined;

/** What one check has that others use. `review/` supplies it, so that no check imports another. */
export interface Peers {
  /** Those of `detect`, which runs for them even where it is not among the checks, as in one job of a matrix. */
  findings: () => Promise<Finding[]>;
  /** The head's results in the Forge run of `gas`. */
  testResults: () => Promise<TestResult[]>;
  /** From `equivalence`: an answer for each mutant of the head, for as many as the budget allows. */
  compareMutants: (mutants: readonly MutatedFile[], budget: Budget) => Promise<MutantAnswer[]>;
}

/** What a check is given. */
export interface CheckContext {
  change: Change;
  config: Config;
  /** The project's folder, relative to the repository root; "" at the root. Config globs start here. */
  project: string;
  /** Announces a long step on standard error or in the job's log. */
  progress: (message: string) => void;
  baselineStore?: BaselineStore;
  shard?: Shard;
  peers: Peers;
  /** A new empty folder, removed when the review ends. */
  temporaryFolder: () => string;
  /** Computes a value once per review, however many checks ask for it. */
  shared<T>(compute: (context: CheckContext) => T): T;
}

/** What a check is given by `solassay scan`, which has whole files and no change. */
export interface ScanRequest {
  repository: string;
  project: string;
  /** Absolute. With none, the project is scanned. */
  paths: string[];
  config: Config;
  fix: boolean;
}

/** A check's part of the report. Without a `state`, it fails if it has blockers and passes otherwise. */
export type CheckResult = { state?: CheckState; tools?: Partial<Report["tools"]> } & Partial<
  Pick<
    Report,
    | "blockers"
    | "findings"
    | "suppressions"
    | "notes"
    | "gas"
    | "mutation"
    | "coverage"
    | "proofs"
    | "proofCoverage"
    | "specs"
  >
>;

/** A check that runs after the gate, to a time budget. It blocks only where the config opts in. */
export interface AdvisoryCheck {
  blocks: (config: Config) => boolean;
  /** In seconds. */
  budget: (config: Config) => number;
  /** The result when there is nothing to look at, found cheaply; undefined when there is work. */
  idle: (
    context: CheckContext,
    earlier: ReadonlyMap<string, CheckResult>,
  ) => Promise<CheckResult | undefined>;
  run: (
    context: CheckContext,
    budget: Budget,
    earlier: ReadonlyMap<string, CheckResult>,
  ) => Promise<CheckResult>;
}

/** This job's part of work that every shard lists in the same order. */
export function shareOf<T>(items: readonly T[], shard: Shard | undefined): T[] {
  return items.filter((_, position) => !shard || position % shard.total === shard.index - 1);
}

export function skipped(reason: string): CheckResult {
  return { state: { status: "skipped", reason } };
}

export function testFilters({ config }: CheckContext): TestFilters {
  return Object.fromEntries(FILTER_NAMES.map((name) => [name, config.gas[name]]));
}
