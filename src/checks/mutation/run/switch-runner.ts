import { existsSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { BudgetSpent } from "../../../support/budget.js";
import { UserError } from "../../../support/errors.js";
import { plural } from "../../../support/text.js";
import { suiteOf } from "../../ids.js";
import { groupBy } from "../../../support/group.js";
import { editableCopy } from "../../sides/side.js";
import { hostOf } from "../instrument/sites.js";
import {
  ALL_OFF,
  RECORDING,
  SITES_FILE,
  sitesInFile,
  sitesInLabels,
  switchVariables,
} from "../instrument/switch-library.js";
import type { Mutant } from "../../../mutants/mutant.js";
import {
  runTests,
  timed,
  type ForgeCopy,
  type MutationSession,
  type Results,
  type Runner,
  type Test,
} from "./session.js";
import { inParallel, poolOf, type Pool } from "./pool.js";
import type { SwitchedBuild } from "./switched-build.js";

/** How some tests behave on a switched build with every mutant off. */
export interface DryRun {
  /** The tests that pass, with the sites that each may reach; undefined where it could be any. */
  reach: Map<Test, Set<number> | undefined>;
  /** The tests that the switch makes fail, with the sites that each had reached by then. */
  broken: Map<Test, Set<number>>;
  seconds: number;
}

/** Each costs a start of Forge. */
const MAX_SAMPLED_RUNS = 8;

/**
 * Forge gives the labels of only one run of a fuzz or invariant test. All that their runs reach is known
 * only for a whole process, so these tests get one for each contract.
 */
function batchesOf(tests: readonly Test[]): Test[][] {
  const contracts = groupBy(
    tests.filter(({ kind }) => kind !== "unit"),
    ({ id }) => suiteOf(id),
  );
  const shared = groupBy(contracts.values(), (_, index) => index % MAX_SAMPLED_RUNS);
  return [
    ...[...shared.values()].map((batch) => batch.flat()),
    tests.filter(({ kind }) => kind === "unit"),
  ].filter((batch) => batch.length > 0);
}

/** One switched build, ready to run tests on. */
export class SwitchRunner {
  private readonly copies: Pool<ForgeCopy>;

  constructor(
    private readonly session: MutationSession,
    private readonly build: SwitchedBuild,
  ) {
    this.copies = poolOf(() => editableCopy(session.context, build.template));
  }

  /** The site that a test must reach to notice the mutant, even one that is not in this build. */
  siteOf(mutant: Mutant): number | undefined {
    const node = hostOf(mutant)?.node;
    return this.build.sites.find(({ host }) => host.node === node)?.first;
  }

  /** Undefined when the mutant is not in this build. */
  runnerFor(mutant: Mutant): Runner | undefined {
    const number = this.build.numbers.get(mutant);
    if (number === undefined) return undefined;
    return (tests, options) =>
      this.copies((copy) =>
        runTests(this.session, copy, tests, { ...options, env: this.setTo(number, tests) }),
      );
  }

  async record(tests: readonly Test[], env?: NodeJS.ProcessEnv): Promise<DryRun> {
    const reach: DryRun["reach"] = new Map();
    const broken: DryRun["broken"] = new Map();
    let seconds = 0;
    await inParallel(batchesOf(tests), availableParallelism(), async (batch) => {
      const [[resultOf, inAnyRun], taken] = await timed(() => this.observe(batch, RECORDING, env));
      seconds += taken;
      const failed = batch.filter((test) => resultOf(test)?.outcome !== "passed");
      const [unrecorded] = await this.observe(failed, ALL_OFF, env);
      const labelled = new Map(batch.map((test) => [test, sitesInLabels(resultOf(test)?.labelled ?? [])]));
      const claimed = new Set([...labelled.values()].flat());
      // A site that no label accounts for could have been reached by any of them.
      const unclaimed = [...inAnyRun].filter((site) => !claimed.has(site));
      for (const [test, own] of labelled) {
        const sites = test.kind === "unit" ? new Set([...own, ...unclaimed]) : inAnyRun;
        if (!failed.includes(test)) reach.set(test, sites);
        else if (unrecorded(test)?.outcome === "passed") reach.set(test, undefined);
        else broken.set(test, sites);
      }
    });
    if (broken.size > 0) {
      this.session.context.progress(
        `The switch breaks ${plural(broken.size, "test")}, so a mutant that no other test kills takes a build of its own`,
      );
    }
    return { reach, broken, seconds };
  }

  /** A run that Forge does not finish has no results, so its tests count as broken. */
  private observe(
    tests: readonly Test[],
    value: number,
    env?: NodeJS.ProcessEnv,
  ): Promise<[Results, Set<number>]> {
    return this.copies(async (copy) => {
      const file = join(copy.root, SITES_FILE);
      rmSync(file, { force: true });
      const results = await runTests(this.session, copy, tests, {
        env: { ...env, ...this.setTo(value, tests) },
      }).catch((error: unknown): Results => {
        if (error instanceof BudgetSpent || !(error instanceof UserError)) throw error;
        return () => undefined;
      });
      return [results, new Set(existsSync(file) ? sitesInFile(readFileSync(file, "utf8")) : [])];
    });
  }

  private setTo(value: number, tests: readonly Test[]): NodeJS.ProcessEnv {
    const { isForked, scope, gasLimit } = this.session;
    const isNoticed = isForked || tests.some(({ file }) => scope.readsGasLimit(file));
    return switchVariables(value, isNoticed ? undefined : gasLimit);
  }
}
