import { ALLOW_WARNINGS } from "../../../forge/trial.js";
import { UNTESTABLE } from "../../../report/parts/mutation.js";
import type { Note } from "../../../report/schema.js";
import { BudgetSpent } from "../../../support/budget.js";
import { UserError } from "../../../support/errors.js";
import { plural } from "../../../support/text.js";
import { inRepository, splitId, suiteOf } from "../../ids.js";
import { altersOnlyAnEvent } from "../../../mutants/events.js";
import type { Mutant } from "../../../mutants/mutant.js";
import { dryRunsOf, type DryRuns } from "./dry-runs.js";
import { Examiner, type MutantRun } from "./examine.js";
import type { MutantVerdict } from "./judge.js";
import { runTests, type MutationSession, type Test } from "./session.js";
import { unreported, type Original } from "./original.js";
import { withMutant } from "./pool.js";
import type { SwitchRunner } from "./switch-runner.js";

/** What is known of a mutant that no test has caught yet. */
interface PendingMutant {
  isReached: boolean;
  awaitsInvariants: boolean;
  /** Tests that only a build of the mutant's own can run fairly. */
  deferred: Test[];
}

/** The cheapest first, and the flaky ones apart so that their kills need checking only where nothing else kills. */
function inStages(tests: readonly Test[]): Test[][] {
  return (["unit", "fuzz", "invariant"] as const)
    .flatMap((kind) =>
      [false, true].map((mayBeFlaky) =>
        tests.filter((test) => test.kind === kind && test.mayBeFlaky === mayBeFlaky),
      ),
    )
    .filter((stage) => stage.length > 0);
}

/** Judges mutants behind the switch where it can, and in builds of their own where it must. */
export class ForgeJudge {
  private readonly builds: DryRuns[];
  private readonly examiner: Examiner;
  private readonly pendingMutants = new Map<Mutant, PendingMutant>();

  constructor(
    private readonly session: MutationSession,
    private readonly original: Original,
    runners: SwitchRunner[],
  ) {
    this.examiner = new Examiner(session);
    this.builds = runners.map((runner) => dryRunsOf(session, runner, original.tests));
  }

  quickVerdict(mutant: Mutant): Promise<MutantVerdict | undefined> {
    return orNotRun(async () => {
      const pending: PendingMutant = { isReached: false, awaitsInvariants: false, deferred: [] };
      const verdict = await this.behindSwitch(mutant, pending, "quick");
      if (verdict) return verdict;
      const canTellMore = (test: Test): boolean => !pending.isReached || !this.isBlind(test, mutant);
      const invariants = this.testsOf(mutant).filter(({ kind }) => kind === "invariant");
      pending.awaitsInvariants = invariants.some(canTellMore);
      if (!pending.awaitsInvariants && pending.deferred.length === 0) return this.uncaught(mutant, pending);
      this.pendingMutants.set(mutant, pending);
      return undefined;
    });
  }

  async verdict(mutant: Mutant): Promise<MutantVerdict> {
    const pending = this.pendingMutants.get(mutant);
    if (!pending) return (await this.quickVerdict(mutant)) ?? this.verdict(mutant);
    const verdict = await orNotRun(async () => {
      const caught = pending.awaitsInvariants
        ? await this.behindSwitch(mutant, pending, "invariants")
        : undefined;
      pending.awaitsInvariants = false;
      return caught ?? (await this.inOwnBuild(mutant, pending)) ?? this.uncaught(mutant, pending);
    });
    this.pendingMutants.delete(mutant);
    return verdict;
  }

  doubts({ killedBy }: MutantVerdict): boolean {
    return [...this.examiner.flaky].some(
      ({ id }) => inRepository(this.session.context.project, id) === killedBy,
    );
  }

  notes(): Note[] {
    const { project } = this.session.context;
    return [
      ...unusableTests(
        project,
        unreported(this.session, this.original.failing),
        "fails on the original code",
        "fail on the original code",
      ),
      ...unusableTests(project, [...this.examiner.flaky], "is flaky", "are flaky"),
      ...awaitingInvariants(
        [...this.pendingMutants.values()].filter(({ awaitsInvariants }) => awaitsInvariants).length,
      ),
    ];
  }

  /** One failing test leaves a survivor a survivor. A whole contract that cannot run leaves it unknown. */
  private uncaught(mutant: Mutant, { isReached }: PendingMutant): MutantVerdict {
    const { context, scope } = this.session;
    const isUntestable = this.original.failing.some(({ id }) => {
      const test = splitId(inRepository(context.project, id));
      const isStopped = !this.original.tests.some((other) => suiteOf(other.id) === suiteOf(id));
      return (isStopped || !isReached) && scope.mayReach(test, isStopped ? undefined : test.name, mutant);
    });
    if (isUntestable) return { status: "not-run", reason: UNTESTABLE };
    return { status: isReached ? "survived" : "uncovered" };
  }

  /** Worth asking only of tests that take long. */
  private isBlind({ kind, file, measuresGas }: Test, mutant: Mutant): boolean {
    return (
      kind !== "unit" && !measuresGas && altersOnlyAnEvent(mutant) && !this.session.scope.watchesEvents(file)
    );
  }

  private testsOf({ file }: Mutant): Test[] {
    return this.original.tests.filter((test) => this.session.scope.dependsOn(test.file, file.path));
  }

  private async behindSwitch(
    mutant: Mutant,
    pending: PendingMutant,
    round: "quick" | "invariants",
  ): Promise<MutantVerdict | undefined> {
    const all = this.testsOf(mutant).filter(
      ({ kind }) => (kind === "invariant") === (round === "invariants"),
    );
    if (all.length === 0) return undefined;
    const dryRuns =
      this.builds.find(({ runner }) => runner.runnerFor(mutant)) ??
      this.builds.find(({ runner }) => runner.siteOf(mutant) !== undefined);
    const site = dryRuns?.runner.siteOf(mutant);
    if (!dryRuns || site === undefined) {
      pending.isReached = true;
      pending.deferred.push(...all);
      return undefined;
    }
    const cleared = round === "quick" ? [] : await this.clearedByShortRuns(mutant, dryRuns, site, all);
    const tests = all.filter((test) => !cleared.includes(test));
    pending.isReached ||= cleared.length > 0;
    const { reach, broken, seconds } = await (round === "quick"
      ? dryRuns.quick()
      : dryRuns.invariants(tests));
    const reaching = tests.filter((test) => reach.has(test) && (reach.get(test)?.has(site) ?? true));
    pending.isReached ||= reaching.length > 0 || tests.some((test) => broken.get(test)?.has(site));
    // A broken test stopped early, and one that hashes the code notices a mutant without reaching it.
    const failing = tests.filter((test) => broken.has(test));
    const [sound] =
      round === "invariants" && failing.length > 0 ? await this.original.soundInvariants() : [failing];
    pending.deferred.push(...failing.filter((test) => sound.includes(test)));

    const run = dryRuns.runner.runnerFor(mutant);
    if (!run) {
      pending.deferred.push(...reaching);
      return undefined;
    }
    const mutantRun = { run, control: this.original.run, baselineSeconds: seconds };
    const verdict = await this.firstCatch(
      mutantRun,
      reaching.filter((test) => !test.measuresGas && !this.isBlind(test, mutant)),
    );
    if (verdict) return verdict;
    // The switch costs gas, so these may pass behind it but their failures prove nothing.
    const measuring = reaching.filter(({ measuresGas }) => measuresGas);
    if (await this.firstCatch(mutantRun, measuring)) pending.deferred.push(...measuring);
    return undefined;
  }

  /** An invariant test that is seen to reach the mutant, and passes on it, needs no whole dry run. */
  private async clearedByShortRuns(
    mutant: Mutant,
    dryRuns: DryRuns,
    site: number,
    tests: Test[],
  ): Promise<Test[]> {
    const run = dryRuns.runner.runnerFor(mutant);
    if (!run) return [];
    const { reach, seconds } = await dryRuns.shortInvariants();
    const reaching = tests.filter((test) => reach.get(test)?.has(site));
    const watching = reaching.filter((test) => !this.isBlind(test, mutant));
    const mutantRun = { run, control: this.original.run, baselineSeconds: seconds };
    return (await this.examiner.passes(mutantRun, watching)) ? reaching : [];
  }

  private async inOwnBuild(mutant: Mutant, { deferred }: PendingMutant): Promise<MutantVerdict | undefined> {
    if (deferred.length === 0) return undefined;
    const { session, original } = this;
    return original.mutableCopies((copy) =>
      withMutant(copy, mutant, async () => {
        const build = await copy.forge.build({ signal: session.signal, env: ALLOW_WARNINGS });
        if (!build.ok) return { status: "invalid", reason: build.errors[0]?.message };
        const mutantRun: MutantRun = {
          run: (tests, options) => runTests(session, copy, tests, options),
          control: original.run,
          baselineSeconds: original.seconds,
        };
        const verdict = await this.firstCatch(
          mutantRun,
          deferred.filter(({ kind }) => kind !== "invariant"),
        );
        if (verdict ?? deferred.every(({ kind }) => kind !== "invariant")) return verdict;
        const [sound, baselineSeconds] = await original.soundInvariants();
        return this.firstCatch(
          { ...mutantRun, baselineSeconds },
          sound.filter((test) => deferred.includes(test)),
        );
      }),
    );
  }

  private async firstCatch(mutantRun: MutantRun, tests: readonly Test[]): Promise<MutantVerdict | undefined> {
    for (const stage of inStages(tests)) {
      const verdict = await this.examiner.caught(mutantRun, stage);
      if (verdict) return verdict;
    }
    return undefined;
  }
}

/** A crash of Forge is no verdict on this mutant, and no reason to give up on the others. */
async function orNotRun<T>(judge: () => Promise<T>): Promise<T | MutantVerdict> {
  try {
    return await judge();
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof BudgetSpent) throw error;
    return { status: "not-run", reason: error.message };
  }
}

const LISTED = 10;

/** `one` and `many` complete "1 test …" and "2 tests …". There is no note about no tests. */
function unusableTests(project: string, tests: readonly { id: string }[], one: string, many: string): Note[] {
  if (tests.length === 0) return [];
  const ids = tests.slice(0, LISTED).map(({ id }) => inRepository(project, id));
  const more = tests.length > LISTED ? [`and ${tests.length - LISTED} more`] : [];
  const message = `${plural(tests.length, `test ${one}`, `tests ${many}`)}, and so cannot kill a mutant.`;
  return [{ level: "warning", message, detail: [...ids, ...more].join("\n") }];
}

function awaitingInvariants(count: number): Note[] {
  if (count === 0) return [];
  const message =
    `The invariant tests did not finish in time on ${plural(count, "mutant")} that no other test had killed. ` +
    "Give mutation a larger budget, or set `mutation.invariants = false`.";
  return [{ level: "info", message }];
}
