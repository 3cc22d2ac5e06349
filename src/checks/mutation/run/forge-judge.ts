import { ALLOW_WARNINGS } from "../../../forge/trial.js";
import type { Note } from "../../../report/schema.js";
import { BudgetSpent } from "../../../support/budget.js";
import { UserError } from "../../../support/errors.js";
import { inRepository } from "../../ids.js";
import { altersOnlyAnEvent } from "../find/events.js";
import type { Mutant, Verdict } from "../mutant.js";
import { boardOf, type Board } from "./board.js";
import { Examiner, type Subject } from "./examine.js";
import { runTests, type Lab, type Test } from "./lab.js";
import { awaitingInvariants, unusableTests } from "./notes.js";
import type { Original } from "./original.js";
import { withMutant } from "./pool.js";
import type { Switchboard } from "./recording.js";

/** What is known of a mutant that no test has caught yet. */
interface Inquiry {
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
  private readonly boards: Board[];
  private readonly examiner: Examiner;
  private readonly inquiries = new Map<Mutant, Inquiry>();

  constructor(
    private readonly lab: Lab,
    private readonly original: Original,
    switchboards: Switchboard[],
  ) {
    this.examiner = new Examiner(lab);
    this.boards = switchboards.map((switchboard) => boardOf(lab, switchboard, original.tests));
  }

  quickVerdict(mutant: Mutant): Promise<Verdict | undefined> {
    return orNotRun(async () => {
      const inquiry: Inquiry = { isReached: false, awaitsInvariants: false, deferred: [] };
      const verdict = await this.behindSwitch(mutant, inquiry, "quick");
      if (verdict) return verdict;
      const canTellMore = (test: Test): boolean => !inquiry.isReached || !this.isBlind(test, mutant);
      const invariants = this.testsOf(mutant).filter(({ kind }) => kind === "invariant");
      inquiry.awaitsInvariants = invariants.some(canTellMore);
      if (!inquiry.awaitsInvariants && inquiry.deferred.length === 0) return uncaught(inquiry);
      this.inquiries.set(mutant, inquiry);
      return undefined;
    });
  }

  async verdict(mutant: Mutant): Promise<Verdict> {
    const inquiry = this.inquiries.get(mutant);
    if (!inquiry) return (await this.quickVerdict(mutant)) ?? this.verdict(mutant);
    const verdict = await orNotRun(async () => {
      const caught = inquiry.awaitsInvariants
        ? await this.behindSwitch(mutant, inquiry, "invariants")
        : undefined;
      inquiry.awaitsInvariants = false;
      return caught ?? (await this.inOwnBuild(mutant, inquiry)) ?? uncaught(inquiry);
    });
    this.inquiries.delete(mutant);
    return verdict;
  }

  doubts({ killedBy }: Verdict): boolean {
    return [...this.examiner.flaky].some(({ id }) => inRepository(this.lab.context.project, id) === killedBy);
  }

  notes(): Note[] {
    const { project } = this.lab.context;
    return [
      ...unusableTests(
        project,
        this.original.failing,
        "fails on the original code",
        "fail on the original code",
      ),
      ...unusableTests(project, [...this.examiner.flaky], "is flaky", "are flaky"),
      ...awaitingInvariants(
        [...this.inquiries.values()].filter(({ awaitsInvariants }) => awaitsInvariants).length,
      ),
    ];
  }

  /** Worth asking only of tests that take long. */
  private isBlind({ kind, file, measuresGas }: Test, mutant: Mutant): boolean {
    return (
      kind !== "unit" && !measuresGas && altersOnlyAnEvent(mutant) && !this.lab.scope.watchesEvents(file)
    );
  }

  private testsOf({ file }: Mutant): Test[] {
    return this.original.tests.filter((test) => this.lab.scope.dependsOn(test.file, file.path));
  }

  private async behindSwitch(
    mutant: Mutant,
    inquiry: Inquiry,
    round: "quick" | "invariants",
  ): Promise<Verdict | undefined> {
    const all = this.testsOf(mutant).filter(
      ({ kind }) => (kind === "invariant") === (round === "invariants"),
    );
    if (all.length === 0) return undefined;
    const board =
      this.boards.find(({ switchboard }) => switchboard.runnerFor(mutant)) ??
      this.boards.find(({ switchboard }) => switchboard.siteOf(mutant) !== undefined);
    const site = board?.switchboard.siteOf(mutant);
    if (!board || site === undefined) {
      inquiry.isReached = true;
      inquiry.deferred.push(...all);
      return undefined;
    }
    const cleared = round === "quick" ? [] : await this.clearedAtAGlimpse(mutant, board, site, all);
    const tests = all.filter((test) => !cleared.includes(test));
    inquiry.isReached ||= cleared.length > 0;
    const { reach, upset, seconds } = await (round === "quick" ? board.quick() : board.invariants(tests));
    const reaching = tests.filter((test) => reach.has(test) && (reach.get(test)?.has(site) ?? true));
    inquiry.isReached ||= reaching.length > 0 || tests.some((test) => upset.get(test)?.has(site));
    // An upset test stopped early, and one that hashes the code notices a mutant without reaching it.
    const failing = tests.filter((test) => upset.has(test));
    const [sound] =
      round === "invariants" && failing.length > 0 ? await this.original.soundInvariants() : [failing];
    inquiry.deferred.push(...failing.filter((test) => sound.includes(test)));

    const run = board.switchboard.runnerFor(mutant);
    if (!run) {
      inquiry.deferred.push(...reaching);
      return undefined;
    }
    const subject = { run, control: this.original.run, baselineSeconds: seconds };
    const verdict = await this.firstCatch(
      subject,
      reaching.filter((test) => !test.measuresGas && !this.isBlind(test, mutant)),
    );
    if (verdict) return verdict;
    // The switch costs gas, so these may pass behind it but their failures prove nothing.
    const measuring = reaching.filter(({ measuresGas }) => measuresGas);
    if (await this.firstCatch(subject, measuring)) inquiry.deferred.push(...measuring);
    return undefined;
  }

  /** An invariant test that is seen to reach the mutant, and passes on it, needs no whole recording. */
  private async clearedAtAGlimpse(
    mutant: Mutant,
    board: Board,
    site: number,
    tests: Test[],
  ): Promise<Test[]> {
    const run = board.switchboard.runnerFor(mutant);
    if (!run) return [];
    const { reach, seconds } = await board.glimpse();
    const reaching = tests.filter((test) => reach.get(test)?.has(site));
    const watching = reaching.filter((test) => !this.isBlind(test, mutant));
    const subject = { run, control: this.original.run, baselineSeconds: seconds };
    return (await this.examiner.passes(subject, watching)) ? reaching : [];
  }

  private async inOwnBuild(mutant: Mutant, { deferred }: Inquiry): Promise<Verdict | undefined> {
    if (deferred.length === 0) return undefined;
    const { lab, original } = this;
    return original.mutableCopies((copy) =>
      withMutant(copy, mutant, async () => {
        const build = await copy.forge.build({ signal: lab.signal, env: ALLOW_WARNINGS });
        if (!build.ok) return { status: "invalid", reason: build.errors[0]?.message };
        const subject: Subject = {
          run: (tests, options) => runTests(lab, copy, tests, options),
          control: original.run,
          baselineSeconds: original.seconds,
        };
        const verdict = await this.firstCatch(
          subject,
          deferred.filter(({ kind }) => kind !== "invariant"),
        );
        if (verdict ?? deferred.every(({ kind }) => kind !== "invariant")) return verdict;
        const [sound, baselineSeconds] = await original.soundInvariants();
        return this.firstCatch(
          { ...subject, baselineSeconds },
          sound.filter((test) => deferred.includes(test)),
        );
      }),
    );
  }

  private async firstCatch(subject: Subject, tests: readonly Test[]): Promise<Verdict | undefined> {
    for (const stage of inStages(tests)) {
      const verdict = await this.examiner.caught(subject, stage);
      if (verdict) return verdict;
    }
    return undefined;
  }
}

function uncaught({ isReached }: Inquiry): Verdict {
  return { status: isReached ? "survived" : "uncovered" };
}

/** A crash of Forge is no verdict on this mutant, and no reason to give up on the others. */
async function orNotRun<T>(judge: () => Promise<T>): Promise<T | Verdict> {
  try {
    return await judge();
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof BudgetSpent) throw error;
    return { status: "not-run", reason: error.message };
  }
}
